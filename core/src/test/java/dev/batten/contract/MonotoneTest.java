package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What {@code monotone} does beyond the promises that every strategy is held to. */
class MonotoneTest {
    private static final FitOptions DEFAULTS = FitOptions.DEFAULTS;

    private static double[] steps(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    @Test
    void slopesAndCurvaturesMatchAnIndependentVersion() throws IOException {
        String text = new String(getClass().getResourceAsStream("monotone.txt").readAllBytes(), StandardCharsets.UTF_8);
        List<String> lines = text.lines().skip(1).toList();
        assertEquals(24, lines.size());
        for (String line : lines) {
            double[][] row = Stream.of(line.split(" \\| "))
                    .map(cells -> Stream.of(cells.split(" "))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            Spline spline = Splines.monotone(row[0], row[1]);
            for (int k = 0; k < row[0].length; k++) {
                assertEquals(row[2][k], spline.derivative(row[0][k]), 1e-10 * (1 + Math.abs(row[2][k])), line);
                assertEquals(row[3][k], spline.secondDerivative(row[0][k]), 1e-9 * (1 + Math.abs(row[3][k])), line);
            }
        }
    }

    @Test
    void theTableThatMakesTheDefaultJumpMovesByNoMoreThanItsBump() {
        double before =
                Splines.monotone(steps(6), new double[] {6, 4, 2, 2, 2, 5}).value(1.6);
        assertEquals(
                before,
                Splines.monotone(steps(6), new double[] {6 + 1e-9, 4, 2, 2, 2, 5})
                        .value(1.6),
                1e-9);
    }

    @Test
    void linesAreReproducedAndSmoothDataGetFourthOrder() {
        double[] x = new Random(1).doubles(9).sorted().toArray();
        Spline line = Splines.monotone(x, Arrays.stream(x).map(v -> 3 - 2 * v).toArray());
        new Random(2).doubles(50, x[0], x[8]).forEach(at -> assertEquals(3 - 2 * at, line.value(at), 1e-13));
        for (DoubleUnaryOperator f :
                List.<DoubleUnaryOperator>of(Math::exp, v -> Math.log(1 + v), v -> Math.atan(3 * v - 1.3))) {
            assertTrue(Math.log(error(f, 80) / error(f, 640)) / Math.log(8) > 3.7);
        }
    }

    private static double error(DoubleUnaryOperator f, int intervals) {
        double[] x = Arrays.stream(steps(intervals + 1))
                .map(i -> (i + 0.2 * Math.sin(i * i)) / intervals)
                .toArray();
        Spline spline = Splines.monotone(x, Arrays.stream(x).map(f).toArray());
        return new Random(3)
                .doubles(20_000, x[0], x[intervals])
                .map(at -> Math.abs(spline.value(at) - f.applyAsDouble(at)))
                .max()
                .orElseThrow();
    }

    @Test
    void aValueActsOnAtMostFiveIntervalsEachSide() {
        Random random = new Random(4);
        for (int trial = 0; trial < 300; trial++) {
            double[] y = random.doubles(24).map(r -> Math.exp(5 * r)).sorted().toArray();
            Spline before = Splines.monotone(steps(24), y);
            int moved = random.nextInt(24);
            y[moved] += random.nextGaussian();
            Spline after = Splines.monotone(steps(24), y);
            for (double at = 0.5; at < 23; at++) {
                assertTrue(Math.abs(at - moved) < 5 || before.value(at) == after.value(at), trial + " at " + at);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theKnotsAloneGiveTheBitsOfTheStoredPiecesInEveryKindOfCall(Tables kind) throws Exception {
        for (int seed = 0; seed < 30; seed++) {
            Samples samples = kind.make(seed).samples();
            Spline spline = Splines.monotone(samples.x(), samples.y());
            Spline stored = SerializationTest.read(SerializationTest.write(spline));
            double[] x = EvaluationTest.places(spline, seed);
            EvaluationTest.assertBatchesMatch(
                    spline.withExtrapolation(Extrapolation.LINEAR), stored.withExtrapolation(Extrapolation.LINEAR), x);
        }
    }

    @Test
    void unitsAndOriginChangeNothing() {
        for (int seed = 0; seed < 100; seed++) {
            Samples samples = Tables.INTEGER.make(seed).samples();
            Spline plain = Splines.monotone(samples.x(), samples.y());
            for (double[] units :
                    new double[][] {{1e-300, 1e300}, {1e300, 1e-300}, {1e300, 1e300}, {1e-300, 1e-300}, {0.1, -7}}) {
                Spline scaled = Splines.monotone(
                        Arrays.stream(samples.x()).map(v -> v * units[0]).toArray(),
                        Arrays.stream(samples.y()).map(v -> v * units[1]).toArray());
                Spline dated = Splines.monotone(
                        Arrays.stream(samples.x()).map(v -> 1.7e12 + 1000 * v).toArray(), samples.y());
                for (double at = 0.125; at < plain.domain().to(); at += 0.25) {
                    assertEquals(plain.value(at), scaled.value(at * units[0]) / units[1], 1e-11);
                    assertEquals(plain.value(at), dated.value(1.7e12 + 1000 * at), 1e-11);
                }
            }
        }
    }

    @Test
    void widthsAndValuesFromTheWholeRangeOfDoubleKeepTheContract() {
        Random random = new Random(6);
        for (int trial = 0; trial < 500; trial++) {
            int size = 2 + random.nextInt(8);
            double[] x = random.doubles(size, -320, 308)
                    .map(e -> Math.pow(10, e) * (random.nextBoolean() ? 1 : -1))
                    .sorted()
                    .toArray();
            double[] y = random.doubles(size, -320, 308)
                    .map(e -> Math.pow(10, e) * (random.nextInt(3) - 1))
                    .toArray();
            Contract contract = new Contract(Splines.monotone(x, y), Samples.of(x, y), "trial " + trial);
            contract.interpolates();
            contract.monotone();
        }
    }

    @Test
    void levelEndsThatTheDefaultRefusesAreMetAndItSaysSo() {
        double[] y = {0, 10, 14, 15};
        FitOptions level = DEFAULTS.withEnds(End.slope(0));
        Spline spline = Splines.monotone(steps(4), y, level);
        assertEquals(0, spline.derivative(0));
        assertEquals(0, spline.derivative(3), 1e-14);
        new Contract(spline, Samples.of(steps(4), y), "level ends").monotone();
        assertTrue(refusal(() -> Splines.interpolate(steps(4), y, level))
                .endsWith("; method 'monotone' and method 'tension' take it"));
        assertTrue(refusal(() -> Splines.interpolate(steps(4), y, DEFAULTS.withEnds(End.slope(-1))))
                .endsWith("automatic; method 'tension' takes it"));
    }

    @Test
    void everyEndInTheStatedRangeIsMetAndTheRestAreRefusedWithThatRange() {
        double[] x = {0, 2, 3, 5};
        for (double sign : new double[] {1, -1}) {
            // Both end chords have the slope 1 and the width 2.
            double[] y = {0, 2 * sign, 7 * sign, 9 * sign};
            for (double share = 0; share <= 1; share += 1.0 / 16) {
                double slope = sign * 9 * share;
                double second = sign * (-27 + 40.5 * share);
                Spline sloped = Splines.monotone(x, y, DEFAULTS.withEnds(End.slope(slope)));
                Spline bent = Splines.monotone(
                        x, y, DEFAULTS.withEnds(End.secondDerivative(second), End.secondDerivative(-second)));
                assertArrayEquals(
                        new double[] {slope, slope, second, -second},
                        new double[] {
                            sloped.derivative(0),
                            sloped.derivative(5),
                            bent.secondDerivative(0),
                            bent.secondDerivative(5)
                        },
                        1e-12);
                for (Spline spline : List.of(sloped, bent)) {
                    Contract contract = new Contract(spline, Samples.of(x, y), "share " + share);
                    contract.monotone();
                    contract.smooth(2);
                }
            }
        }
        double[] y = {0, 2, 7, 9};
        assertTrue(refusal(() -> Splines.monotone(x, y, DEFAULTS.withEnds(End.slope(9.1))))
                .contains("from 0.0 to 9.0"));
        assertTrue(refusal(() -> Splines.monotone(x, y, DEFAULTS.withEnds(End.slope(-0.1))))
                .contains("from 0.0 to 9.0"));
        assertTrue(refusal(() -> Splines.monotone(x, y, DEFAULTS.withEnds(End.secondDerivative(14))))
                .contains("too gentle there; give a value from -27.0 to 13.5"));
        assertTrue(refusal(() -> Splines.monotone(x, y, DEFAULTS.withEnds(End.NATURAL, End.secondDerivative(-14))))
                .contains("from -13.5 to 27.0"));
        assertTrue(refusal(() -> Splines.monotone(x, new double[] {1, 1, 2, 3}, DEFAULTS.withEnds(End.slope(1))))
                .contains("flat there; give 0"));
    }

    @Test
    void twoPointsWithTheirSecondDerivativesGiveTheParabola() {
        Spline spline =
                Splines.monotone(new double[] {1, 3}, new double[] {1, 9}, DEFAULTS.withEnds(End.secondDerivative(2)));
        assertEquals(1.7 * 1.7, spline.value(1.7), 1e-14);
    }

    @Test
    void aPeriodIsThePieceOfALongerTableThatRepeatsIt() {
        double[] cycle = {1, 4, 5, 2.5, 0.5};
        Spline open = Splines.monotone(
                steps(21), Arrays.stream(steps(21)).map(i -> cycle[(int) i % 5]).toArray());
        Spline closed =
                Splines.monotone(steps(6), new double[] {1, 4, 5, 2.5, 0.5, 1}, DEFAULTS.withEnds(End.PERIODIC));
        for (double at = 0; at <= 5; at += 0.125) {
            assertEquals(open.value(at + 10), closed.value(at), 1e-14);
        }
    }

    @Test
    void theInverseAndTheIntegralWork() {
        double[] x = {1, 2, 4, 5, 7};
        Spline square = Splines.monotone(x, Arrays.stream(x).map(v -> v * v).toArray());
        assertEquals(3, square.solve(9).get(0).from(), 1e-14);
        assertEquals((216 - 8) / 3.0, square.integral(2, 6), 1e-12);
    }

    private static String refusal(Runnable fit) {
        return assertThrows(SampleException.class, fit::run).getMessage();
    }

    @Test
    void theBoundsThatARefusalOffersAreTaken() {
        Random random = new Random(5);
        for (int k = 0; k < 200; k++) {
            double[] x = random.doubles(3).sorted().toArray();
            double[] y = random.doubles(3).toArray();
            DoubleFunction<End> end = k % 2 == 0 ? End::slope : End::secondDerivative;
            DoubleFunction<Spline> fit =
                    value -> Splines.monotone(x, y, FitOptions.DEFAULTS.withEnds(end.apply(value), End.AUTOMATIC));
            String range = assertThrows(SampleException.class, () -> fit.apply(1e30))
                    .getMessage()
                    .replaceFirst(".* from (.*), or .*", "$1");
            for (String bound : range.split(" to ", 2)) {
                double value = Double.parseDouble(bound);
                Spline spline = fit.apply(value);
                assertEquals(
                        value,
                        k % 2 == 0 ? spline.derivative(x[0]) : spline.secondDerivative(x[0]),
                        1e-9 * Math.abs(value));
            }
        }
    }
}
