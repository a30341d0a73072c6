package dev.batten;

import static dev.batten.spline.internal.SplineAccess.tableOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Bins;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class BinsTest {
    private static final FitOptions PERIODIC = FitOptions.DEFAULTS.withEnds(End.PERIODIC);
    private static final double[] MONTHS = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};

    private static double[] steps(int count, double from, double width) {
        return IntStream.rangeClosed(0, count)
                .mapToDouble(i -> from + i * width)
                .toArray();
    }

    private static Spline unitBins(double... means) {
        return Splines.fromBins(Bins.ofMeans(steps(means.length, 0, 1), means));
    }

    private static double[] meansOf(DoubleUnaryOperator antiderivative, double[] edges) {
        return IntStream.range(1, edges.length)
                .mapToDouble(i -> (antiderivative.applyAsDouble(edges[i]) - antiderivative.applyAsDouble(edges[i - 1]))
                        / (edges[i] - edges[i - 1]))
                .toArray();
    }

    private static double largestError(Spline spline, DoubleUnaryOperator truth) {
        return Arrays.stream(spline.breakpoints())
                .map(x -> Math.abs(spline.value(x) - truth.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }

    @Test
    void unitBinsIntegrateToTheirValues() {
        Spline curve = unitBins(2, 10, 3, 1);
        assertEquals(10, curve.integral(1, 2), 1e-14);
        assertEquals(16, curve.integral(0, 4), 1e-14);
        assertEquals(1, curve.extrema().size());
        assertArrayEquals(new double[] {0, 1, 2, 3, 4}, curve.knots());
    }

    @Test
    void aTotalIsSpreadOverItsWidth() {
        Spline curve = Splines.fromBins(Bins.ofTotals(new double[] {0, 1, 5, 15}, new double[] {3, 12, 30}));
        assertEquals(0, largestError(curve, x -> 3));
        assertEquals(7, unitBins(7).value(0.3));
    }

    @Test
    void aLineIsReproducedOnUnevenBinsAndAcrossAGap() {
        Bins bins =
                Bins.ofMeans(new double[] {0, 1, 7, 8}, new double[] {1, 4, 8, 12}, new double[] {-2.5, -0.5, 4.5, 7});
        assertEquals(0, largestError(Splines.fromBins(bins), x -> x - 3), 1e-4);
    }

    @Test
    void monthlyMeansOfASineGiveTheSine() {
        double w = 2 * Math.PI / 365;
        Spline curve = Splines.fromBins(Bins.ofMeans(MONTHS, meansOf(x -> -Math.cos(w * x + 1) / w, MONTHS)), PERIODIC);
        assertEquals(0, largestError(curve, x -> Math.sin(w * x + 1)), 1e-3);
        assertEquals(2, curve.extrema().size());
        assertEquals(2, curve.inflections().size());
    }

    @Test
    void aLoneSpikeStaysInItsBinAndIsSymmetric() {
        for (double floor : new double[] {0, 5, -5}) {
            Spline curve = unitBins(floor, floor, floor + 9, floor, floor);
            assertEquals(1, curve.extrema().size());
            assertEquals(floor, curve.value(1.99));
            assertEquals(floor, curve.value(3.01));
            assertEquals(curve.value(2.3), curve.value(2.7), 1e-6);
        }
    }

    @Test
    void twoEqualBinsMakeOneRoundPeak() {
        Spline curve = unitBins(1, 4, 9, 9, 4, 1);
        assertEquals(1, curve.extrema().size());
        assertEquals(3, curve.extrema().get(0).where().from(), 1e-6);
    }

    @Test
    void aStepBetweenPlateausRingsInTwoBinsAlone() {
        Spline curve = unitBins(1, 1, 1, 5, 5, 5);
        assertEquals(1, curve.value(1.99));
        assertEquals(5, curve.value(4.01));
        assertEquals(2, curve.extrema().size());
        assertTrue(curve.extrema().get(1).value() < 5.4);
    }

    @Test
    void aDipThatRestsOnZeroTurnsOnce() {
        assertEquals(1, unitBins(0.9, 0.8, 0.03, 0.6, 0.7).extrema().size());
    }

    @Test
    void steadilyRisingBinsGiveARisingCurve() {
        for (int seed = 0; seed < 40; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] means = random.doubles(3 + seed % 12, 0.2, 1.2).toArray();
            Arrays.parallelPrefix(means, Double::sum);
            assertEquals(List.of(), unitBins(means).extrema(), "seed " + seed);
        }
    }

    /** Zeros, ties, gaps, widths over four orders and values over thirty, at any scale. */
    private static Bins random(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int n = 1 + random.nextInt(12);
        double xUnit = seed % 7 == 0 ? Math.pow(10, random.nextInt(-100, 100)) : 1;
        double yUnit = seed % 7 == 0 ? Math.pow(10, random.nextInt(-100, 100)) : 1;
        double[] from = new double[n];
        double[] to = new double[n];
        double[] means = new double[n];
        for (int i = 0; i < n; i++) {
            from[i] = (i == 0 ? 0 : to[i - 1]) + (random.nextInt(8) == 0 ? xUnit : 0);
            to[i] = from[i] + xUnit * (seed % 3 == 0 ? Math.pow(10, random.nextDouble(-2, 2)) : 1);
            means[i] = yUnit
                    * switch (seed % 4) {
                        case 0 -> random.nextInt(3);
                        case 1 -> random.nextDouble();
                        case 2 -> Math.pow(10, random.nextDouble(-15, 15));
                        default -> random.nextDouble(-1, 1);
                    };
        }
        return Bins.ofMeans(from, to, means);
    }

    @Test
    void everyPromiseHoldsOnRandomBins() {
        for (int seed = 0; seed < Integer.getInteger("batten.seeds", 300); seed++) {
            Bins bins = random(seed);
            boolean periodic = seed % 5 < 2;
            Spline curve = periodic ? Splines.fromBins(bins, PERIODIC) : Splines.fromBins(bins);
            assertPromises(bins, curve, periodic, "seed " + seed);
        }
    }

    private static void assertPromises(Bins bins, Spline curve, boolean periodic, String name) {
        boolean signed = IntStream.range(0, bins.size()).anyMatch(i -> bins.mean(i) < 0);
        PieceTable table = tableOf(curve);
        for (int i = 0; i < bins.size(); i++) {
            Span span = bins.span(i);
            List<Piece> pieces = Piece.allIn(table, table.interval(span.from()));
            // Rounding is that of the curve within this bin, whatever its neighbours hold.
            double size = Math.max(
                    Math.abs(curve.value(span.to())),
                    pieces.stream()
                            .mapToDouble(p -> Math.abs(p.startValue()))
                            .max()
                            .orElseThrow());
            assertEquals(
                    bins.mean(i),
                    curve.integral(span.from(), span.to()) / (span.to() - span.from()),
                    1e-14 * size,
                    name); // The pieces themselves, before the clamp that would hide a fault.
            for (Piece piece : pieces) {
                for (int k = 0; k <= 4 && !signed; k++) {
                    double value = piece.startValue() + Joints.rise(piece, piece.width() * k / 4);
                    assertTrue(bins.mean(i) == 0 ? value == 0 : value >= -1e-13 * size, name);
                }
            }
        }
        Joints.assertC2(curve, periodic, name);
    }

    @Test
    void unitsAndOriginsDropOut() {
        for (int seed = 0; seed < 30; seed++) {
            double[] means = new SplittableRandom(seed)
                    .doubles(12, -1, 1)
                    .map(v -> v - 2)
                    .toArray();
            Spline plain = Splines.fromBins(Bins.ofMeans(MONTHS, means));
            Spline moved = Splines.fromBins(Bins.ofMeans(
                    Arrays.stream(MONTHS).map(day -> 1.7e9 + 86_400 * day).toArray(),
                    Arrays.stream(means).map(v -> 1.8e-9 * (v - 1000)).toArray()));
            assertEquals(
                    0,
                    largestError(plain, day -> moved.value(1.7e9 + 86_400 * day) / 1.8e-9 + 1000),
                    1e-6,
                    "seed " + seed);
        }
    }

    @Test
    void equalTotalsStayLevelOnRoundedEdges() {
        Spline curve = Splines.fromBins(Bins.ofTotals(steps(5, 1000, 0.1), new double[] {1, 1, 5, 1, 1}));
        assertEquals(10, curve.value(1000.19), 1e-9);
    }

    @Test
    void aLongTableKeepsItsSmallBinsAndHasNoSeams() {
        double[] edges = steps(1000, 0, 1);
        double w = 2 * Math.PI / 20;
        double[] means = meansOf(x -> 2 * x + Math.sin(w * x + 1) / w, edges);
        Bins wave = Bins.ofMeans(edges, means);
        Spline loop = Splines.fromBins(wave, PERIODIC.withExecutor(ForkJoinPool.commonPool()));
        assertPromises(wave, loop, true, "loop");
        assertEquals(0, largestError(loop, x -> 2 + Math.cos(w * x + 1)), 1e-4);
        assertEquals(100, loop.inflections().size());

        Arrays.setAll(means, i -> means[i] * Math.pow(0.9, i));
        Bins fading = Bins.ofMeans(edges, means);
        assertPromises(fading, Splines.fromBins(fading), false, "fading");
    }

    @Test
    void theEndsOfTheRangeOfDoubleWork() {
        Spline tiny = Splines.fromBins(Bins.ofMeans(steps(3, 0, 1e300), new double[] {1e-300, 5e-300, 2e-300}));
        assertEquals(5, tiny.integral(1e300, 2e300), 1e-13);
        Spline huge = Splines.fromBins(Bins.ofMeans(steps(3, 0, 1e-300), new double[] {1e300, 5e300, 2e300}));
        assertEquals(5, huge.integral(1e-300, 2e-300), 1e-13);
        assertRefused("overflow", List.of(), () -> unitBins(0, 1.7e308, 0));
    }

    private static void assertRefused(String code, List<Integer> indices, Executable call) {
        RefusalException refusal = assertThrows(RefusalException.class, call);
        assertEquals(code, refusal.diagnostic().code());
        assertEquals(indices, refusal.diagnostic().indices());
    }

    @Test
    void faultyBinsAreNamed() {
        double[] two = {1, 2};
        assertRefused("bins-overlap", List.of(1, 0), () -> Bins.ofMeans(new double[] {0, 0.5}, two, two));
        assertRefused("invalid-bin", List.of(1), () -> Bins.ofMeans(new double[] {0, 1, 1}, two));
        assertRefused("invalid-bin", List.of(0), () -> Bins.ofMeans(new double[] {Double.NaN, 1, 2}, two));
        assertRefused("not-finite", List.of(1), () -> unitBins(1, Double.NaN));
        assertRefused("unequal-lengths", List.of(), () -> Bins.ofTotals(two, two));
        assertRefused("too-few-points", List.of(), BinsTest::unitBins);
    }

    @Test
    void settingsThatWouldBeIgnoredAreRefused() {
        Bins bins = Bins.ofMeans(new double[] {0, 1, 2}, new double[] {1, 2});
        for (Fitter fitter : List.of(
                Splines.fitter("fair", "extra-knots", FitOptions.DEFAULTS),
                Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS.withCorners()),
                Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS.withEnds(End.NATURAL)))) {
            assertRefused("bins-unsupported", List.of(), () -> fitter.fitBins(bins));
        }
    }
}
