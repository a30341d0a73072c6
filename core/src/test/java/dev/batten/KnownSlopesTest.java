package dev.batten;

import static dev.batten.spline.internal.SplineAccess.tableOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.piece.Piece;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KnownSlopesTest {
    private static final double BLANK = Double.NaN;
    private static final double[] THREE = {0, 1, 2};
    private static final int SEEDS = Integer.getInteger("batten.seeds", 600);

    private static Fitter fitter(String method, FitOptions options) {
        return Splines.fitter(method, "extra-knots", options);
    }

    private static Fit fit(double[] y, double... slopes) {
        double[] x = IntStream.range(0, y.length).asDoubleStream().toArray();
        return fitter("hermite", FitOptions.DEFAULTS).fitWithSlopes(Samples.of(x, y), slopes);
    }

    private static List<String> codes(Fit fit) {
        return fit.diagnostics().stream().map(Diagnostic::code).toList();
    }

    @Test
    void slopesThatAllowNoConvexCurveStillGiveARisingOne() {
        double[] y = {0, 1, 3};
        double[] slopes = {1, 0.2, 4};
        Spline curve = Splines.interpolateWithSlopes(THREE, y, slopes);
        for (int i = 0; i < 3; i++) {
            assertEquals(y[i], curve.value(i));
            assertEquals(slopes[i], curve.derivative(i), 1e-14);
        }
        assertEquals(List.of(), curve.extrema());
        Joints.assertC2(curve, false, "");
        assertEquals(List.of("slope-adds-inflection"), codes(fit(y, slopes)));
    }

    @Test
    void oneSlopeOfAParabolaGivesTheParabola() {
        assertEquals(0.25, fit(new double[] {0, 1}, 0, BLANK).spline().value(0.5), 1e-15);
        assertEquals(
                2.25,
                fit(new double[] {0, 1, 4, 9}, BLANK, 2, BLANK, BLANK).spline().value(1.5),
                1e-14);
    }

    @Test
    void aSlopeAlongItsChordKeepsConvexDataConvex() {
        Spline curve = fit(new double[] {0, 1, 3, 7}, 1, BLANK, BLANK, BLANK).spline();
        assertEquals(0.5, curve.value(0.5), 1e-15);
        assertEquals(List.of(), curve.inflections());
    }

    @Test
    void aSineTakesItsTrueSlopesAndFindsItsPeaks() {
        // With 10 steps two equal samples flank each peak, and with 12 one lies on it.
        for (int steps : new int[] {9, 10, 11, 12, 23}) {
            double[] x = IntStream.rangeClosed(0, steps)
                    .mapToDouble(i -> 2 * Math.PI * i / steps)
                    .toArray();
            Samples samples = Samples.of(x, Arrays.stream(x).map(Math::sin).toArray());
            Fit fit = fitter("hermite", FitOptions.DEFAULTS.withEnds(End.PERIODIC))
                    .fitWithSlopes(samples, Arrays.stream(x).map(Math::cos).toArray());
            // Twice the bound h^4 / 384 of the cubic Hermite piece.
            double bound = Math.pow(x[1], 4) / 192;
            assertEquals(2, fit.spline().extrema().size());
            assertEquals(1, fit.spline().extrema().get(0).value(), bound);
            assertEquals(steps == 12 ? List.of() : List.of("turn-beside-point"), codes(fit));
            Joints.assertC2(fit.spline(), true, steps + " steps");
        }
    }

    @Test
    void oneSlopeRoundsAPeakBetweenEqualValues() {
        Spline curve = fit(new double[] {0, 2, 2, 0}, BLANK, 1, BLANK, BLANK).spline();
        assertEquals(-1, curve.derivative(2), 1e-14);
        assertEquals(1.5, curve.extrema().get(0).where().from(), 1e-12);
        assertEquals(List.of(), curve.inflections());
    }

    @Test
    void aSlopeThatForbidsAMonotoneCurveIsNamed() {
        assertAgainst(1, new double[] {0, 1, 3}, 1, -0.2, 4);
        assertAgainst(0, new double[] {0, 1, 3}, -1, BLANK, BLANK);
        assertAgainst(2, new double[] {0, 1, 3}, BLANK, BLANK, -1);
        assertAgainst(1, new double[] {0, 1, 1, 2}, BLANK, 1, BLANK, BLANK);
        assertAgainst(1, new double[] {0, 1, 1, 1, 0}, BLANK, 1, BLANK, BLANK, BLANK);
        assertAgainst(1, new double[] {0, 1, 1, 0}, BLANK, 1, 0, BLANK);
    }

    private static void assertAgainst(int point, double[] y, double... slopes) {
        SampleException refusal = assertThrows(SampleException.class, () -> fit(y, slopes));
        assertEquals("slope-against-values", refusal.diagnostic().code());
        assertEquals(List.of(point), refusal.indices());
    }

    private static String refusal(String method, FitOptions options, double... slopes) {
        Samples samples = Samples.of(THREE, new double[] {0, 1, 0});
        return assertThrows(
                        RefusalException.class, () -> fitter(method, options).fitWithSlopes(samples, slopes))
                .diagnostic()
                .code();
    }

    @Test
    void requestsThatCannotBeMetAreRefused() {
        FitOptions usual = FitOptions.DEFAULTS;
        assertEquals("slopes-unsupported", refusal("tension", usual, 1, 0, -1));
        assertEquals("slopes-unsupported", refusal("fair", usual, 1, 0, -1));
        assertEquals("slopes-unsupported", refusal("hermite", usual.withCorners(), 1, 0, -1));
        assertEquals("slopes-unsupported", refusal("monotone", usual.withSensitivities(), 1, 0, -1));
        assertEquals("slopes-disagree", refusal("hermite", usual.withEnds(End.PERIODIC), 1, 0, -1));
        assertEquals("slopes-disagree", refusal("hermite", usual.withEnds(End.slope(2), End.AUTOMATIC), 1, 0, -1));
        assertEquals("not-finite", refusal("hermite", usual, 1, Double.POSITIVE_INFINITY, -1));
        assertEquals("unequal-lengths", refusal("hermite", usual, 1, 0));
    }

    @Test
    void monotoneTakesSlopesWithAFamilyThatHasNoTension() {
        Fit fit = Splines.fitter("monotone", "cubic", FitOptions.DEFAULTS)
                .fitWithSlopes(Samples.of(THREE, new double[] {0, 1, 3}), new double[] {BLANK, 50, BLANK});
        assertEquals(50, fit.spline().derivative(1), 1e-12);
        assertEquals(List.of(), fit.spline().extrema());
    }

    @Test
    void aRecipeTakesSlopesInTheTablesOwnUnits() {
        double[] x = {1, 10, 100, 1000, 2000};
        double[] slopes = {-2, BLANK, -2e-6, -1e-9, BLANK};
        Trace trace = Recipe.PLAIN
                .withLogX()
                .withLogY()
                .withMaxGap(950)
                .fitWithSlopes(
                        fitter("hermite", FitOptions.DEFAULTS),
                        x,
                        Arrays.stream(x).map(v -> 1 / v / v).toArray(),
                        slopes)
                .trace();
        assertEquals(1.0 / 9, trace.value(3), 1e-14);
        assertEquals(-1e-9, trace.derivative(1000), 1e-21);
        assertEquals(Double.NaN, trace.value(1500));
    }

    private static double chord(Samples samples, int i) {
        return (samples.y(i + 1) - samples.y(i)) / (samples.x(i + 1) - samples.x(i));
    }

    private static Samples random(SplittableRandom random, int seed) {
        int n = 2 + random.nextInt(10);
        double xUnit = seed % 7 == 0 ? Math.pow(10, random.nextInt(-70, 70)) : 1;
        double yUnit = seed % 7 == 0 ? Math.pow(10, random.nextInt(-70, 70)) : 1;
        double[] x = new double[n];
        double[] y = new double[n];
        for (int i = 1; i < n; i++) {
            x[i] = x[i - 1] + xUnit * (seed % 3 == 0 ? 1 : Math.pow(10, random.nextDouble(-1, 1)));
            y[i] = y[i - 1] + yUnit * (seed % 3 == 0 ? random.nextInt(-1, 3) : random.nextDouble(-0.4, 1));
        }
        return Samples.of(x, y);
    }

    /** Any slope that is allowed: 0, a chord's, or from a thousandth to a thousand times that. */
    private static double anySlope(SplittableRandom random, Samples samples, int i) {
        double before = chord(samples, Math.max(0, i - 1));
        double after = chord(samples, Math.min(i, samples.size() - 2));
        double chord = before == 0 || after == 0 ? 0 : random.nextBoolean() ? before : after;
        return switch (random.nextInt(8)) {
            case 0 -> 0;
            case 1 -> chord;
            case 2 -> chord * Math.pow(10, random.nextDouble(-3, 3));
            case 3, 4 -> chord * random.nextDouble(3);
            default -> BLANK;
        };
    }

    @Test
    void everyPromiseHoldsOnRandomTables() {
        for (int seed = 0; seed < SEEDS; seed++) {
            String name = "seed " + seed;
            SplittableRandom random = new SplittableRandom(seed);
            Samples samples = random(random, seed);
            int n = samples.size() - 1;
            double[] slopes = IntStream.rangeClosed(0, n)
                    .mapToDouble(i -> anySlope(random, samples, i))
                    .toArray();
            boolean natural = seed % 5 == 0;
            Fitter fitter = fitter(
                    seed % 2 == 0 ? "hermite" : "monotone",
                    FitOptions.DEFAULTS.withEnds(natural ? End.NATURAL : End.AUTOMATIC));
            Spline usual = fitter.fit(samples).spline();
            Spline curve = fitter.fitWithSlopes(samples, slopes).spline();
            Joints.assertC2(curve, false, name);
            if (natural) {
                assertEquals(0, curve.secondDerivative(0), 1e-9 * Math.abs(chord(samples, 0) / samples.x(1)), name);
            }
            for (int i = 0; i <= n; i++) {
                assertEquals(samples.y(i), curve.value(samples.x(i)), name);
                if (!Double.isNaN(slopes[i])) {
                    double size = i < n
                            ? Math.abs(slopes[i])
                            : Math.abs(slopes[i])
                                    + Math.abs(chord(samples, n - 1))
                                    + Math.abs(curve.derivative(samples.x(n - 1)));
                    assertEquals(slopes[i], curve.derivative(samples.x(i)), 1e-12 * size, name);
                }
                if (i < n) {
                    assertDirection(curve, samples, slopes, i, name);
                }
                if (i < n
                        && Arrays.stream(slopes, Math.max(0, i - 1), Math.min(n, i + 2) + 1)
                                .allMatch(Double::isNaN)) {
                    double middle = (samples.x(i) + samples.x(i + 1)) / 2;
                    assertEquals(usual.value(middle), curve.value(middle), name);
                }
            }
        }
    }

    /** S' of the pieces themselves changes its sign once for each given slope that runs against the chord. */
    private static void assertDirection(Spline curve, Samples samples, double[] slopes, int i, String name) {
        double chord = chord(samples, i);
        double way = Math.signum(chord);
        double noise = 1e-11
                * (Math.abs(chord)
                        + Math.abs(curve.derivative(samples.x(i)))
                        + Math.abs(curve.derivative(samples.x(i + 1))));
        int changes = 0;
        double last = slopes[i] * way < 0 ? -way : way;
        for (Piece piece : Piece.allIn(tableOf(curve), i)) {
            for (int k = 0; k <= 16; k++) {
                double slope = piece.derivative(1, piece.width() * k / 16);
                if (Math.abs(slope) > noise && Math.signum(slope) != last) {
                    last = Math.signum(slope);
                    changes++;
                }
            }
        }
        assertTrue(changes <= (slopes[i] * way < 0 ? 1 : 0) + (slopes[i + 1] * way < 0 ? 1 : 0), name);
    }

    @Test
    void convexDataStayConvexUnderAnySlopesBetweenTheirChords() {
        for (int seed = 0; seed < SEEDS; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int n = 2 + random.nextInt(8);
            double[] chords =
                    random.doubles(n + 2, seed % 2 == 0 ? 0 : -1, 1).sorted().toArray();
            double[] x = new double[n + 1];
            double[] y = new double[n + 1];
            double[] slopes = new double[n + 1];
            for (int i = 0; i <= n; i++) {
                x[i] = i == 0 ? 0 : x[i - 1] + random.nextDouble(0.1, 3);
                y[i] = i == 0 ? 0 : y[i - 1] + chords[i] * (x[i] - x[i - 1]);
                boolean turningEnd = i % n == 0 && chords[i] * chords[i + 1] < 0;
                slopes[i] = turningEnd || random.nextBoolean() ? BLANK : random.nextDouble(chords[i], chords[i + 1]);
            }
            Spline curve = Splines.interpolateWithSlopes(x, y, slopes);
            assertEquals(List.of(), curve.inflections(), "seed " + seed);
            Joints.assertC2(curve, false, "seed " + seed);
        }
    }

    @Test
    void blanksAloneGiveTheUsualCurve() {
        for (int seed = 0; seed < 50; seed++) {
            Samples samples = random(new SplittableRandom(seed), seed);
            double[] blanks = new double[samples.size()];
            Arrays.fill(blanks, BLANK);
            Fitter fitter = fitter(seed % 2 == 0 ? "hermite" : "monotone", FitOptions.DEFAULTS);
            Spline usual = fitter.fit(samples).spline();
            Spline curve = fitter.fitWithSlopes(samples, blanks).spline();
            assertArrayEquals(
                    Arrays.stream(usual.breakpoints()).map(usual).toArray(),
                    Arrays.stream(curve.breakpoints()).map(curve).toArray());
        }
    }

    @Test
    void aSlopeCloseToItsChordLeavesNoCornerAtTheBlank() {
        // The chords are 1, 2, 4 and 8, so the second differences are 4 at most.
        for (double excess : new double[] {1e-1, 1e-2, 1e-3}) {
            Spline rising = fit(new double[] {0, 1, 3, 7, 15}, new double[] {BLANK, BLANK, BLANK, 4 + excess, BLANK})
                    .spline();
            Spline falling = fit(new double[] {15, 7, 3, 1, 0}, new double[] {BLANK, -4 - excess, BLANK, BLANK, BLANK})
                    .spline();
            for (Spline curve : new Spline[] {rising, falling}) {
                for (double x : curve.breakpoints()) {
                    double bend = curve.secondDerivative(x);
                    assertTrue(bend > -1e-9 && bend < 30, excess + ": " + bend + " at " + x);
                }
            }
        }
    }

    @Test
    void unitsDropOut() {
        double[] y = {0, 1, 3, 2, 1.5};
        double[] slopes = {BLANK, 0.2, 1, BLANK, BLANK};
        Spline plain = fit(y, slopes).spline();
        for (double unit : new double[] {1e-290, 1e-3, 1e290}) {
            Spline scaled = Splines.interpolateWithSlopes(
                    IntStream.range(0, 5).mapToDouble(i -> (i + 7) * unit).toArray(),
                    y,
                    Arrays.stream(slopes).map(slope -> slope / unit).toArray());
            for (double x = 0.125; x < 4; x += 0.125) {
                assertEquals(plain.value(x), scaled.value((x + 7) * unit), 1e-12);
            }
        }
    }
}
