package dev.batten.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.model.Models;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a program gets from the library, against what the command line writes. */
class SameAsTheCommandTest {
    @Test
    void aSplineEqualsItselfSavedOrSerializedAndNoOther(@TempDir Path folder) throws Exception {
        Set<Spline> all = new HashSet<>();
        for (String method : List.of("hermite", "monotone", "tension")) {
            for (String family : List.of("extra-knots", method.equals("monotone") ? "cubic" : "exponential")) {
                for (double last : new double[] {9, Math.nextUp(9.0), 1e300}) {
                    Samples samples =
                            Samples.of(new double[] {0, 1, 2, 3.5}, new double[] {-0.0, method.length(), 8.5, last});
                    Spline spline = Splines.fitter(method, family, FitOptions.DEFAULTS)
                            .fit(samples)
                            .spline();
                    assertTrue(all.add(spline));
                    Models.writeSpline(spline, folder.resolve("model.json"));
                    assertTrue(all.contains(Models.readSpline(folder.resolve("model.json"))), method + " " + family);
                    Spline held = spline.withExtrapolation(Extrapolation.HOLD);
                    assertNotEquals(spline, held);
                    assertEquals(held, SerialFormsTest.read(SerialFormsTest.write(held)));
                }
            }
        }
        double[] x = {0, 1};
        assertNotEquals(Splines.fromSlopes(x, x, x), Splines.fromSlopes(x, x, new double[2]));
    }

    @Test
    void aCompactSplineEqualsTheCommandsModel(@TempDir Path folder) throws IOException {
        Spline spline = Splines.monotone(new double[] {0, 1, 2, 3}, new double[] {1, 2, 4, 7});
        Run.fit("0,1\n1,2\n2,4\n3,7\n", "--method", "monotone", "--save", folder.resolve("model.json"))
                .rows();
        assertEquals(Set.of(spline), Set.of(Models.readSpline(folder.resolve("model.json"))));
    }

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
