package dev.batten.recipe;

import static dev.batten.recipe.Recipe.PLAIN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.lookup.LookupTable;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Small tables whose answers can be worked out by hand. */
class RecipeTest {
    private static final Recipe LOG_LOG = PLAIN.withLogX().withLogY();

    static double[] of(double... values) {
        return values;
    }

    static Fitter fitter(String strategy, FitOptions options) {
        return Splines.fitter(strategy, "extra-knots", options);
    }

    private static Diagnostic refused(String code, Executable call) {
        Diagnostic why = assertThrows(RefusalException.class, call).diagnostic();
        assertEquals(code, why.code(), why.message());
        return why;
    }

    @Test
    void refusalsOnLogAxesAreInTheTablesUnits() {
        double[] x = of(2, 20, 200, 2000);
        double[] y = of(3, 30, 60, 70);
        Fitter plain = fitter("hermite", FitOptions.DEFAULTS);
        assertEquals(
                "the slope -0.7 at point 1 forbids a monotone curve from y = 3.0 to y = 30.0;"
                        + " give 0 or more, or leave it blank",
                refused(
                                "slope-against-values",
                                () -> LOG_LOG.fitWithSlopes(plain, x, y, of(Double.NaN, -0.7, Double.NaN, Double.NaN)))
                        .message());
        Fitter round = fitter("hermite", FitOptions.DEFAULTS.withEnds(End.PERIODIC, End.PERIODIC));
        assertTrue(refused("not-periodic", () -> LOG_LOG.fit(round, x, y))
                .message()
                .contains("they are 3.0 and 70.0;"));

        // The first chord is y = 1.5 x on these axes.
        FitOptions falling = FitOptions.DEFAULTS.withEnds(End.slope(-0.7), End.AUTOMATIC);
        assertEquals(
                "the left end condition S' = -0.7 contradicts the data, which rise and bend downwards there;"
                        + " give a slope above 1.5, or leave the end automatic; method 'tension' takes it",
                refused("end-against-data", () -> LOG_LOG.fit(fitter("hermite", falling), x, y))
                        .message());
        assertTrue(refused("end-against-values", () -> LOG_LOG.fit(fitter("hermite", falling), of(2, 20), of(3, 30)))
                .message()
                .contains("S' = -0.7 contradicts the values 3.0 and 30.0;"));
        String range = refused("end-against-data", () -> LOG_LOG.fit(fitter("monotone", falling), x, y))
                .message();
        double most = Double.parseDouble(
                range.replaceAll(".*S' = -0.7 .* from 0.0 to (.*), or leave the end automatic[^,]*", "$1"));
        DoubleFunction<Trace> sloped =
                slope -> LOG_LOG.fit(fitter("monotone", falling.withEnds(End.slope(slope), End.AUTOMATIC)), x, y)
                        .trace();
        assertEquals(0.999 * most, sloped.apply(0.999 * most).derivative(2), 1e-12);
        refused("end-against-data", () -> sloped.apply(1.001 * most));
    }

    @Test
    void anOverflowDoesNotPassForAGap() {
        Trace step = PLAIN.withJumps().interpolate(of(0, 1e200, 1e200, 2e200), of(-1e200, -1e200, 1e200, 1e200));
        assertEquals(Double.NEGATIVE_INFINITY, step.integral(0, 1e200));
        refused("overflow", () -> step.integral(0, 2e200));
        refused(
                "overflow",
                () -> PLAIN.withLogX()
                        .interpolate(of(1e200, 1e201), of(-1e200, 1e200))
                        .integral(1e200, 1e201));

        Trace small = PLAIN.withJumps().interpolate(of(0, 0.125, 0.125, 0.25), of(-1, -1, 1, 1));
        refused(
                "overflow",
                () -> small.withExtrapolation(Beyond.fill(-1e200), Beyond.fill(1e200))
                        .integral(-1e200, 1e200));
        assertEquals(0, small.withExtrapolation(Extrapolation.PERIODIC).integral(0, 1e308), 0.125);
        assertEquals(0.0, small.withExtrapolation(Beyond.fill(0), Beyond.HOLD).integral(0, -1));
    }

