package dev.batten.app.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void progressShowsOnlyOnATerminalAndIsWiped() {
        for (boolean terminal : new boolean[] {true, false}) {
            ByteArrayOutputStream err = new ByteArrayOutputStream();
            try (Progress progress = new Progress(new PrintStream(err, true, UTF_8), terminal)) {
                progress.start("fitting", 4);
                progress.advance(1);
                progress.show();
            }
            String shown = err.toString(UTF_8);
            assertTrue(terminal ? shown.matches("(\rfitting 25%, \\d+ s)+\r +\r") : shown.isEmpty(), shown);
        }
    }
}
