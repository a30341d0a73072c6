package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    private static final Samples STEP = Samples.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 0.125, 5, 5.25, 9});

    private static byte[] write(Spline spline) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(spline);
        }
        return bytes.toByteArray();
    }

    private static Spline read(byte[] bytes) throws IOException, ClassNotFoundException {
        return (Spline) new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
    }

    @ParameterizedTest
    @MethodSource("dev.batten.contract.HermiteContractTest#families")
    void aSplineComesBackWithTheSameBits(String family) throws Exception {
        for (Tables kind : Tables.values()) {
            for (int seed = 0; seed < 20; seed++) {
                Spline spline = Splines.fitter("hermite", family, FitOptions.DEFAULTS)
                        .fit(kind.make(seed).samples())
                        .spline()
                        .withExtrapolation(Extrapolation.HOLD);
                Spline copy = read(write(spline));
                double[] x = new Random(seed)
                        .doubles(50, spline.domain().from(), spline.domain().to())
                        .toArray();
                assertArrayEquals(
                        Arrays.stream(x).map(spline).toArray(),
                        Arrays.stream(x).map(copy).toArray());
                assertArrayEquals(spline.rightTensions(), copy.rightTensions());
                assertEquals(Extrapolation.HOLD, copy.extrapolation());
            }
        }
    }

    /** The file is kept for good. It holds the exponential fit of STEP, with linear extrapolation. */
    @Test
    void theFirstSerialFormStillOpens() throws Exception {
        try (InputStream in = SerializationTest.class.getResourceAsStream("spline-1.ser")) {
            Spline spline = read(in.readAllBytes());
            assertArrayEquals(STEP.y(), Arrays.stream(STEP.x()).map(spline).toArray());
            assertEquals("exponential", spline.family().name());
            assertEquals(Extrapolation.LINEAR, spline.extrapolation());
            assertEquals(0.034041399888796155, spline.value(0.7), 1e-15);
        }
    }

    @Test
    void aDamagedStreamIsRefusedByName() throws Exception {
        String good = new String(write(Splines.interpolate(STEP.x(), STEP.y())), StandardCharsets.ISO_8859_1);
        String three =
                new String(ByteBuffer.allocate(16).putDouble(3).putDouble(4).array(), StandardCharsets.ISO_8859_1);
        refused(good.replace(three, three.substring(8) + three.substring(0, 8)), "'knots' cannot have 3.0 at entry 4");
        refused(good.replace("extra-knots", "extra-spots"), "no family is named 'extra-spots'");
    }

    private static void refused(String stream, String words) {
        byte[] bytes = stream.getBytes(StandardCharsets.ISO_8859_1);
        String message =
                assertThrows(InvalidObjectException.class, () -> read(bytes)).getMessage();
        assertTrue(message.contains(words), message);
    }

    private record Portable(String name) implements Family, Serializable {
        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
        }

        @Override
        public double phi(int derivative, double t, double s, double p) {
            return Catalog.installed().families().named("rational-linear").phi(derivative, t, s, p);
        }
    }

    @Test
    void aSerializableFamilyTravelsWithItsSpline() throws Exception {
        Spline spline = Catalog.installed()
                .with(new Portable("mine"))
                .fitter("hermite", "mine", FitOptions.DEFAULTS)
                .fit(STEP)
                .spline();
        assertFalse(spline.isPolynomial());
        assertEquals(spline.value(0.7), read(write(spline)).value(0.7));
    }
}
