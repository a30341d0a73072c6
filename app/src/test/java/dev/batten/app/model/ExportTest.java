package dev.batten.app.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.app.Run;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Dxf;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What other programs make of exported fits. */
class ExportTest {
    @TempDir
    Path folder;

    private String python(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("python3", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(output);
        }
        return output;
    }

    private boolean pythonHas(String module) throws InterruptedException {
        try {
            python("import " + module);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private double[] documented(String marker, String expression, double[] x) throws IOException, InterruptedException {
        String lines = Pattern.compile("(?s)```python\\n(.*?)```")
                .matcher(Files.readString(Run.ROOT.resolve("docs/models.md")))
                .results()
                .map(block -> block.group(1))
                .filter(block -> block.contains(marker))
                .findFirst()
                .orElseThrow();
        return python(lines + "for x in " + Arrays.toString(x) + ": print(float(" + expression + "))")
                .lines()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void scipyReadsTheCoefficientsInTheDocumentedLines() throws IOException, InterruptedException {
        assumeTrue(pythonHas("scipy"), "python3 with SciPy is absent");
        Run run = Run.of("fit", Run.example("akima.csv"), "--coefficients", folder.resolve("akima-cubics.json"));
        assertArrayEquals(run.column(1), documented("PPoly", "curve(x)", run.column(0)), 1e-13);
    }

    @Test
    void theDocumentedEvaluatorReadsAModel() throws IOException, InterruptedException {
        assumeTrue(pythonHas("json"), "python3 is absent");
        Path file = folder.resolve("akima.json");
        for (String family : List.of("extra-knots", "rational-quadratic")) {
            Run run = Run.of("fit", Run.example("akima.csv"), "--family", family, "--samples", 400, "--save", file);
            assertArrayEquals(run.column(1), documented("def value", "value(spline, x, phi)", run.column(0)), 1e-13);
        }
    }

    @Test
    void roundedBreakpointsOnTimestampsCostNoAccuracy() throws IOException {
        Path file = folder.resolve("cubics.json");
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            // From half a second down to four doubles between two points.
            double step = Math.scalb(1.0, -1 - seed / 2);
            StringBuilder table = new StringBuilder("x,y\n");
            double y = 0;
            for (int i = 0; i < 10; i++) {
                y += Math.pow(random.nextDouble(), 12);
                table.append(1.7e9 + i * step + "," + y + "\n");
            }
            String method = seed % 2 == 0 ? "hermite" : "tension";
            Run run = Run.fit(table.toString(), "--method", method, "--samples", 500, "--coefficients", file);
            double[] x = run.column(0);
            double[] expected = run.column(1);
            JsonNode form = new JsonMapper().readTree(file).get("series").get(0);
            JsonNode breakpoints = form.get("breakpoints");
            int piece = 0;
            for (int i = 0; i < x.length; i++) {
                while (piece + 2 < breakpoints.size()
                        && breakpoints.get(piece + 1).asDouble() <= x[i]) {
                    piece++;
                }
                double value = 0;
                for (JsonNode power : form.get("coefficients")) {
                    value = value * (x[i] - breakpoints.get(piece).asDouble())
                            + power.get(piece).asDouble();
                }
                assertEquals(expected[i], value, 1e-14 * y, "seed " + seed + ", place " + i);
            }
        }
    }

    @Test
    void whatHasNoCoefficientsIsRefused() {
        Path file = folder.resolve("cubics.json");
        Run.of("fit", Run.example("akima.csv"), "--family", "hyperbolic", "--coefficients", file)
                .refused(1, "--family hyperbolic", "--family extra-knots");
        for (String power : List.of("e200", "e-200")) {
            Run.fit("x,y\n0,0\n1#,1\n2#,8\n3#,27\n".replace("#", power), "--coefficients", file)
                    .refused(1, "rescale");
        }
        assertFalse(Files.exists(file));
    }

    @Test
    void aDrawingHoldsEachSeries() throws IOException {
        String table = "x,a,b\n0,0,1\n1,0.1,3\n2,5,3.2\n4,5.1,0\n";
        Path file = folder.resolve("fit.dxf");
        for (String family : List.of("extra-knots", "hyperbolic")) {
            boolean exact = family.equals("extra-knots");
            Run run = Run.fit(table, "--y", "a,b", "--family", family, "--output", file, "--cad-tolerance", 1e-5);
            assertEquals(
                    List.of(),
                    run.reports("2 curves", exact ? "exact" : "(tolerance 0.00001)")
                            .rows());
            List<NurbsCurve> curves;
            try (InputStream in = Files.newInputStream(file)) {
                curves = Dxf.read(in).drawing().curves().stream()
                        .map(Drawing.Named::shape)
                        .toList();
            }
            Run values = Run.fit(table, "--y", "a,b", "--family", family, "--samples", 50);
            double[] x = values.column(1);
            double[] y = values.column(2);
            for (int i = 0; i < x.length; i++) {
                double[] point = Arrays.copyOf(curves.get(i / 50).point(x[i]), 2);
                assertArrayEquals(new double[] {x[i], y[i]}, point, exact ? 1e-13 : 1e-5);
            }
        }
        Path step = folder.resolve("fit.stp");
        Run.fit(table, "--output", step, "--unit", "m").reports("STEP: 1 curve, unit metre, exact");
        assertTrue(Files.readString(step).contains("B_SPLINE_CURVE_WITH_KNOTS"));
        Run.fit(table, "--output", step, "--samples", 5).refused(2, "whole curve");
    }
}