    @Test
    void anInverseSquareIsExactOnLogAxes() {
        Trace trace = LOG_LOG.interpolate(of(1, 10, 100, 1000), of(1, 0.01, 1e-4, 1e-6));
        assertEquals(1 / 9.0, trace.value(3), 1e-15);
        assertEquals(-2 / 27.0, trace.derivative(3), 1e-15);
        assertEquals(6 / 81.0, trace.secondDerivative(3), 1e-15);
        assertEquals(2 / 3.0, trace.integral(1, 3), 1e-15);
        assertEquals(3, trace.solve(1 / 9.0).get(0).from(), 1e-14);
        assertEquals(List.of(new Span(100, 100)), trace.solve(1e-4));
        assertEquals(List.of(), trace.solve(-1));
        assertEquals(new Span(1e-6, 1), trace.range());

        Trace open = trace.withExtrapolation(Extrapolation.LINEAR);
        assertEquals(100, open.value(0.1), 1e-12);
        assertEquals(1, open.integral(1, Double.POSITIVE_INFINITY), 1e-14);
        assertEquals(10, open.integral(0.1, Double.POSITIVE_INFINITY), 1e-13);
        assertEquals(Double.POSITIVE_INFINITY, open.integral(0, 1));
        refused("not-positive", () -> open.value(0));
        assertEquals(1, trace.withExtrapolation(Extrapolation.HOLD).value(-5));
        refused("invalid-setting", () -> trace.withExtrapolation(Extrapolation.PERIODIC));
    }

    @Test
    void derivativesBeyondTheRangeOfDoublesAreNoNaN() {
        Trace steep = PLAIN.withLogY()
                .interpolate(of(0, 1e-300, 2e-300), of(1, 1e-3, 1e-90))
                .withExtrapolation(Extrapolation.LINEAR);
        assertTrue(Double.isInfinite(steep.secondDerivative(1.01e-300)));
        assertEquals(0, steep.secondDerivative(1e-290));
    }

    @Test
    void aValueWithNoLogarithmIsRefusedByItsPoint() {
        assertEquals(
                List.of(1),
                refused("not-positive", () -> PLAIN.withLogY().interpolate(of(1, 2, 3), of(1, 0, 2)))
                        .indices());
        assertEquals(
                List.of(0),
                refused("not-positive", () -> PLAIN.withLogX().interpolate(of(-1, 2, 3), of(1, 0, 2)))
                        .indices());
        refused("x-not-rising", () -> PLAIN.withLogX().interpolate(of(1e9, Math.nextUp(1e9), 2e9), of(1, 2, 3)));
    }

    @Test
    void anAngleGoesTheShorterWayRound() {
        Trace trace = PLAIN.withWrap(360).interpolate(of(0, 1, 2, 3), of(340, 355, 10, 25));
        assertEquals(2.5, trace.value(1.5), 1e-12);
        assertEquals(15, trace.derivative(4 / 3.0), 1e-12);
        assertEquals(4 / 3.0, trace.solve(0).get(0).from(), 1e-14);
        assertEquals(trace.solve(5), trace.solve(365));
        // A trapezium up to the seam, and a triangle after it.
        assertEquals(350 * 4 / 3.0 + 12.5 * 5 / 3.0, trace.integral(0, 3), 1e-11);
        assertEquals(new Span(0, 360), trace.range());
        // Each further turn takes 24, and has a mean of 180.
        assertEquals(180 * 48, trace.withExtrapolation(Extrapolation.LINEAR).integral(3, 51), 1e-9);
    }

    @Test
    void anAngleKeepsTheRangeOfItsDataUnlessOneIsGiven() {
        double[] x = {0, 1, 2, 3};
        double[] east = {160, 175, -170, -155};
        assertEquals(-177.5, PLAIN.withWrap(360).interpolate(x, east).value(1.5), 1e-12);
        assertEquals(182.5, PLAIN.withWrap(0, 360).interpolate(x, east).value(1.5), 1e-12);
        assertEquals(
                -20,
                PLAIN.withWrap(-180, 180).interpolate(x, of(340, 355, 10, 25)).value(0));
        assertEquals(359, PLAIN.withWrap(360).interpolate(of(0, 1), of(-1, 350)).value(0));
        assertEquals(90, PLAIN.withWrap(360).interpolate(of(0, 1), of(0, 180)).value(0.5), 1e-12);
        refused("invalid-setting", () -> PLAIN.withWrap(0));
        refused("invalid-setting", () -> PLAIN.withWrap(360).withLogY());
    }

