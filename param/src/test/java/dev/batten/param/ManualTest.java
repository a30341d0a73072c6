package dev.batten.param;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("batten.root"));

    @Test
    void theExamplesRun() {
        double[] x = {0, 4, 8, 8.3, 7, 1, -0.2};
        double[] y = {0, -0.2, 0, 0.6, 3, 3.2, 2.6};
        Curve outline = Curve.through(Points.closed(x, y)); // or Points.open, and a third array for z
        double[] start = outline.point(0); // the parameter runs from 0 to 1
        double bend = outline.curvature(0.5); // positive for a left turn
        double[][] even = outline.points(outline.sampleByLength(100)); // even[0] is x, even[1] is y
        double[][] drawn = outline.points(outline.sampleWithin(0.001));
        Points marked = Points.closed(x, y).withCorners(0).withCornersAbove(100);
        CurveFitter byChord = CurveFitter.defaults()
                .withParametrization(Parametrizations.installed().named("chord"));
        CurveFit fit = byChord.fit(marked);
        List<String> remarks = fit.notes();
        Family family = Catalog.installed().families().named("extra-knots");
        CurveFitter turning = CurveFitter.turning(family); // the default
        CurveFitter stiff = CurveFitter.tensioned(family, 2.5); // or one tension for each interval
        CurveFitter smooth = CurveFitter.fair(0.01); // within that distance of every point
        CurveFitter boxed = CurveFitter.perCoordinate(Splines.fitter("hermite", "extra-knots", FitOptions.DEFAULTS));
        Points rising = Points.open(new double[] {0, 1, 3, 4}, new double[] {0, 2, 3, 6});
        Parametrization kvasov = Parametrizations.installed().named("shape-preserving");
        boolean proved = kvasov.provesMonotone(rising);
        Curve cubic = CurveFitter.tensioned(family, 0)
                .withParametrization(kvasov)
                .fit(rising)
                .curve();

        assertArrayEquals(new double[] {0, 0}, start);
        assertTrue(bend > 0 && proved);
        assertEquals(100, even[0].length);
        assertTrue(drawn[0].length > x.length);
        assertArrayEquals(new int[] {0}, fit.curve().corners());
        assertEquals(List.of(), remarks);
        assertEquals(List.of(), cubic.coordinates().get(1).extrema());
        for (CurveFitter fitter : List.of(turning, stiff, boxed)) {
            assertArrayEquals(new double[] {4, 6}, fitter.fit(rising).curve().point(1));
        }
        Points bowed = Points.open(new double[] {0, 1, 2}, new double[] {0, 0.004, 0});
        assertEquals(0.004, smooth.fit(bowed).largestDistance().orElseThrow(), 1e-15);
    }

    @Test
    void theManualShowsTheseExamples() throws IOException {
        String source = Files.readString(ROOT.resolve("param/src/test/java/dev/batten/param/ManualTest.java"))
                .replaceAll("\\s", "");
        List<String> blocks = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(ROOT.resolve("docs/curves.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(4, blocks.size());
        blocks.forEach(block -> assertTrue(source.contains(block.replaceAll("\\s", "")), block));
    }

    @Test
    void theExampleFilesHoldTheReportsPoints() throws IOException {
        for (var example : Shapes.REFERENCE.get("examples").properties()) {
            String name = Map.of("deBoor", "de-boor").getOrDefault(example.getKey(), example.getKey());
            double[][] rows = Files.readAllLines(ROOT.resolve("examples/data/curves/" + name + ".csv")).stream()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
            assertArrayEquals(Shapes.rows(example.getValue().get("points")), rows);
            assertEquals(
                    List.of(),
                    CurveFitter.defaults().fit(Shapes.points(false, rows)).faults());
        }
    }
}
