package dev.batten.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;

/** Damages a file in seeded ways, and demands a finite result or a one-line refusal each time. */
public final class Mutations {
    private static final List<String> PIECES = List.of(
            "", "-", ".", "0", "9", "e99", "e999", ",", " ", "\n", "\"", "[", "]", "{", "}", ":", "null", "x", "\0");

    private Mutations() {}

    public static void survive(String text, int trials, Object... args) {
        int accepted = 0;
        for (int seed = 0; seed < trials; seed++) {
            Random random = new Random(seed * 7919L);
            StringBuilder damaged = new StringBuilder(text);
            for (int edits = 1 + random.nextInt(2); edits > 0 && !damaged.isEmpty(); edits--) {
                int from = random.nextInt(damaged.length());
                int length = random.nextInt(random.nextInt(10) == 0 ? text.length() : 3);
                damaged.replace(from, from + length, PIECES.get(random.nextInt(PIECES.size())));
            }
            Run run = Run.withInput(damaged.toString().getBytes(UTF_8), args);
            String where = "seed " + seed + ": " + run.err() + damaged;
            assertFalse(run.err().contains("internal error") || run.err().contains("Exception"), where);
            assertFalse(run.out().contains("NaN") || run.out().contains("Infinity"), where);
            if (run.exit() == 0) {
                accepted++;
            } else {
                run.refused(run.exit(), "standard input");
            }
        }
        assertTrue(accepted > 0 && accepted < trials, accepted + " of " + trials + " were accepted");
    }
}
