package dev.batten.app.flags;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodFlagsTest {
    private static final String PEAK = "x,y\n0,0\n1,1\n2,0\n";
    private static final String NOISY = "x,y\n0,0\n1,1.05\n2,0.98\n3,2\n4,3.1\n5,3.05\n";

    private static Run fit(String table, String flags) {
        return Run.fit(table, (Object[]) flags.split(" "));
    }

    private static List<double[]> numbers(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> line.matches("\\d.*"))
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "pulse,auto",
        "spath-1969,auto",
        "spath-1986,auto",
        "semicircle,auto",
        "quarter-circle,'slope=50,auto'",
        "akima,auto",
        "fritsch-carlson,auto"
    })
    void kvasovsExamplesStayWithinTheirBars(String name, String ends, @TempDir Path folder) throws IOException {
        Path file = Run.example(name + ".csv");
        Path plot = folder.resolve("plot.svg");
        List<double[]> rows = numbers(file);
        for (String method : List.of("one-point", "three-point")) {
            double[] y = Run.of(
                            "fit",
                            file,
                            "--method",
                            method,
                            "--family",
                            "rational-quadratic",
                            "--ends",
                            ends,
                            "--tolerance-column",
                            "tolerance",
                            "--at",
                            file,
                            "--plot",
                            plot)
                    .reports("within tolerance: yes", "extra extrema 0, extra inflections 0")
                    .column(1);
            assertEquals(rows.size(), y.length);
            for (int i = 0; i < y.length; i++) {
                assertEquals(rows.get(i)[1], y[i], rows.get(i)[2]);
            }
            assertTrue(Files.readString(plot).contains(">tolerance<"));
        }
    }

    @Test
    void theGraphiteCurveFallsWithinFiveMillivolts() throws IOException {
        Path file = Run.published("functions/battery-graphite-ocp.csv");
        List<double[]> rows = numbers(file);
        double[] near = Run.of("fit", file, "--method", "taut", "--tolerance", 0.005, "--monotone", "--at", file)
                .column(1);
        assertEquals(rows.size(), near.length);
        for (int i = 0; i < near.length; i++) {
            assertEquals(rows.get(i)[1], near[i], 0.005);
        }
        double[] y = Run.of("fit", file, "--method", "taut", "--tolerance", 0.005, "--monotone", "--samples", 5000)
                .reports("extrema 0, inflections")
                .column(1);
        assertTrue(IntStream.range(1, y.length).allMatch(i -> y[i] <= y[i - 1]));
    }

    @Test
    void monotoneRisesOrNamesTheTwoLines() {
        double[] y = fit(NOISY, "--method taut --monotone --tolerance 0.1").column(1);
        assertTrue(IntStream.range(1, y.length).allMatch(i -> y[i] >= y[i - 1]));
        fit(NOISY, "--method taut --monotone --tolerance 0.01")
                .refused(1, "from line 3 (x = 1) to line 4 (x = 2)", "--monotone");
        fit("d,y\n2024-01-04,3\n2024-01-03,1\n2024-01-02,2\n2024-01-01,0\n", "--method taut --monotone --tolerance 0.1")
                .refused(1, "from line 4 (x = 2024-01-02) to line 3 (x = 2024-01-03)");
    }

    @Test
    void hyperbolicTensionMatchesItsClosedForm() {
        // Natural ends: S = x + M (sinh px / sinh p - x) / p^2 on [0, 1], and S'(1) = 0 fixes M.
        double p = 3;
        double expected = 0.5 - (Math.sinh(p / 2) / Math.sinh(p) - 0.5) / (p / Math.tanh(p) - 1);
        for (String tension : List.of("3", "3,3", "3:3", "0:3,3:0")) {
            double[] y = fit(PEAK, "--method tension --family hyperbolic --ends natural --at 0.5 --tension " + tension)
                    .column(1);
            assertEquals(expected, y[0], 1e-15, tension);
        }
    }

    @Test
    void listsAndSidesReachTheirIntervals() {
        FitOptions options = FitOptions.DEFAULTS
                .withTensions(new double[] {1, 1, 1}, new double[] {7, 7, 7})
                .withAlphas(new double[] {0.2, 0.5, 0.7});
        Spline spline = Splines.fitter("tension", "parabolic-exponential", options)
                .fit(Samples.of(new double[] {0, 1, 2, 3}, new double[] {0, 1, 0, 4}))
                .spline();
        assertArrayEquals(
                new double[] {spline.value(0.5), spline.value(2.5)},
                fit(
                                PEAK + "3,4\n",
                                "--method tension --family parabolic-exponential"
                                        + " --tension 1:7 --alpha .2,.5,.7 --at 0.5,2.5")
                        .column(1));
        fit(PEAK, "--method tension --tension 1,2,3").refused(1, "--tension has 3 entries for 2 intervals");
        fit(NOISY, "--method tension --tension auto").reports("extra extrema 0");
    }

    @Test
    void theColumnFollowsSortingMergingAndSeries() {
        String table = "s,e,x,y\na,0.5,2,0\nb,0.5,0,0\na,0.5,1,1\nb,0.5,1,1\na,0,1,1\nb,,1.5,\na,0.5,0,0\nb,0,2,0\n";
        String flags = "--method one-point --by s --tolerance-column e --samples 3";
        double[] y = fit(table, flags).column(2);
        assertEquals(1, y[1], "the merged row pins the peak of a");
        assertTrue(y[4] >= 0.5 && y[4] < 0.9);
        assertEquals(y[4], fit(table, flags + " --duplicates first").column(2)[1]);
        assertEquals(1, fit(table, flags + " --duplicates last").column(2)[1]);
        fit(table.replace("b,0.5,1", "b,,1"), flags).refused(1, "line 5, column 2", "no tolerance");
        fit(table.replace("b,0.5,1", "b,-1,1"), flags).refused(1, "line 5, column 2", "no tolerance");
    }

    @Test
    void aPercentageIsAShareOfY() {
        String table = "x,y,e\n0,100,1%\n1,200,1%\n2,100,1%\n";
        double peak = fit(table, "--method one-point --tolerance 1% --at 1").column(1)[0];
        assertTrue(peak >= 198 && peak < 200, "peak " + peak);
        assertEquals(peak, fit(table, "--method one-point --tolerance 2 --at 1").column(1)[0]);
        assertEquals(
                peak,
                fit(table, "--method one-point --tolerance-column e --at 1").column(1)[0]);
    }

    @Test
    void boundsPinnedEndsAndTheUnguardedScheme() {
        String dip = "x,y\n0,3\n1,1\n2,-0.05\n3,0.1\n4,2\n5,3\n";
        String flags = "--method three-point --tolerance 0.2 ";
        assertTrue(Arrays.stream(fit(dip, flags + "--lower 0 --upper 2.9")
                        .reports("beyond the bounds")
                        .column(1))
                .allMatch(y -> y >= 0 && y <= 2.9));
        fit(dip, flags + "--lower 0.2").refused(1, "line 4, at x = 2,", "--lower");
        assertArrayEquals(
                new double[] {1, 2}, fit(dip, flags + "--ends pinned --at 1,4").column(1));
        assertFalse(fit(dip, flags + "--unguarded")
                .rows()
                .equals(fit(dip, flags.strip()).rows()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tension 2 | --method hermite takes no --tension; leave it out or set --method to one of: tension
            --lower 0 | takes no --lower or --upper
            --method taut | give --tolerance
            --method taut --tolerance 1 --local | takes no --local
            --method taut --tolerance -1 | --tolerance has -1
            --method taut --tolerance 1 --tolerance-column 2 | not both
            --method taut --tolerance 1 --family cubic | --family cubic, which
            --method taut --tolerance 1 --lower 2 --upper 1 | --lower is 2
            --method tension --tension 1:2:3 | LEFT:RIGHT
            --method tension --tension 1 --tolerance 1 | --tension P or --tolerance
            --method tension --alpha 1 | --alpha has 1
            --method one-point --tolerance 1 --unguarded --lower 0 | --unguarded cannot keep --lower
            --method tension --alpha 0.3 | --family extra-knots has no inner knot for --alpha
            --ends pinned | takes no --ends pinned
            """)
    void refusalsNameFlags(String flags, String message) {
        fit(PEAK, flags).refused(2, message);
    }
}
