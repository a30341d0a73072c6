package dev.batten.contract;

import static dev.batten.contract.SerializationTest.STEP;
import static dev.batten.contract.SerializationTest.read;
import static dev.batten.contract.SerializationTest.write;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

/** A serialized spline is checked as it is read. */
class DamagedStreamTest {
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
}
