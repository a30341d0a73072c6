package dev.batten.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a program gets from the library, against what the command line writes. */
class SameAsTheCommandTest {
    @Test
    void resamplingGivesTheSamePlacesAndBits() {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            double origin = seed % 3 == 0 ? 1.7e9 : -3;
            double digits = Math.pow(10, seed % 4 * 5);
            double[] x = IntStream.range(0, 6)
                    .mapToDouble(i -> Math.rint((origin + 2 * i + random.nextDouble()) * digits) / digits)
                    .toArray();
            double[] y = random.doubles(6).toArray();
            String table = IntStream.range(0, 6)
                    .mapToObj(i -> x[i] + "," + y[i] + "\n")
                    .collect(Collectors.joining());
            Spline spline = Splines.interpolate(x, y);
            int count = 2 + random.nextInt(200);
            Run run = Run.fit(table, "--samples", count);
            assertEquals(Samples.of(run.column(0), run.column(1)), spline.resample(count));
            assertArrayEquals(
                    Run.fit(table, "--step", 0.3).column(0), spline.domain().every(0.3));
        }
    }
}
