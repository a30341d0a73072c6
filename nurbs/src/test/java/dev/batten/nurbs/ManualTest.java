package dev.batten.nurbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.cad.DxfDocument;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.cad.Step;
import dev.batten.nurbs.cad.Svg;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.spline.Spline;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Java examples of docs/nurbs.md and docs/cad.md. */
class ManualTest {
    @Test
    void curves() {
        NurbsCurve arc =
                NurbsCurve.bezier(new double[][] {{2, 0}, {2, 2}, {0, 2}}, new double[] {1, Math.sqrt(0.5), 1});
        double[] middle = arc.point(0.5); // 1.414, 1.414
        double curvature = arc.curvature(0.2); // 0.5
        List<NurbsCurve> halves = arc.withKnot(0.5).bezierPieces();

        assertArrayEquals(new double[] {Math.sqrt(2), Math.sqrt(2)}, middle, 1e-15);
        assertEquals(0.5, curvature, 1e-14);
        assertEquals(2, halves.size());
    }

    @Test
    void interpolation() {
        Points points = Points.open(new double[] {0, 2, 3, 1, -1}, new double[] {0, 0, 2, 4, 2});
        RationalFit fit = RationalInterpolator.defaults()
                .withParametrization(Parametrizations.installed().named("uniform"))
                .interpolate(points, new double[] {1, 7, 1, 7, 1});
        boolean positiveAsGiven = fit.passesExactTest(); // false
        double[] used = fit.assignedWeights(); // 1.08, 6.47, 3.19, 6.47, 1.08
        NurbsCurve curve = fit.curve();

        assertFalse(positiveAsGiven);
        assertArrayEquals(new double[] {1.08, 6.47, 3.19, 6.47, 1.08}, used, 0.005);
        assertTrue(curve.hasPositiveWeights());
    }

    @Test
    void reduction() {
        double[][] control = {{0, 0}, {1, 2}, {2, -1}, {3, 2}, {4, 0}};
        NurbsCurve quartic = NurbsCurve.bezier(control, new double[] {1, 1, 10, 1, 1});
        Reduction reduction = Reduction.of(quartic, 1e-3);
        int spans = reduction.curve().spans(); // 8
        double bound = reduction.bound(); // at most 1e-3

        assertEquals(8, spans);
        assertTrue(bound <= 1e-3);
    }

    @Test
    void exchange(@TempDir Path folder) throws IOException {
        Spline spline = Splines.interpolate(new double[] {0, 1, 2, 5}, new double[] {0, 0.7, 0.9, 1});
        Conversion graph = Conversion.of(spline, 1e-6); // exact, since the default family is polynomial
        Drawing drawing =
                Drawing.titled("Charge").withUnit(LengthUnit.MILLIMETRE).with("cell 1", graph.curve());

        try (Writer dxf = Files.newBufferedWriter(folder.resolve("charge.dxf"));
                Writer step = Files.newBufferedWriter(folder.resolve("charge.step"))) {
            Dxf.write(drawing, dxf);
            Step.write(drawing, step);
        }
        Dxf.Contents contents;
        try (InputStream in = Files.newInputStream(folder.resolve("charge.dxf"))) {
            contents = Dxf.read(in);
        }
        NurbsCurve again = contents.drawing().curves().get(0).shape();

        DxfDocument document;
        try (InputStream in = Files.newInputStream(folder.resolve("charge.dxf"))) {
            document = DxfDocument.read(in);
        }
        DxfDocument cubic = document.withSplines(entity ->
                Reduction.of(entity.curve(), 0.01 / entity.magnification()).curve());
        try (OutputStream out = Files.newOutputStream(folder.resolve("cubic.dxf"));
                Writer svg = Files.newBufferedWriter(folder.resolve("cubic.svg"))) {
            cubic.write(out);
            Svg.write(cubic.contents().drawing(), 0.01, svg);
        }

        assertEquals(-1, Files.mismatch(folder.resolve("charge.dxf"), folder.resolve("cubic.dxf")));
        assertTrue(Files.readString(folder.resolve("cubic.svg")).contains(" 5.0,1.0\"><title>cell 1</title>"));

        assertTrue(graph.isExact());
        assertArrayEquals(new double[] {1.5, spline.value(1.5)}, again.point(1.5), 1e-14);
    }

    @Test
    void thePagesShowTheseExamples() throws IOException {
        Path root = Path.of(System.getProperty("batten.root"));
        String source = Files.readString(root.resolve("nurbs/src/test/java/dev/batten/nurbs/ManualTest.java"));
        for (String page : List.of("docs/nurbs.md", "docs/cad.md")) {
            String[] parts = Files.readString(root.resolve(page)).split("```java");
            assertTrue(parts.length > 1);
            for (int j = 1; j < parts.length; j++) {
                String example = parts[j].substring(0, parts[j].indexOf("```"));
                // A loft is out of this module's sight, so the command line's tests run that example.
                assertTrue(
                        example.contains("Surface loft =")
                                || source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")),
                        example);
            }
        }
    }
}
