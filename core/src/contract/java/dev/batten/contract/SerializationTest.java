package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Splines;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SerializationTest {
    static final Samples STEP = Samples.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 0.125, 5, 5.25, 9});

    static byte[] write(Spline spline) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(spline);
        }
        return bytes.toByteArray();
    }

    static Spline read(byte[] bytes) throws IOException, ClassNotFoundException {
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
}
