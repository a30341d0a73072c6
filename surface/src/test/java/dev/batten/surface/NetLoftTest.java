package dev.batten.surface;

import static dev.batten.surface.Bodies.at;
import static dev.batten.surface.Bodies.circle;
import static dev.batten.surface.Bodies.section;
import static dev.batten.surface.LoftTest.worst;
import static dev.batten.surface.Triples.distance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetLoftTest {
    private static final Loft NET = Loft.defaults().withMethod("net");
    private static final Loft AUTO = Loft.defaults().withMethod("auto");

    /** Gives unit circles round the z axis at a radius, every so many degrees, climbing by a pitch a turn. */
    static List<Section> pipe(double radius, int count, double degrees, double pitch) {
        return IntStream.range(0, count)
                .mapToObj(i -> section(true, 16, j -> {
                    double a = Math.toRadians(degrees * i);
                    double r = radius + Math.cos(Math.PI * j / 8);
                    return new double[] {
                        r * Math.cos(a), r * Math.sin(a), Math.sin(Math.PI * j / 8) + pitch * a / (2 * Math.PI)
                    };
                }))
                .toList();
    }

    private static List<Section> ellipses(Random random) {
        List<Section> sections = new ArrayList<>();
        double[] size = {0, 1, 1};
        for (int i = 3 + random.nextInt(5); i > 0; i--) {
            Arrays.setAll(
                    size, k -> size[k] + (k > 0 && random.nextInt(4) == 0 ? 0 : Math.exp(2 * random.nextGaussian())));
            sections.add(section(true, 12, j ->
                    new double[] {size[0], size[1] * Math.cos(Math.PI * j / 6), size[2] * Math.sin(Math.PI * j / 6)}));
        }
        return sections;
    }

    @Test
    void everyPointIsMetWithinATenThousandthOfItsSection() {
        for (int seed = 0; seed < 12; seed++) {
            List<Section> sections = Bodies.random(new Random(seed), seed % 2 == 0);
            LoftFit fit = NET.fit(sections);
            Surface exact = Surface.through(sections);
            Grid given = exact.grid(
                    exact.stations(),
                    IntStream.rangeClosed(0, 97).mapToDouble(l -> l / 97.0).toArray());
            Grid made = fit.surface().grid(given.w(), given.u());
            for (int i = 0; i < sections.size(); i++) {
                // No section here is wider than 4.8 each way.
                assertTrue(fit.deviation(i) <= 7e-4, "seed " + seed);
                for (int j = 0; j <= 97; j++) {
                    assertEquals(0, distance(given.point(i, j), made.point(i, j)), 7e-4, "seed " + seed);
                }
            }
        }
    }

    @Test
    void ellipsesDoNotCrossHoweverTheyAreRolled() {
        double[][] axes = {{1, 2}, {2, 20}, {21, 22}, {22, 41}};
        for (int degrees = 0; degrees < 90; degrees += 8) {
            double roll = Math.toRadians(degrees);
            List<Section> sections = IntStream.range(0, 4)
                    .mapToObj(i -> section(true, 24, j -> {
                        double x = axes[i][0] * Math.cos(Math.PI * j / 12);
                        double y = axes[i][1] * Math.sin(Math.PI * j / 12);
                        return new double[] {
                            x * Math.cos(roll) - y * Math.sin(roll), x * Math.sin(roll) + y * Math.cos(roll), i
                        };
                    }))
                    .toList();
            assertEquals(List.of(), NET.fit(sections).surface().flaws().crossings(), degrees + " degrees");
        }
    }

    @Test
    void aLoopThatCrossesItselfWhereItStartsIsFound() {
        List<Section> eights = IntStream.range(0, 3)
                .mapToObj(i -> section(true, 8, j ->
                        new double[] {i, Math.sin(j * Math.PI / 4), (1 + i) * Math.sin(j * Math.PI / 2)}))
                .toList();
        assertFalse(Surface.through(eights).flaws().crossings().isEmpty());
    }

    @Test
    void anAreaBeyondAllDoublesIsInfinite() {
        Surface huge = NET.fit(List.of(circle(0, 1e200, 8, 0, 1), circle(1e200, 2e200, 8, 0, 1)))
                .surface();
        assertEquals(Double.POSITIVE_INFINITY, Mesher.grid(4, 9).mesh(huge).area());
    }

    @Test
    void aTighterToleranceIsMetOrNoted() {
        List<Section> sections =
                List.of(circle(0, 1, 7, 0, 1), circle(1, 2, 9, 0.2, 1).withTolerances(1e-6), circle(3, 1, 8, 0, 1));
        LoftFit fit = NET.fit(sections);
        assertTrue(fit.deviation(1) <= 1e-6 && fit.diagnostics(1).isEmpty());
        assertEquals(
                "net-fell-short",
                NET.withTolerance(0).fit(sections).diagnostics(0).get(0).code());
    }

    @Test
    void aGrowingBodyShrinksByLessThanTheTolerance() {
        int wrong = 0;
        for (int seed = 0; seed < 25; seed++) {
            List<Section> sections = ellipses(new Random(seed));
            LoftFit fit = NET.withAlignment(false).fit(sections);
            assertTrue(fall(fit.surface()) <= fit.tolerance(), "seed " + seed);
            wrong += fall(Loft.defaults().withAlignment(false).fit(sections).surface()) > fit.tolerance() ? 1 : 0;
        }
        assertTrue(wrong >= 3, "tension fell in only " + wrong);
    }

    /** Gives the most that either half-axis falls below what it has reached. */
    private static double fall(Surface body) {
        Grid axes = body.grid(body.grid(2000, 2).w(), new double[] {0, 0.25});
        double most = 0;
        for (int k = 0; k < 2; k++) {
            double reached = 0;
            for (int i = 0; i < 2000; i++) {
                reached = Math.max(reached, axes.coordinate(i, k, k + 1));
                most = Math.max(most, reached - axes.coordinate(i, k, k + 1));
            }
        }
        return most;
    }

    @Test
    void aRoundPeakRisesByNoMoreThanTheTolerance() {
        List<Section> barrel = IntStream.range(0, 8)
                .mapToObj(i -> circle(i, 3 - (i - 3.5) * (i - 3.5) / 10, 16, 0, 1))
                .toList();
        for (double tolerance : new double[] {0.005, 0.1}) {
            double radius = NET.withTolerance(tolerance).fit(barrel).surface().point(3.5, 0)[0];
            assertTrue(radius > 2.977 && radius <= Math.min(3.001, 2.975 + tolerance), "radius " + radius);
        }
    }

    @Test
    void thinEdgesDoNotTurnInsideOut() {
        int mended = 0;
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            List<Section> wing = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                double z = random.nextGaussian() / 2;
                double t = Math.pow(10, -1 - 2 * random.nextDouble());
                wing.add(at(10 * i + 5 * random.nextDouble(), true, 1, z + t, 0, z + 0.2, 0, z - 0.1, 1, z - t)
                        .withCorners(0, 1, 2, 3));
            }
            LoftFit fit = AUTO.withAlignment(false).fit(wing);
            mended += fit.reason()
                            .filter(why -> why.code().equals("net-for-crossing"))
                            .isPresent()
                    ? 1
                    : 0;
            Surface body = fit.surface();
            Grid edge = body.grid(body.grid(400, 2).w(), new double[] {0, body.creases()[3]});
            for (int i = 0; i < 400; i++) {
                assertTrue(edge.coordinate(i, 0, 2) > edge.coordinate(i, 1, 2), "seed " + seed);
            }
        }
        assertTrue(mended >= 5, "only " + mended + " needed it");
    }

    @Test
    void aRingIsATorusAndSmoothAtItsSeam() {
        Surface ring = NET.withEnds(LoftEnd.PERIODIC, LoftEnd.PERIODIC)
                .fit(pipe(3, 8, 45, 0))
                .surface();
        assertEquals(
                0, worst(ring.grid(90, 40), p -> Math.abs(Math.hypot(Math.hypot(p[0], p[1]) - 3, p[2]) - 1)), 0.002);
        assertArrayEquals(
                ring.derivativeW(0, 0.3), ring.derivativeW(ring.wDomain().to(), 0.3), 1e-12);
        assertEquals(
                6 * Math.PI * Math.PI, Mesher.grid(200, 200).mesh(ring).volume().orElseThrow(), 0.1);
        assertEquals(List.of(), ring.flaws().crossings());
    }

    @Test
    void straightRunsStayStraightBesideABend() {
        List<Section> sections = new ArrayList<>(pipe(3, 4, 30, 0));
        for (double d : new double[] {2, 4}) {
            sections.add(0, section(true, 16, j ->
                    new double[] {3 + Math.cos(Math.PI * j / 8), -d, Math.sin(Math.PI * j / 8)}));
            sections.add(section(true, 16, j ->
                    new double[] {-d, 3 + Math.cos(Math.PI * j / 8), Math.sin(Math.PI * j / 8)}));
        }
        Grid grid = NET.fit(sections).surface().grid(400, 41);
        assertEquals(
                0, worst(grid, p -> p[0] < 0 || p[1] < 0 ? Math.hypot(Math.max(p[0], p[1]) - 3, p[2]) - 1 : 0), 2e-4);
        assertEquals(
                0,
                worst(grid, p -> p[0] < 0 || p[1] < 0 ? 0 : Math.hypot(Math.hypot(p[0], p[1]) - 3, p[2]) - 1),
                0.027);
    }

    @Test
    void itIsC2AcrossSectionsAndTheSeam() {
        for (int seed = 0; seed < 6; seed++) {
            Surface body = NET.fit(Bodies.random(new Random(seed), true)).surface();
            double w = body.stations()[1];
            double h = 1e-7;
            double[] bendW = Triples.plus(
                    Triples.plus(body.derivativeW(w + h, 0.4), -2, body.derivativeW(w, 0.4)),
                    1,
                    body.derivativeW(w - h, 0.4));
            double[] bendU = Triples.plus(
                    Triples.plus(body.derivativeU(w, h), -2, body.derivativeU(w, 0)), 1, body.derivativeU(w, -h));
            assertEquals(0, Triples.norm(bendW) / h, 1e-3);
            assertEquals(0, Triples.norm(bendU) / h, 0.05);
        }
    }

    @Test
    void givenEndsHoldAlsoRoundABendAndAgainstTheData() {
        for (List<Section> sections : List.of(pipe(3, 4, 30, 0), ellipses(new Random(1)))) {
            Surface body = NET.withEnds(LoftEnd.slope(-1, 2, 0.5), LoftEnd.secondDerivative(0, 0.3, -1))
                    .fit(sections)
                    .surface();
            double end = body.wDomain().to();
            for (double u : new double[] {0, 0.3, 0.77}) {
                assertArrayEquals(
                        new double[] {-1, 2, 0.5},
                        body.derivativeW(body.wDomain().from(), u),
                        1e-9);
                double[] bend =
                        Triples.over(Triples.minus(body.derivativeW(end, u), body.derivativeW(end - 1e-8, u)), 1e-8);
                assertArrayEquals(new double[] {0, 0.3, -1}, bend, 1e-3);
            }
        }
    }

    @Test
    void tipsAndCreasesMakeAWatertightBody() throws IOException {
        Section square = at(1, true, 1, 1, -1, 1, -1, -1, 1, -1).withCorners(0, 1, 2, 3);
        Surface pyramid = NET.fit(List.of(Section.point(-2, 0, 0), square)).surface();
        assertEquals(4, pyramid.creases().length);
        assertArrayEquals(new double[] {-2, 0, 0}, pyramid.point(-2, 0.37));
        assertEquals(4, Stl.watertightVolume(Mesher.grid(9, 9).withCaps().mesh(pyramid)), 1e-5);
    }

    @Test
    void aHeightFieldKeepsItsPlanAndRepeats() {
        double[] u = {10, 12, 13, 17};
        double[][] f = {{0, 1, 1, 0}, {2, 5, 1, 3}, {2, 5, 4, 3}, {0, 1, 1, 0}};
        List<Section> lines = IntStream.range(0, 4)
                .mapToObj(i -> Section.heights(i * i, u, f[i]))
                .toList();
        Surface field =
                NET.withEnds(LoftEnd.PERIODIC, LoftEnd.PERIODIC).fit(lines).surface();
        assertArrayEquals(new double[] {2.5, 12, 5}, field.point(2.5, 12), 1e-3);
        assertArrayEquals(field.derivativeW(0, 14), field.derivativeW(9, 14), 1e-12);
        assertEquals(1, field.derivativeW(0, 14)[0], 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0x1p-400, 0x1p-20, 0x1p400})
    void theUnitDoesNotMatter(double scale) {
        for (List<Section> sections : List.of(pipe(3, 5, 30, 2), ellipses(new Random(4)))) {
            Surface plain = NET.fit(sections).surface();
            Surface scaled = NET.fit(Bodies.moved(sections, true, scale, 0)).surface();
            assertArrayEquals(
                    plain.grid(7, 7).point(2, 3), Triples.over(scaled.grid(7, 7).point(2, 3), scale), 1e-9);
            assertEquals(plain.flaws().reversal(), scaled.flaws().reversal() / scale, 1e-6);
        }
    }

    @Test
    void autoKeepsTheBitsOfTensionWhereThatIsRight() {
        List<Section> cone = List.of(circle(0, 1, 9, 0, 1), circle(1, 2, 8, 0, 1), circle(3, 3, 11, 1, -1));
        LoftFit fit = AUTO.fit(cone);
        assertEquals("tension", fit.method());
        assertEquals(Optional.empty(), fit.reason());
        assertArrayEquals(Surface.through(cone).point(1.7, 0.3), fit.surface().point(1.7, 0.3));
    }

    @Test
    void halfABodyStaysOnItsSide() {
        double[] beam = {4, 4, 1, 0.1, 0, 0};
        List<Section> half = IntStream.range(0, 6)
                .mapToObj(i -> at(i, false, 0, 0, beam[i], 1, beam[i] + 1, 2))
                .toList();
        assertTrue(Surface.through(half).flaws().overshoot(1) > 0.001);
        LoftFit fit = AUTO.withMirror(1).fit(half);
        assertEquals("net-for-mirror", fit.reason().orElseThrow().code());
        assertEquals(0, worst(fit.surface().grid(200, 200), p -> Math.min(0, p[1])));
    }

    @Test
    void foldsAndCollisionsAreFound() {
        assertFalse(NET.withSpacing(Spacing.CHORD_LENGTH, Spacing.AUTOMATIC)
                .fit(pipe(0.6, 4, 30, 0))
                .surface()
                .flaws()
                .crossings()
                .isEmpty());
        assertFalse(NET.fit(pipe(3, 15, 30, 1)).surface().flaws().crossings().isEmpty());
        assertEquals(List.of(), NET.fit(pipe(3, 15, 30, 2.5)).surface().flaws().crossings());
        assertEquals(List.of(), NET.fit(pipe(1.2, 4, 30, 0)).surface().flaws().crossings());
    }

    @Test
    void randomTablesOfOffsetsAreMetAndStayOnTheirSide() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[] x = IntStream.range(0, 9)
                    .mapToDouble(i -> (random.nextDouble() / 2 + i) * 2)
                    .toArray();
            double[] z = {0, 0.5, 1, 2, 3};
            double rake = 2 * random.nextDouble();
            double[][] y = new double[x.length][z.length];
            for (int i = 0; i < x.length; i++) {
                for (int j = 0; j < z.length; j++) {
                    double breadth = Math.sqrt(z[j] + seed % 2) * (1 - Math.pow((x[i] - 7) / (5 + rake * z[j]), 2));
                    y[i][j] = breadth > 0 ? breadth : seed % 3 == 0 ? Double.NaN : 0;
                }
            }
            LoftFit fit = AUTO.fit(Offsets.of(x, z, y).sections());
            assertEquals("net-for-offsets", fit.reason().orElseThrow().code());
            assertTrue(fit.deviation() <= fit.tolerance(), "seed " + seed + ": " + fit.deviation());
            assertEquals(0, worst(fit.surface().grid(120, 60), p -> Math.min(0, p[1])), "seed " + seed);
            assertTrue(
                    Mesher.grid(60, 40)
                            .withMirror(1)
                            .withCaps()
                            .mesh(fit.surface())
                            .isClosed(),
                    "seed " + seed);
        }
    }

    @Test
    void fallingStationsGiveTheSameHull() {
        double[] z = {0, 1, 2};
        double[][] y = {{0, 1, 2}, {1, 2, 2.5}, {0, 1, 2}, {0, 0, 1}};
        Surface rising =
                NET.fit(Offsets.of(new double[] {0, 3, 5, 6}, z, y).sections()).surface();
        Surface falling = NET.fit(Offsets.of(new double[] {6, 5, 3, 0}, z, new double[][] {y[3], y[2], y[1], y[0]})
                        .sections())
                .surface();
        assertArrayEquals(rising.point(5.2, 0.6), falling.point(-5.2, 0.6), 1e-12);
        assertArrayEquals(rising.normal(2, 0.6), falling.normal(-2, 0.6), 1e-9);
        assertTrue(rising.normal(2, 0.6)[1] > 0);
    }

    @Test
    void aWaterlineInTwoPartsKeepsTheStationsAndSaysSo() {
        double[][] y = {{1, 2, 2}, {1, 0, 1}, {0.5, 0.5, 0.5}};
        LoftFit fit = NET.fit(
                Offsets.of(new double[] {0, 1, 2}, new double[] {0, 1, 2}, y).sections());
        assertEquals("keel-in-steps", fit.diagnostics(0).get(0).code());
        assertArrayEquals(new double[] {0, 1, 2}, fit.surface().stations());
        assertEquals(0, fit.deviation(), 1e-3);
    }
}