    @Test
    void aGapHasNoValueAndNoIntegral() {
        Trace trace = PLAIN.withMaxGap(5).interpolate(of(0, 1, 3, 50, 51), of(0, 2, 6, 1, 3));
        assertEquals(Double.NaN, trace.value(25));
        assertEquals(Double.NaN, trace.withExtrapolation(Extrapolation.HOLD).derivative(25));
        assertEquals(6, trace.value(3));
        assertEquals(6, trace.value(Math.nextUp(3.0)));
        assertEquals(1, trace.value(Math.nextDown(50.0)));
        assertEquals(9, trace.integral(0, 3), 1e-14);
        assertEquals(-2, trace.integral(51, 50), 1e-14);
        assertEquals(Double.NaN, trace.integral(3, 50));
        assertEquals(Double.NaN, trace.integral(0, 51));
        assertEquals(List.of(new Span(1, 1), new Span(50.5, 50.5)), trace.solve(2));
        assertEquals(
                1,
                PLAIN.withMaxGap(0.3)
                        .interpolate(of(0.1, 0.4), of(0, 1))
                        .branches()
                        .size());
    }

    @Test
    void aLonePointHasItsValueAndNoSlope() {
        Trace trace = PLAIN.withMaxGap(2).interpolate(of(0, 1, 10, 20), of(0, 1, 7, 9));
        assertEquals(7, trace.value(10));
        assertEquals(Double.NaN, trace.derivative(10));
        assertEquals(Double.NaN, trace.value(10.001));
        assertEquals(List.of(new Span(10, 10)), trace.solve(7));
        assertEquals(9, trace.withExtrapolation(Extrapolation.LINEAR).value(30));
        assertEquals(90, trace.withExtrapolation(Extrapolation.LINEAR).integral(20, 30));
    }

    @Test
    void aJumpTakesItsValueFromTheRight() {
        Trace trace = PLAIN.withJumps().interpolate(of(1, 2, 3, 3, 4, 5), of(1, 2, 3, 10, 12, 14));
        assertEquals(2.5, trace.value(2.5), 1e-15);
        assertEquals(3, trace.value(Math.nextDown(3.0)), 1e-15);
        assertEquals(10, trace.value(3));
        assertEquals(2, trace.derivative(3), 1e-15);
        assertEquals(4 + 24, trace.integral(1, 5), 1e-14);
        assertEquals(List.of(new Span(3, 3)), trace.solve(3));
        assertEquals(List.of(), trace.solve(5));
        Trace repeated = trace.withExtrapolation(Extrapolation.PERIODIC);
        assertEquals(12, repeated.value(8), 1e-14);
        assertEquals(13 + 3 * 28 + 4, repeated.integral(-4, 11), 1e-12);

        Trace corner = PLAIN.withJumps().interpolate(of(-1, 0, 0, 1), of(1, 0, 0, 1));
        assertEquals(0.25, corner.value(-0.25), 1e-15);
        assertEquals(List.of(new Span(0, 0)), corner.solve(0));

        Trace atEnds =
                PLAIN.withJumps().interpolate(of(0, 0, 1, 1), of(5, 6, 7, 8)).withExtrapolation(Extrapolation.HOLD);
        assertArrayEquals(
                of(5, 6, 8, 8), DoubleStream.of(-1, 0, 1, 2).map(atEnds).toArray());
        assertEquals(
                List.of(1, 2, 3),
                refused("crowded-jump", () -> PLAIN.withJumps().interpolate(of(0, 1, 1, 1), of(0, 1, 2, 3)))
                        .indices());
        refused("x-not-rising", () -> PLAIN.interpolate(of(0, 1, 1, 2), of(0, 1, 2, 3)));
    }

