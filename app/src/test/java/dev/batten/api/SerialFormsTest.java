package dev.batten.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.RationalInterpolator;
import dev.batten.nurbs.WeightRepair;
import dev.batten.param.Curve;
import dev.batten.param.CurveFitter;
import dev.batten.param.Points;
import dev.batten.spline.Spline;
import dev.batten.surface.Loft;
import dev.batten.surface.LoftEnd;
import dev.batten.surface.Section;
import dev.batten.surface.Surface;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The files hold the first serial forms of the values made here. They must open for good, and are never rewritten. */
class SerialFormsTest {
    private static final double[] X = {1, 0, -1, 0};
    private static final double[] Y = {0, 1.375, 0, -1};

    static Curve loop() {
        return Curve.through(Points.closed(X, Y).withCorners(2));
    }

    static NurbsCurve quarterCircle() {
        return NurbsCurve.bezier(
                new double[][] {{1.375, 0}, {1.375, 1.375}, {0, 1.375}}, new double[] {1, Math.sqrt(0.5), 1});
    }

    static Surface tube(String method) {
        return Loft.defaults()
                .withMethod(method)
                .fit(IntStream.range(0, 4)
                        .mapToObj(i -> Section.closed(X, Y, new double[] {i, i, i, i}))
                        .toList())
                .surface();
    }

    /** The inverse of x^2. */
    static DoubleUnaryOperator root() {
        return Splines.fromSlopes(new double[] {1, 3}, new double[] {1, 9}, new double[] {2, 6})
                .inverse();
    }

    @Test
    void theFirstFormsStillOpen() throws Exception {
        Curve curve = (Curve) read(kept("curve"));
        assertTrue(curve.isClosed());
        assertArrayEquals(new int[] {2}, curve.corners());
        assertArrayEquals(new double[][] {X, Y}, curve.points(Arrays.copyOf(curve.knots(), 4)));
        assertEquals(quarterCircle(), read(kept("nurbs-curve")));
        assertEquals(1.5, ((DoubleUnaryOperator) read(kept("function"))).applyAsDouble(2.25), 1e-15);
        for (String kind : List.of("surface-blended", "surface-net")) {
            Surface tube = (Surface) read(kept(kind));
            assertTrue(tube.isClosedInU() && !tube.isClosedInW());
            double[] w = tube.stations();
            assertArrayEquals(new double[] {1, 0, 1.5}, tube.point((w[1] + w[2]) / 2, 0), 1e-3, kind);
        }
    }

