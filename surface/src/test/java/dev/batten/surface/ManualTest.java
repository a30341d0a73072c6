package dev.batten.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void theExamplesRun() throws IOException {
        List<Section> sections = List.of(
                Section.point(0, 0, 0), // a nose
                Section.closed(new double[] {2, 2, 2, 2}, new double[] {1, 0, -1, 0}, new double[] {0, 1, 0, -1}),
                Section.closed(new double[] {6, 6, 6}, new double[] {0, 0.5, -0.5}, new double[] {0.6, -0.3, -0.3}));
        Surface body = Surface.through(sections);
        double[] point = body.point(2, 0); // {2, 1, 0}: here w is x, and u runs from 0 to 1
        double[] normal = body.normal(4, 0.25); // outward; see also derivativeW and derivativeU
        Grid grid = body.grid(200, 100, ForkJoinPool.commonPool());
        Mesh mesh = Mesher.grid(100, 100).withCaps().mesh(body);
        double volume = mesh.volume().orElseThrow();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        mesh.writeStl(out, "pod"); // any OutputStream; or writeObj
        Loft loft = Loft.defaults()
                .withMethod("three-point")
                .withTolerance(0.01)
                .withEnds(LoftEnd.NATURAL, LoftEnd.slope(1, 0, 0))
                .withSpacing(Spacing.AUTOMATIC, Spacing.CHORD_LENGTH);
        LoftFit fit = loft.fit(sections);
        double miss = fit.deviation(); // the furthest that any point is from the surface
        Flaws flaws = fit.surface().flaws(); // crossings(), reversal() and overshoot(axis)
        double[] stations = {0, 4, 8};
        double[] waterlines = {0, 0.5, 1};
        double[][] halfBreadths = {{Double.NaN, 0, 0.9}, {0, 1, 1.3}, {Double.NaN, 0, 0}};
        Loft net = Loft.defaults().withMethod("net");
        Surface half = net.fit(Offsets.of(stations, waterlines, halfBreadths).sections())
                .surface();
        Mesh hull = Mesher.grid(100, 100).withMirror(1).withCaps().mesh(half); // mirrored in y
        Displacement afloat = hull.displacement(0.6).orElseThrow(); // volume(), centre() and two areas
        List<double[][]> frame = hull.cut(0, 2.5); // the polylines at x = 2.5

        assertArrayEquals(new double[] {2, 1, 0}, point);
        assertTrue(normal[2] > 0.9);
        assertArrayEquals(new double[3], grid.point(0, 7));
        assertEquals(Stl.watertightVolume(mesh), volume, 1e-5);
        assertEquals(84 + 50 * mesh.triangleCount(), out.size());
        assertTrue(miss > 0 && miss <= 0.01);
        assertEquals(List.of(), flaws.crossings());
        assertTrue(afloat.volume() < hull.volume().orElseThrow() / 2);
        assertEquals(1, frame.size());
    }

    @Test
    void theManualShowsTheseExamples() throws IOException {
        String source = Files.readString(
                        Bodies.ROOT.resolve("surface/src/test/java/dev/batten/surface/ManualTest.java"))
                .replaceAll("\\s", "");
        List<String> blocks = Pattern.compile("(?s)```java(.*?)```")
                .matcher(Files.readString(Bodies.ROOT.resolve("docs/surfaces.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(3, blocks.size());
        blocks.forEach(block -> assertTrue(source.contains(block.replaceAll("\\s", "")), block));
    }
}