    @Test
    void eachSideHasItsOwnRuleOrFill() {
        Trace line = Trace.of(Splines.interpolate(of(0, 1, 2), of(1, 3, 5)));
        Trace mixed = line.withExtrapolation(Beyond.HOLD, Beyond.LINEAR);
        assertEquals(1, mixed.value(-3));
        assertEquals(9, mixed.value(4), 1e-14);
        assertEquals(3 + 20, mixed.integral(-3, 4), 1e-13);
        Trace filled = line.withExtrapolation(Beyond.fill(-2), Beyond.ERROR);
        assertEquals(-2, filled.value(-1));
        assertEquals(0, filled.derivative(-1));
        assertEquals(-2 + 2, filled.integral(-1, 1), 1e-14);
        refused("outside-data", () -> filled.value(3));
        refused("outside-data", () -> filled.integral(0, 3));
        assertTrue(filled.asSpline().isEmpty());
        assertEquals(
                Extrapolation.NAN,
                line.withExtrapolation(Extrapolation.NAN)
                        .asSpline()
                        .orElseThrow()
                        .extrapolation());
    }

    @Test
    void aPlaceOutsideByRoundingAloneGivesTheEndValueInAnyUnit() {
        for (double unit : of(1, 0x1p-900, 0x1p900)) {
            Spline spline = Splines.interpolate(of(0, 0.1 * unit, 0.3 * unit), of(1, 2, 7));
            double past = (0.1 + 0.2) * unit;
            for (Extrapolation rule : Extrapolation.values()) {
                assertEquals(7, spline.withExtrapolation(rule).value(past));
                assertEquals(1, spline.withExtrapolation(rule).value((0.3 - 0.1 - 0.2) * unit));
            }
            assertEquals(spline.integral(0, 0.3 * unit), spline.integral(0, past));
            assertEquals(
                    7,
                    Trace.of(spline)
                            .withExtrapolation(Beyond.HOLD, Beyond.fill(0))
                            .value(past));
            refused("outside-data", () -> spline.value(0.3 * (1 + 1e-14) * unit));
        }
        // Neither the far end of a wide table nor a far origin passes a real distance off as rounding.
        refused(
                "outside-data",
                () -> Splines.interpolate(of(1e-9, 1e-8, 1e9), of(1, 2, 3)).value(0));
        refused(
                "outside-data",
                () -> Splines.interpolate(of(1e15, 1e15 + 1), of(1, 2)).value(1e15 + 1.25));
        assertEquals(
                4,
                LookupTable.of(of(0, 0.3), of(0, 1), new double[][] {{1, 2}, {3, 4}})
                        .value(0.1 + 0.2, 1));
    }

    @Test
    void optionsThatABranchCannotHonourAreRefused() {
        double[] x = {1, 2, 3, 30, 31, 32};
        double[] y = {1, 2, 4, 5, 3, 1};
        FitOptions plain = FitOptions.DEFAULTS;
        refused(
                "unsuited-option",
                () -> PLAIN.withMaxGap(5).fit(fitter("hermite", plain.withEnds(End.PERIODIC)), x, y));
        refused("unsuited-option", () -> LOG_LOG.fit(fitter("hermite", plain.withEnds(End.secondDerivative(1))), x, y));
        refused("unsuited-option", () -> PLAIN.withWrap(9).fit(fitter("fair", plain.withBounds(0, 9)), x, y));
        refused(
                "unsuited-option",
                () -> PLAIN.withMaxGap(0.5).fit(fitter("hermite", plain.withEnds(End.slope(1))), x, y));
        refused(
                "unsuited-option",
                () -> PLAIN.withWrap(360)
                        .fit(fitter("hermite", plain.withEnds(End.PERIODIC)), of(0, 1, 2, 3), of(0, 120, 240, 0)));
        Diagnostic why = refused(
                "not-monotone",
                () -> LOG_LOG.withMaxGap(5)
                        .fit(fitter("taut", plain.withTolerance(0.01).withMonotone()), x, of(1, 2, 4, 5, 3, 6)));
        assertTrue(why.indices().stream().allMatch(i -> i >= 3), why.message());
    }