    @Test
    void curvesComeBackWithTheSameBits() throws Exception {
        List<Family> families = Catalog.installed().families().all().stream()
                .filter(family -> family.traits().containsAll(Traits.SHAPING))
                .toList();
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double[][] axes = new double[2 + seed % 2][];
            Arrays.setAll(axes, axis -> random.doubles(7).toArray());
            Points points = seed % 3 == 0 ? Points.closed(axes) : Points.open(axes);
            Curve curve = CurveFitter.turning(families.get(seed % families.size()))
                    .fit(points.withCorners(3))
                    .curve();
            Curve copy = (Curve) read(write(curve));
            double[] t = curve.domain().evenly(50);
            assertArrayEquals(curve.points(t), copy.points(t));
            assertArrayEquals(curve.corners(), copy.corners());
            assertEquals(curve.coordinates(), copy.coordinates());
            assertEquals(curve.length(), copy.length());

            // Weights as uneven as these, unrepaired, put poles on most curves.
            NurbsCurve nurbs = RationalInterpolator.defaults()
                    .withRepair(seed % 2 == 0 ? WeightRepair.NONE : WeightRepair.SHIFT)
                    .interpolate(points, random.doubles(7, -4, 4).map(Math::exp).toArray())
                    .curve();
            NurbsCurve back = (NurbsCurve) read(write(nurbs));
            assertEquals(nurbs, back);
            for (double u : nurbs.domain().evenly(20)) {
                assertArrayEquals(nurbs.point(u), back.point(u));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point", "net"})
    void surfacesComeBackWithTheSameBits(String method) throws Exception {
        for (int seed = 0; seed < 4; seed++) {
            Random random = new Random(seed);
            List<Section> sections = new ArrayList<>();
            for (int i = 0; i < 5; i++) {
                double radius = 1 + random.nextDouble();
                double[] x = Arrays.stream(X).map(v -> v * radius).toArray();
                double[] z = {i, i, i, i};
                sections.add(seed % 2 == 0 ? Section.closed(x, Y, z).withCorners(1) : Section.open(x, Y, z));
            }
            Loft loft = Loft.defaults().withMethod(method).withTolerance(0.05);
            if (seed > 1 && method.equals("tension")) {
                loft = loft.withFamily(Catalog.installed().families().named("hyperbolic"))
                        .withEnds(LoftEnd.NATURAL, LoftEnd.slope(0, 0, 4));
            }
            Surface surface = loft.fit(sections).surface();
            Surface copy = (Surface) read(write(surface));
            assertArrayEquals(surface.creases(), copy.creases());
            assertEquals(surface.flaws().toString(), copy.flaws().toString());
            for (double w : surface.wDomain().evenly(9)) {
                for (double u : surface.uDomain().evenly(9)) {
                    assertArrayEquals(surface.point(w, u), copy.point(w, u));
                    assertArrayEquals(surface.normal(w, u), copy.normal(w, u));
                }
            }
        }
    }

    @Test
    void theFunctionsOfASplineTravel() throws Exception {
        Spline spline = Splines.interpolate(new double[] {0, 1, 2, 5}, new double[] {0, 0.7, 0.9, 1});
        for (DoubleUnaryOperator function : List.of(
                spline.inverse(),
                spline.antiderivative(),
                spline.derivativeFunction(),
                spline.secondDerivativeFunction())) {
            assertEquals(function.applyAsDouble(0.8), ((DoubleUnaryOperator) read(write(function))).applyAsDouble(0.8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"curve", "nurbs-curve", "surface-blended", "surface-net", "function"})
    void aNumberTurnedToNaNIsRefused(String kind) throws Exception {
        assertThrows(InvalidObjectException.class, () -> read(replaced(kept(kind), bytes(1), bytes(Double.NaN))));
    }

    @Test
    void aCurveChecksItsOwnFields() throws Exception {
        byte[] stream = write(loop());
        // The stream ends with the last corner.
        stream[stream.length - 1] = 9;
        assertEquals(
                "cannot read the curve: corner 0 is at knot 9; give rising knots from 0 to 3",
                assertThrows(InvalidObjectException.class, () -> read(stream)).getMessage());
    }

    @ParameterizedTest
    @ValueSource(classes = {Curve.class, Surface.class, NurbsCurve.class})
    void aStreamCannotGoRoundTheProxy(Class<?> type) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(type);
        }
        byte[] stream = bytes.toByteArray();
        // A class with no fields and an instance of it differ in this tag alone.
        stream[4] = ObjectOutputStream.TC_OBJECT;
        assertTrue(assertThrows(InvalidObjectException.class, () -> read(stream))
                .getMessage()
                .endsWith("checked form"));
    }

    private static byte[] bytes(double value) {
        return ByteBuffer.allocate(Double.BYTES).putDouble(value).array();
    }

    private static byte[] replaced(byte[] stream, byte[] from, byte[] to) {
        var latin = StandardCharsets.ISO_8859_1;
        return new String(stream, latin)
                .replace(new String(from, latin), new String(to, latin))
                .getBytes(latin);
    }

    private static byte[] kept(String kind) throws IOException {
        try (InputStream in = SerialFormsTest.class.getResourceAsStream(kind + "-1.ser")) {
            return in.readAllBytes();
        }
    }

    static byte[] write(Object value) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        return bytes.toByteArray();
    }

    static Object read(byte[] bytes) throws IOException, ClassNotFoundException {
        return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }
}
