package dev.batten.lookup;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class LookupTableTest {
    private static final double[] X = {0, 1, 2, 3};
    private static final double[][] CORNER = {{0, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 5, 9}, {0, 1, 9, 10}};

    /** This is 1 + 2x + 3y + xy, which is its own tangent along each axis. */
    private static final LookupTable TWISTED =
            LookupTable.of(new double[] {0, 2}, new double[] {0, 1}, new double[][] {{1, 4}, {5, 10}});

    @Test
    void eachAxisHasItsOwnRule() {
        assertEquals(
                "outside-data",
                refusal(() -> TWISTED.value(3, 0.5)).diagnostic().code());
        refusal(() -> TWISTED.value(Double.NaN, 0.5));
        LookupTable linear = TWISTED.withExtrapolation(0, Extrapolation.LINEAR);
        assertEquals(10, linear.value(3, 0.5), 1e-14);
        refusal(() -> linear.value(3, 2));
        assertEquals(13, linear.withExtrapolation(1, Extrapolation.HOLD).value(3, 2), 1e-14);
        assertEquals(8.5, linear.withExtrapolation(1, Extrapolation.PERIODIC).value(3, -1.75), 1e-14);
        assertEquals(Double.NaN, linear.withExtrapolation(1, Extrapolation.NAN).value(3, 2));
        assertEquals(Double.NaN, linear.value(Double.NaN, 0.5));
        assertEquals(Extrapolation.ERROR, linear.extrapolation(1));

        LookupTable both = TWISTED.withExtrapolation(Extrapolation.LINEAR);
        double[] gradient = new double[2];
        double[][] hessian = new double[2][2];
        both.gradient(new double[] {-1, 4}, gradient);
        both.hessian(new double[] {-1, 4}, hessian);
        assertEquals(7, both.value(-1, 4), 1e-13);
        assertArrayEquals(new double[] {6, 2}, gradient, 1e-13);
        assertArrayEquals(new double[] {0, 1}, hessian[0], 1e-13);
        both.withExtrapolation(0, Extrapolation.HOLD).gradient(new double[] {-1, 4}, gradient);
        assertArrayEquals(new double[] {0, 3}, gradient, 1e-13);
    }

    @Test
    void solvingFindsPointsAndLevelStretches() {
        assertEquals(
                1.2,
                TWISTED.solve(0, 5.5, new double[] {Double.NaN, 0.5}).get(0).from(),
                1e-14);
        assertEquals(List.of(), TWISTED.solve(0, 50, new double[] {0, 0.5}));
        LookupTable corner = LookupTable.of(X, X, CORNER);
        assertEquals(List.of(new Span(0, 2)), corner.solve(1, 0, new double[] {1, 0}));
        assertEquals(List.of(new Span(2, 2)), corner.solve(1, 5, new double[] {2, 0}));
        assertEquals(List.of(), corner.withExtrapolation(Extrapolation.NAN).solve(1, 5, new double[] {9, 0}));
    }

    @Test
    void solvingMissesNoCrossing() {
        for (long seed = 0; seed < 60; seed++) {
            RandomGrid grid = RandomGrid.of(2 + (int) (seed % 2), seed, 1);
            LookupTable table = grid.fit();
            double[] point = grid.anyPoint(new SplittableRandom(seed));
            double own = point[1];
            double value = table.value(point);
            List<Span> found = table.solve(1, value, point);
            assertTrue(
                    found.stream().anyMatch(span -> own > span.from() - 1e-6 && own < span.to() + 1e-6),
                    "seed " + seed);
            for (Span span : found) {
                point[1] = span.from();
                assertEquals(value, table.value(point), 1e-13 * grid.size());
            }
            double end = grid.axes()[1][grid.axes()[1].length - 1];
            for (int i = 0; i < 500; i++) {
                double from = end * (i / 500.0);
                double to = end * ((i + 1) / 500.0);
                point[1] = from;
                double miss = table.value(point) - value;
                point[1] = to;
                assertTrue(
                        miss * (table.value(point) - value) >= 0
                                || found.stream().anyMatch(span -> span.to() >= from && span.from() <= to),
                        "seed " + seed);
            }
        }
    }

    @Test
    void batchesOnManyThreadsGiveTheBitsOfSingleQueries() {
        RandomGrid grid = RandomGrid.of(3, 3, 1);
        LookupTable table = grid.fit();
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> points =
                Stream.generate(() -> grid.anyPoint(random)).limit(20_000).toList();
        double[][] inputs = new double[3][];
        Arrays.setAll(
                inputs, k -> points.stream().mapToDouble(point -> point[k]).toArray());
        double[][] out = new double[3][points.size()];
        table.values(inputs, out[0]);
        table.derivatives(2, inputs, out[1]);
        table.secondDerivatives(0, 1, inputs, out[2]);
        IntStream.range(0, points.size()).parallel().forEach(i -> {
            double[] gradient = new double[3];
            double[][] hessian = new double[3][3];
            table.gradient(points.get(i), gradient);
            table.hessian(points.get(i), hessian);
            assertEquals(out[0][i], table.value(inputs[0][i], inputs[1][i], inputs[2][i]));
            assertEquals(out[1][i], gradient[2]);
            assertEquals(out[2][i], hessian[1][0]);
        });
    }

    @Test
    void queriesAllocateNothing() throws ReflectiveOperationException {
        // The module does not read the management API, so it is reached by name.
        Object threads = Class.forName("java.lang.management.ManagementFactory")
                .getMethod("getThreadMXBean")
                .invoke(null);
        var allocated = Class.forName("com.sun.management.ThreadMXBean").getMethod("getCurrentThreadAllocatedBytes");
        for (int d = 2; d <= 4; d++) {
            RandomGrid grid = RandomGrid.of(d, 0, 1);
            LookupTable table = grid.fit().withExtrapolation(Extrapolation.LINEAR);
            double[] point = grid.anyPoint(new SplittableRandom(1));
            double[][] out = new double[d][d];
            double sum = table.value(point);
            long before = (Long) allocated.invoke(threads);
            for (int i = 0; i < 10_000; i++) {
                point[0] = i / 100.0;
                sum += table.value(point);
                table.gradient(point, out[0]);
                table.hessian(point, out);
            }
            assertTrue((Long) allocated.invoke(threads) - before < 40_000 && Double.isFinite(sum));
        }
    }

    @Test
    void theWholeRangeOfDoubleIsAnswered() {
        double most = Double.MAX_VALUE;
        double[] wide = {-most, 0, 1e290, most};
        double[] narrow = {0, Double.MIN_VALUE * 8, Double.MIN_VALUE * 24};
        double[][] f = {{-most, most, 1e-300}, {-0.0, most, -most}, {Double.MIN_VALUE, 0, most}, {1, 2, 3}};
        for (boolean peaks : new boolean[] {false, true}) {
            LookupTable table = LookupTable.of(wide, narrow, f, LookupOptions.DEFAULTS.withPeaks(peaks));
            for (int node = 0; node < 12; node++) {
                assertEquals(f[node / 3][node % 3], table.value(wide[node / 3], narrow[node % 3]));
            }
            double[] gradient = new double[2];
            for (int i = 0; i <= 24; i++) {
                double[] point = {most * (i / 12.0 - 1), Double.MIN_VALUE * i};
                table.gradient(point, gradient);
                assertTrue(Double.isFinite(table.value(point))
                        && !Double.isNaN(gradient[0])
                        && !Double.isNaN(gradient[1]));
            }
        }
    }

    @Test
    void stepsFarApartStillGiveARisingTable() throws Exception {
        for (int d = 2; d <= 4; d++) {
            double[][] axes = new double[d][];
            Arrays.setAll(
                    axes, k -> k % 2 == 0 ? new double[] {-1, 0, 1e-29, 3e-29, 1} : new double[] {-1, 0, 1e-29, 1});
            SplittableRandom random = new SplittableRandom(d);
            RandomGrid grid = new RandomGrid(axes, new double[0], false, -1, 0, 1);
            double[] f = grid.nodes().stream()
                    .mapToDouble(index -> Arrays.stream(index).sum() + random.nextDouble())
                    .toArray();
            LookupTable table = read(bytes(LookupTable.of(axes, f)));
            for (int i = 0; i < 2000; i++) {
                double[] point = grid.anyPoint(random);
                double value = table.value(point);
                point[i % d] = Math.min(1, point[i % d] + 0.1 * Math.abs(point[i % d]));
                assertTrue(table.value(point) >= value - 1e-13);
            }
        }
    }

    @Test
    void badTablesAreRefusedByPlaceAndValue() {
        double[] two = {0, 1};
        refused("node 2 of axis 1 is 1.0", () -> LookupTable.of(new double[][] {two, {0, 1, 1}}, new double[6]));
        refused("axis 0 has only one node", () -> LookupTable.of(new double[][] {{0}, two}, new double[2]));
        refused("2 to 4 inputs, not 1", () -> LookupTable.of(new double[][] {two}, two));
        refused("3 values for a grid of 2 x 2", () -> LookupTable.of(new double[][] {two, two}, new double[3]));
        refused("[1.0, 0.0] is NaN", () -> LookupTable.of(two, two, new double[][] {two, {Double.NaN, 0}}));
        refused("under 1e-30", () -> LookupTable.of(new double[][] {two, {0, 1e-31, 1}}, new double[6]));
        refused("widen the bounds", () -> LookupTable.of(X, X, CORNER, LookupOptions.DEFAULTS.withBounds(0, 9)));
        refused("free axis", () -> LookupTable.of(X, X, CORNER, LookupOptions.DEFAULTS.withFreeAxes(2)));
        double[] many = IntStream.range(0, 100_000).asDoubleStream().toArray();
        refused("limit for 4 inputs is 250000", () -> LookupTable.of(new double[][] {many, many, many, many}, two));
        assertThrows(IllegalArgumentException.class, () -> TWISTED.value(0, 0, 0));
        assertThrows(IllegalArgumentException.class, () -> TWISTED.values(new double[][] {two, X}, new double[2]));
    }

    @Test
    void aTableKeepsNoArrayOfItsCallers() {
        double[][] axes = {{0, 1}, {0, 1}};
        double[] values = {0, 1, 2, 3};
        LookupTable table = LookupTable.of(axes, values);
        axes[0][1] = 5;
        values[3] = 0;
        table.nodes(1)[1] = 7;
        assertEquals(3, table.value(1, 1));
    }

    @Test
    void serializationKeepsEveryBit() throws Exception {
        for (long seed = 0; seed < 42; seed++) {
            RandomGrid grid = RandomGrid.of(2 + (int) (seed % 11 % 3), seed, 6);
            LookupTable table = grid.fit().withExtrapolation(1, Extrapolation.HOLD);
            LookupTable copy = read(bytes(table));
            SplittableRandom random = new SplittableRandom(seed);
            for (int i = 0; i < 50; i++) {
                double[] point = grid.anyPoint(random);
                point[1] *= 1.2;
                assertEquals(table.value(point), copy.value(point));
            }
        }
    }

    /** The file holds (x - 1.5)^2 + xy on x = 0, 1, 2, 4 and y = 0, 3, with x free, y linear beyond, and above -1. */
    @Test
    void theFirstSerialFormStillOpens() throws Exception {
        try (InputStream in = Objects.requireNonNull(getClass().getResourceAsStream("table-1.ser"))) {
            LookupTable table = read(in.readAllBytes());
            assertEquals(0, table.value(1.5, 0), 1e-14);
            assertEquals(17.25, table.value(3, 5), 1e-13);
            refusal(() -> table.value(5, 0));
        }
    }

    @Test
    void damagedDerivativesAreRefused() throws IOException {
        byte[] sound = bytes(TWISTED);
        // The slope in y at the origin is 3, in units of 8.
        int at = IntStream.range(0, sound.length - 8)
                .filter(i -> ByteBuffer.wrap(sound).getDouble(i) == 0.375)
                .findFirst()
                .orElseThrow();
        for (double damage : new double[] {Double.NaN, 50}) {
            ByteBuffer.wrap(sound).putDouble(at, damage);
            assertThrows(InvalidObjectException.class, () -> read(sound));
        }
    }

    private static byte[] bytes(LookupTable table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(table);
        }
        return bytes.toByteArray();
    }

    private static LookupTable read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return (LookupTable) in.readObject();
        }
    }

    private static RefusalException refusal(Executable work) {
        return assertThrows(RefusalException.class, work);
    }

    private static void refused(String part, Executable work) {
        String message = String.valueOf(refusal(work).getMessage());
        assertTrue(message.contains(part), message);
    }
}