    @Test
    void tensionsCountTheIntervalsOfTheWholeTable() {
        Fitter tension =
                Splines.fitter("tension", "extra-knots", FitOptions.DEFAULTS.withTensions(of(1, 2, 3, 4, 5, 6, 7)));
        List<Branch> branches = PLAIN.withJumps()
                .withMaxGap(5)
                .fit(tension, of(0, 1, 2, 2, 3, 4, 20, 40, 41), of(0, 1, 4, 0, 1, 4, 0, 1, 2))
                .trace()
                .branches();
        assertArrayEquals(of(1, 2), branches.get(0).spline().orElseThrow().leftTensions());
        assertArrayEquals(of(3, 4), branches.get(1).spline().orElseThrow().leftTensions());
        assertArrayEquals(of(7), branches.get(3).spline().orElseThrow().leftTensions());
    }

    @Test
    void measurementsComeInAnyOrderAndKeepTheirCount() {
        Random random = new Random(3);
        double[] x = IntStream.range(0, 120)
                .mapToDouble(i -> 1 + i * 7 % 30 + (i % 2) * 100)
                .toArray();
        double[] y = Arrays.stream(x)
                .map(at -> at * at * Math.exp(0.01 * random.nextGaussian()))
                .toArray();
        y[77] *= 3;
        TraceFit fit = LOG_LOG.withMaxGap(10).fit(fitter("fair", FitOptions.DEFAULTS), x, y);
        assertEquals(List.of(77), fit.outliers());
        assertEquals(110 * 110, fit.trace().value(110), 110);
        assertEquals(y[5] - fit.trace().value(x[5]), fit.residuals()[5]);
        assertEquals(Double.NaN, fit.trace().value(60));
    }

    @Test
    void gapsCanBeCutFromAFinishedCurve() {
        double[] x = {1, 2, 4, 50, 100, 101, 103};
        double[] y = {1, 2, 9, 10, 11, 30, 31};
        for (Recipe recipe : List.of(PLAIN, LOG_LOG)) {
            Trace whole = recipe.fit(Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS), x, y)
                    .trace();
            Trace cut = whole.withMaxGap(5);
            for (double at : of(1, 1.3, 3.9, 4, 50, 100, 102.2, 103)) {
                assertEquals(whole.value(at), cut.value(at));
            }
            assertEquals(Double.NaN, cut.value(25));
            assertEquals(3, cut.branches().size());
        }
    }

    @Test
    void branchesThatDoNotSuitTheirRecipeAreRefused() {
        Branch line = Branch.of(Splines.interpolate(of(1, 2), of(1, 2)));
        refused("invalid-branch", () -> Trace.of(LOG_LOG, List.of(line)));
        refused("invalid-branch", () -> Trace.of(PLAIN, List.of(line, Branch.point(1.5, 0))));
        refused("too-few-points", () -> Trace.of(PLAIN, List.of()));
    }

    @Test
    void aSerializedTraceHasTheSameBitsAndADamagedOneIsRefused() throws Exception {
        Trace trace = PLAIN.withLogX()
                .withWrap(360)
                .withJumps()
                .withMaxGap(12.5)
                .interpolate(of(1, 2, 3, 3, 5, 9, 40), of(170.1, -170.3, -100, 20, 30, 70, 5))
                .withExtrapolation(Beyond.LINEAR, Beyond.fill(7));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(trace);
        }
        Trace read = (Trace) read(bytes.toByteArray());
        assertEquals(trace.recipe(), read.recipe());
        for (double x = 0.25; x < 45; x += 0.25) {
            assertEquals(trace.value(x), read.value(x));
            assertEquals(trace.integral(1, x), read.integral(1, x));
        }
        byte[] damaged = bytes.toByteArray();
        String gap = new String(ByteBuffer.allocate(8).putDouble(12.5).array(), StandardCharsets.ISO_8859_1);
        ByteBuffer.wrap(damaged)
                .putDouble(bytes.toString(StandardCharsets.ISO_8859_1).indexOf(gap), -1);
        assertThrows(InvalidObjectException.class, () -> read(damaged));
    }

    private static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
