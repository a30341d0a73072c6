package dev.batten.contract;

import static dev.batten.contract.SerializationTest.STEP;
import static dev.batten.contract.SerializationTest.read;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.spline.Extrapolation;
import dev.batten.spline.Spline;
import java.io.InputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** A spline that release 1.0.0 serialized. */
class FirstSerialFormTest {
    /** The file is kept for good. It holds the exponential fit of STEP, with linear extrapolation. */
    @Test
    void theFirstSerialFormStillOpens() throws Exception {
        try (InputStream in = FirstSerialFormTest.class.getResourceAsStream("spline-1.ser")) {
            Spline spline = read(in.readAllBytes());
            assertArrayEquals(STEP.y(), Arrays.stream(STEP.x()).map(spline).toArray());
            assertEquals("exponential", spline.family().name());
            assertEquals(Extrapolation.LINEAR, spline.extrapolation());
            assertEquals(0.034041399888796155, spline.value(0.7), 1e-15);
        }
    }
}
