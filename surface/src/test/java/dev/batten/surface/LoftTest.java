package dev.batten.surface;

import static dev.batten.surface.Bodies.at;
import static dev.batten.surface.Bodies.circle;
import static dev.batten.surface.Bodies.section;
import static dev.batten.surface.Triples.distance;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.spline.Spline;
import dev.batten.surface.internal.BlendedSkin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LoftTest {
    private static final List<String> FAMILIES =
            List.of("extra-knots", "rational-quadratic", "exponential", "hyperbolic");

    static double worst(Grid grid, ToDoubleFunction<double[]> error) {
        int columns = grid.u().length;
        return IntStream.range(0, grid.w().length * columns)
                .mapToDouble(k -> Math.abs(error.applyAsDouble(grid.point(k / columns, k % columns))))
                .max()
                .orElseThrow();
    }

    @Test
    void aSmoothBodyIsTenTimesNearerThanARuledLoft() {
        List<DoubleUnaryOperator> profiles = List.of(
                z -> 0.3 + Math.sin(Math.PI * z / 14), z -> 1 + 0.4 * Math.sin(z / 2), z -> Math.exp(-z / 5) + 0.2);
        for (DoubleUnaryOperator r : profiles) {
            Surface surface = Surface.through(IntStream.range(0, 15)
                    .mapToObj(i -> circle(i, r.applyAsDouble(i), 32 + i, i, 1))
                    .toList());
            double ruled = IntStream.range(0, 14)
                    .mapToDouble(
                            i -> Math.abs((r.applyAsDouble(i) + r.applyAsDouble(i + 1)) / 2 - r.applyAsDouble(i + 0.5)))
                    .max()
                    .orElseThrow();
            double error = worst(surface.grid(141, 50), p -> Math.hypot(p[0], p[1]) - r.applyAsDouble(p[2]));
            assertTrue(10 * error < ruled, error + " against " + ruled);
        }
    }

    @Test
    void aParallelBodyStaysParallelWhateverTheStartsAndDirections() {
        double[] z = {0, 1, 2, 10, 11, 12};
        double[] r = {0.2, 1.5, 2, 2, 1.6, 0.3};
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            List<Section> sections = IntStream.range(0, 6)
                    .mapToObj(i -> circle(
                            z[i], r[i], 16 + random.nextInt(20), 7 * random.nextDouble(), random.nextInt(2) * 2 - 1))
                    .toList();
            Loft loft =
                    Loft.defaults().withFamily(Catalog.installed().families().named(FAMILIES.get(seed % 4)));
            LoftFit fit = (seed % 3 == 0 ? loft : loft.withTolerance(seed % 3 == 1 ? 0.01 : 0.002)).fit(sections);
            Grid grid = fit.surface()
                    .grid(
                            IntStream.rangeClosed(0, 400)
                                    .mapToDouble(i -> 2 + i / 50.0)
                                    .toArray(),
                            random.doubles(40).toArray());
            assertEquals(0, worst(grid, p -> Math.hypot(p[0], p[1]) - 2), fit.tolerance(), "seed " + seed);
            assertEquals(0, fit.deviation(), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-15, 1e-5})
    void aTiltedParallelBodyStaysParallelAlsoWithRoundedPoints(double rounding) {
        double[] z = {0, 1, 2, 10, 11, 12};
        double[] r = {0.2, 1.5, 2, 2, 1.6, 0.3};
        double[][] turn = {{2.0 / 3, -1.0 / 3, 2.0 / 3}, {2.0 / 3, 2.0 / 3, -1.0 / 3}, {-1.0 / 3, 2.0 / 3, 2.0 / 3}};
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < z.length; i++) {
            Section upright = circle(z[i], r[i], 24 + i, i, 1);
            double[][] tilted = Arrays.stream(turn)
                    .map(row -> IntStream.range(0, upright.size())
                            .mapToDouble(j -> Math.rint(Triples.dot(row, upright.at(j)) / rounding) * rounding)
                            .toArray())
                    .toArray(double[][]::new);
            sections.add(Section.closed(tilted[0], tilted[1], tilted[2]));
        }
        double[] axis = {turn[0][2], turn[1][2], turn[2][2]};
        Grid grid = Loft.defaults().withTolerance(0.01).fit(sections).surface().grid(200, 40);
        assertEquals(0, worst(grid, p -> Math.max(0, Triples.norm(Triples.cross(p, axis)) - 2)), 0.01);
    }

    @Test
    void betweenSectionsTheDefaultStaysInTheirRange() {
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            LoftFit fit = Loft.defaults().withTolerance(0.003).fit(Bodies.random(random, seed % 2 == 0));
            double[] w = fit.surface().stations();
            for (int i = 0; i + 1 < w.length; i++) {
                double[] places = random.doubles(60, w[i], w[i + 1]).toArray();
                places[0] = w[i];
                places[1] = w[i + 1];
                Grid grid = fit.surface().grid(places, random.doubles(30).toArray());
                for (int k = 0; k < 60 * 30; k++) {
                    double[] a = grid.point(0, k % 30);
                    double[] b = grid.point(1, k % 30);
                    double[] p = grid.point(k / 30, k % 30);
                    double[] inside = new double[3];
                    Arrays.setAll(inside, c -> Math.max(Math.min(a[c], b[c]), Math.min(p[c], Math.max(a[c], b[c]))));
                    assertEquals(0, distance(p, inside), 0.003, "seed " + seed);
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-point", "three-point"})
    void theLocalSchemesMeetEachPointsToleranceAndReportTheirMiss(String method) {
        LoftEnd[] ends = {LoftEnd.NATURAL, LoftEnd.slope(2, -1, 1), LoftEnd.secondDerivative(1, 3, 0), LoftEnd.PERIODIC
        };
        double nearest = 0;
        for (int seed = 0; seed < 64; seed++) {
            Random random = new Random(seed);
            List<Section> sections = Bodies.random(random, seed % 32 < 16).stream()
                    .map(s -> s.withTolerances(
                            random.doubles(s.size(), 0.001, 0.1).toArray()))
                    .toList();
            LoftFit fit = Loft.defaults()
                    .withMethod(method)
                    .withFamily(Catalog.installed().families().named(FAMILIES.get(seed / 4 % 4)))
                    .withEnds(ends[seed % 4], ends[seed % 4])
                    .withAlignment(false)
                    .fit(sections);
            Surface surface = fit.surface();
            for (int i = 0; i < sections.size(); i++) {
                double[] u = ((BlendedSkin) surface.parts()).curves().get(i).knots();
                double most = 0;
                for (int j = 0; j < sections.get(i).size(); j++) {
                    double miss = distance(
                            surface.point(surface.stations()[i], u[j]),
                            sections.get(i).at(j));
                    nearest = Math.max(nearest, miss / sections.get(i).data().tolerance(j, 0));
                    most = Math.max(most, miss);
                }
                assertEquals(most, fit.deviation(i), 1e-11, "seed " + seed);
            }
        }
        assertTrue(nearest <= 1 && nearest > 0.5, "the worst miss is " + nearest + " tolerances");
    }

    @Test
    void onePointAddsNoExtremumOrInflectionAlongW() {
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            Loft loft = Loft.defaults().withMethod("one-point").withTolerance(0.2);
            BlendedSkin skin = (BlendedSkin)
                    loft.fit(Bodies.random(random, seed % 2 == 0)).surface().parts();
            double u = random.nextDouble();
            double[] y = skin.terms(0, 0, u);
            double[] slopes = skin.blend().chords(y).slopes();
            double[] bends = IntStream.range(1, slopes.length)
                    .mapToDouble(i -> slopes[i] - slopes[i - 1])
                    .toArray();
            Spline line = skin.blend().solver().apply(y);
            assertTrue(line.extrema().size() <= signChanges(slopes), "seed " + seed);
            assertTrue(line.inflections().size() <= signChanges(bends), "seed " + seed);
        }
    }

    private static long signChanges(double[] values) {
        return IntStream.range(1, values.length)
                .filter(i -> values[i] * values[i - 1] < 0)
                .count();
    }

    @Test
    void threePointAllowsForItsNeighboursBetweenTheirOwnPoints() {
        double[] peaks = {0, 0, 0, 0, 1, 2};
        List<Section> lines = IntStream.range(0, 6)
                .mapToObj(i -> i == 3
                        ? Section.heights(i, new double[] {0, 1}, new double[2])
                        : Section.heights(i, new double[] {0, 0.5, 1}, new double[] {0, peaks[i], 0}))
                .toList();
        Surface surface = Loft.defaults()
                .withMethod("three-point")
                .withTolerance(0.001)
                .fit(lines)
                .surface();
        assertEquals(0, surface.point(2, 0.5)[2], 0.001);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point"})
    void theEndsAreAsAsked(String method) {
        List<Section> sections = Bodies.random(new Random(1), true);
        Loft loft = Loft.defaults().withMethod(method).withTolerance(0.3);
        for (List<Section> some : List.of(sections, sections.subList(0, 2), sections.subList(0, 3))) {
            Surface given = loft.withEnds(LoftEnd.slope(0.5, 0, 1), LoftEnd.secondDerivative(0.2, -0.1, 0))
                    .fit(some)
                    .surface();
            Surface other = loft.withEnds(LoftEnd.NATURAL, LoftEnd.slope(0, -1, 2))
                    .fit(some)
                    .surface();
            double end = given.wDomain().to();
            assertArrayEquals(new double[] {0.5, 0, 1}, given.derivativeW(0, 0.3), 1e-12);
            assertArrayEquals(new double[] {0.2, -0.1, 0}, bend(given, end, 0.3, -1e-7), 1e-4);
            assertArrayEquals(new double[3], bend(other, 0, 0.3, 1e-7), 1e-4);
            assertArrayEquals(new double[] {0, -1, 2}, other.derivativeW(end, 0.3), 1e-12);
            assertArrayEquals(some.get(0).at(0), given.point(0, 0));
        }
    }

    static double[] bend(Surface surface, double w, double u, double step) {
        return Triples.over(Triples.minus(surface.derivativeW(w + step, u), surface.derivativeW(w, u)), step);
    }

    static List<Section> torus(int count, Random random) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double turn = 2 * Math.PI * i / count;
                    double start = 7 * random.nextDouble();
                    int sense = random.nextInt(2) * 2 - 1;
                    return section(true, 20, j -> {
                        double angle = start + sense * Math.PI * j / 10;
                        double r = 3 + Math.cos(angle);
                        return new double[] {r * Math.cos(turn), r * Math.sin(turn), Math.sin(angle)};
                    });
                })
                .toList();
    }

    @Test
    void aRingIsSmoothWithOrWithoutItsFirstSectionRepeated() {
        Loft loft = Loft.defaults().withEnds(LoftEnd.PERIODIC, LoftEnd.PERIODIC);
        List<Section> sections = new ArrayList<>(torus(16, new Random(2)));
        Surface ring = loft.fit(sections).surface();
        assertEquals(0, worst(ring.grid(90, 30), p -> Math.hypot(Math.hypot(p[0], p[1]) - 3, p[2]) - 1), 2e-3);
        assertArrayEquals(bend(ring, 0, 0.4, 1e-6), bend(ring, 0, 0.4, -1e-6), 1e-4);
        sections.add(sections.get(0));
        assertArrayEquals(ring.point(5, 0.2), loft.fit(sections).surface().point(5, 0.2));
        // Four sections meet at right angles, where nearness alone cannot tell the direction.
        for (int seed = 0; seed < 8; seed++) {
            Surface square = loft.fit(torus(4, new Random(seed))).surface();
            assertEquals(0, worst(square.grid(41, 30), p -> Math.hypot(Math.hypot(p[0], p[1]) - 3, p[2]) - 1), 0.13);
        }
    }

    @Test
    void loopsAreAlignedBetweenTheirPointsUnlessAskedNotToBe() {
        List<Section> sections = List.of(circle(0, 1, 8, 0, 1), circle(1, 1, 8, 2 + Math.PI / 8, -1));
        Surface aligned = Surface.through(sections);
        assertArrayEquals(new double[] {1, 0, 1}, aligned.point(1, 0), 0.004);
        Surface averaged = Loft.defaults()
                .withSpacing(Spacing.AUTOMATIC, Spacing.AVERAGED)
                .fit(sections)
                .surface();
        assertArrayEquals(new double[] {1, 0, 1}, averaged.point(1, 0), 0.03);
        Surface raw = Loft.defaults().withAlignment(false).fit(sections).surface();
        assertArrayEquals(sections.get(1).at(0), raw.point(1, 0));
    }

    @Test
    void anOpenSectionListedBackwardsGivesTheSameSurface() {
        Section keelUp = at(1, false, 0, 0, 1, 0.3, 1.5, 1, 1.6, 2);
        Section deckDown = at(1, false, 1.6, 2, 1.5, 1, 1, 0.3, 0, 0);
        Section first = at(0, false, 0, 0.5, 0.8, 1, 1, 2);
        LoftFit fit = Loft.defaults().fit(List.of(first, deckDown));
        assertArrayEquals(
                Surface.through(List.of(first, keelUp)).point(0.7, 0.3),
                fit.surface().point(0.7, 0.3),
                1e-12);
        assertTrue(fit.notes(1).get(0).contains("turned round"));
    }

    @ParameterizedTest
    @EnumSource
    void unevenlySampledCirclesMakeACylinderUnlessMatchedByIndex(Spacing spacing) {
        List<Section> sections = IntStream.range(0, 5)
                .mapToObj(i -> section(true, i % 2 == 0 ? 16 : 24, j -> {
                    double angle = Math.PI * (i % 2 == 0 ? j / 8.0 : j < 18 ? j / 18.0 : 1 + (j - 18) / 6.0);
                    return new double[] {Math.cos(angle), Math.sin(angle), i};
                }))
                .toList();
        LoftFit fit = Loft.defaults()
                .withSpacing(spacing, spacing)
                .withAlignment(false)
                .fit(sections);
        double error = worst(fit.surface().grid(41, 97), p -> Math.hypot(p[0], p[1]) - 1);
        assertEquals(spacing == Spacing.AVERAGED ? 0.29 : 0, error, spacing == Spacing.AVERAGED ? 0.02 : 0.002);
        assertEquals(0, fit.deviation(), 1e-12);
    }

    @Test
    void averagedSpacingIsTheMeanOfEachPathsOwnKnots() {
        // On a rising straight line the shape-preserving knots depend on nothing but the steps.
        double[][] steps = {{0, 1, 2}, {0, 1, 10}};
        double mean = Arrays.stream(steps)
                .mapToDouble(y ->
                        Parametrizations.installed().named("shape-preserving").knots(Points.open(y, new double[3]))[1]
                                / 2)
                .sum();
        List<Section> two = List.of(at(0, false, 0, 0, 1, 0, 2, 0), at(1, false, 0, 0, 1, 0, 10, 0));
        Loft loft = Loft.defaults().withSpacing(Spacing.AVERAGED, Spacing.AVERAGED);
        Surface surface = loft.fit(two).surface();
        assertArrayEquals(new double[] {0, 1, 0}, surface.point(0, mean), 1e-12);
        assertArrayEquals(
                new double[] {1, 1, 0}, surface.point(surface.wDomain().to(), mean), 1e-12);
        double middle =
                Parametrizations.installed().named("shape-preserving").knots(Points.open(steps[1], new double[3]))[1];
        List<Section> tube =
                Arrays.stream(steps[1]).mapToObj(z -> circle(z, 1, 12, 0, 1)).toList();
        assertArrayEquals(
                new double[] {0, 10 * middle, 10}, loft.fit(tube).surface().stations(), 1e-9);
    }

    @Test
    void matchingCornersMakeOneCrease() {
        List<Section> sections = IntStream.range(0, 4)
                .mapToObj(i ->
                        at(i, false, 0, 0, 0.5, 0, 1 + i, 0, 1 + i, 1, 1 + i, 2).withCorners(2))
                .toList();
        Surface surface = Surface.through(sections);
        double crease = (1 / 3.0 + 2 / 4.0 + 3 / 5.0 + 4 / 6.0) / 4;
        assertArrayEquals(new double[] {crease}, surface.creases(), 1e-12);
        assertArrayEquals(new double[] {1.5, 2.5, 0}, surface.point(1.5, crease), 1e-11);
        double s = Math.sqrt(0.5);
        double[] bottom = {0, 0, -1};
        double[] side = {-s, s, 0};
        assertArrayEquals(bottom, surface.normal(1.5, crease - 1e-6), 1e-9);
        assertArrayEquals(side, surface.normal(1.5, crease + 1e-6), 1e-9);
        assertArrayEquals(Triples.unit(Triples.plus(bottom, 1, side)), surface.normal(1.5, surface.creases()[0]), 1e-9);
    }

    @Test
    void theCornersOfLoopsMatchWhateverTheirStartsAndMayFadeOut() {
        double[][] square = {{1, 1}, {0, 1}, {-1, 1}, {-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {1, 0}};
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            List<Section> duct = new ArrayList<>(List.of(circle(-3, 1, 12, random.nextDouble(), 1)));
            for (int i = 0; i < 4; i++) {
                int z = i;
                int start = random.nextInt(8);
                int sense = random.nextInt(2) * 2 - 1;
                duct.add(section(true, 8, j -> {
                            double[] p = square[Math.floorMod(start + sense * j, 8)];
                            return new double[] {(1 + z / 4.0) * p[0], p[1], z};
                        })
                        .withCorners(IntStream.range(0, i == 3 ? 2 : 4)
                                .map(k -> 2 * k + start % 2)
                                .toArray()));
            }
            Surface surface = Surface.through(duct);
            assertEquals(4, surface.creases().length, "seed " + seed);
            for (double u : surface.creases()) {
                double[] first = surface.point(0, u);
                assertArrayEquals(new double[] {1, 1}, new double[] {Math.abs(first[0]), Math.abs(first[1])}, 1e-12);
                assertArrayEquals(new double[] {1.5 * first[0], first[1], 2}, surface.point(2, u), 1e-12);
                assertEquals(0, distance(new double[] {1.75 * first[0], first[1], 3}, surface.point(3, u)), 0.5);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point"})
    void aHeightFieldKeepsItsParametersAsCoordinates(String method) {
        List<Section> lines = IntStream.rangeClosed(0, 24)
                .mapToObj(i -> {
                    int n = 8 + i % 4;
                    double[] u = IntStream.rangeClosed(0, n)
                            .mapToDouble(j -> 100 + 50.0 * j / n)
                            .toArray();
                    double wave = 1 + 0.5 * Math.sin(Math.PI * (i % 24) / 12);
                    return Section.heights(
                            1e6 + i,
                            u,
                            Arrays.stream(u).map(t -> wave * t * t / 1e7).toArray());
                })
                .toList();
        for (LoftEnd end : List.of(LoftEnd.AUTOMATIC, LoftEnd.PERIODIC, LoftEnd.slope(0, 0, 2e-4))) {
            Surface field = Loft.defaults()
                    .withMethod(method)
                    .withEnds(end, end)
                    .fit(lines)
                    .surface();
            double[] point = field.point(1e6 + 9.5, 117);
            assertArrayEquals(new double[] {1e6 + 9.5, 117}, Arrays.copyOf(point, 2), 1e-8);
            assertEquals((1 + 0.5 * Math.sin(Math.PI * 9.5 / 12)) * 117 * 117 / 1e7, point[2], 1e-5);
            assertEquals(1, field.derivativeW(1e6, 117)[0], 1e-8);
            assertEquals(1, field.normal(1e6 + 3, 120)[2], 1e-6);
            assertEquals(2 * 29 * 19, Mesher.grid(30, 20).mesh(field).triangleCount());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point"})
    void unitsAndOriginDoNotMatter(String method) {
        Loft loft = Loft.defaults().withMethod(method);
        List<Section> sections = Bodies.random(new Random(5), true);
        LoftFit plain = loft.fit(sections);
        double w = 0.37 * plain.surface().wDomain().to();
        for (double scale : new double[] {1e-150, 1e-3, 1e150}) {
            LoftFit fit = loft.fit(Bodies.moved(sections, true, scale, 100 * scale));
            double[] point = Arrays.stream(fit.surface().point(w * scale, 0.6))
                    .map(v -> v / scale - 100)
                    .toArray();
            assertArrayEquals(plain.surface().point(w, 0.6), point, 1e-6);
            assertArrayEquals(plain.surface().normal(w, 0.6), fit.surface().normal(w * scale, 0.6), 1e-5);
            assertEquals(plain.tolerance(), fit.tolerance() / scale, 1e-12);
        }
    }

    @Test
    void stationsAreTheCoordinateAcrossParallelPlanes() {
        List<Section> falling = List.of(circle(5, 1, 9, 0, 1), circle(3, 2, 7, 1, 1), Section.point(0, 0, -1));
        assertArrayEquals(new double[] {-5, -3, 1}, Surface.through(falling).stations());
        List<Section> tilted = falling.stream()
                .map(s -> section(true, s.size(), j -> {
                    double[] p = s.at(j);
                    return new double[] {0.6 * p[0] + 0.8 * p[2], p[1], 0.6 * p[2] - 0.8 * p[0]};
                }))
                .toList();
        assertArrayEquals(new double[] {-5, -3, 1}, Surface.through(tilted).stations(), 1e-12);
    }

    private static void refused(int section, String words, Executable call) {
        SectionException e = assertThrows(SectionException.class, call);
        assertEquals(section, e.section());
        assertTrue(e.getMessage().startsWith("section " + section) && e.reason().contains(words), e.getMessage());
    }

    @Test
    void refusalsNameTheSection() {
        Section a = circle(0, 1, 8, 0, 1);
        Section b = circle(1, 2, 8, 0, 1);
        Section c = circle(2, 2, 8, 0, 1);
        Section d = circle(3, 1, 8, 0, 1);
        Loft loft = Loft.defaults();
        refused(0, "only section", () -> loft.fit(List.of(a)));
        refused(2, "station 1.0 is out of order after 2.0", () -> loft.fit(List.of(a, c, b, d)));
        refused(2, "out of order", () -> loft.fit(List.of(a, b, b, d)));
        refused(
                2,
                "repeats",
                () -> loft.withSpacing(Spacing.CHORD_LENGTH, Spacing.AUTOMATIC).fit(List.of(a, b, b)));
        List<Section> bent = torus(12, new Random(0));
        refused(2, "lies back", () -> loft.fit(List.of(bent.get(0), bent.get(2), bent.get(1), bent.get(3))));
        refused(1, "tolerance 0.0", () -> loft.withTolerance(0).fit(List.of(a, b, c, d)));
        refused(2, "tolerance 0.0", () -> loft.withMethod("one-point").fit(List.of(a, b, c.withTolerances(0), d)));
        refused(1, "mixed", () -> loft.fit(List.of(a, at(0, false, 0, 1, 1, 1))));
        refused(0, "a point", () -> loft.fit(List.of(Section.point(0, 0, 0), Section.point(0, 0, 1))));
        double[] unit = {0, 1};
        Section line = Section.heights(0, unit, unit);
        refused(1, "mixed", () -> loft.fit(List.of(a, line)));
        refused(1, "out of order", () -> loft.fit(List.of(line, line)));
        refused(1, "same range", () -> loft.fit(List.of(line, Section.heights(1, new double[] {0, 2}, unit))));
        refused(
                1,
                "ring",
                () -> loft.withEnds(LoftEnd.PERIODIC, LoftEnd.PERIODIC).fit(List.of(a, b)));
        for (String method : Loft.methods()) {
            List<Section> cone = List.of(a, b, circle(2, 3, 8, 0, 1));
            LoftFit fit = loft.withMethod(method).withTolerance(0).fit(cone);
            if (method.equals("net")) {
                // It approximates, so it must own up to each miss.
                for (int i = 0; i < cone.size(); i++) {
                    assertEquals(
                            fit.deviation(i) > 1e-14,
                            fit.diagnostics(i).stream()
                                    .anyMatch(note -> note.code().equals("net-fell-short")));
                }
            } else {
                assertEquals(0, fit.deviation(), 1e-14);
            }
        }
    }

    @Test
    void badChoicesAreRefused() {
        Loft loft = Loft.defaults();
        Section circle = circle(0, 1, 8, 0, 1);
        List<Executable> calls = List.of(
                () -> loft.fit(List.of()),
                () -> loft.withMethod("spline"),
                () -> loft.withTolerance(Double.NaN),
                () -> loft.withFamily(Catalog.installed().families().named("cubic")),
                () -> loft.withEnds(LoftEnd.PERIODIC, LoftEnd.NATURAL),
                () -> LoftEnd.slope(0, Double.NaN, 0),
                () -> Section.point(0, Double.POSITIVE_INFINITY, 0),
                () -> Section.open(new double[0], new double[0], new double[0]),
                () -> Section.open(new double[2], new double[1], new double[2]),
                () -> circle.withCorners(8),
                () -> circle.withTolerances(1, 2),
                () -> circle.withTolerances(-1));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
    }
}
