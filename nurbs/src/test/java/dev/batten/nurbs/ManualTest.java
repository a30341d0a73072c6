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
import java.util.Random;
import java.util.stream.Stream;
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
    void surfaces() {
        double[] places = {0, 0.3, 1};
        List<Spline> blends = Stream.of(new double[] {1, 0.2, 0}, new double[] {0, 0.8, 1})
                .map(y -> Splines.interpolate(places, y))
                .toList();
        Random random = new Random(10);
        List<Spline> coordinates = Stream.generate(() -> Splines.interpolate(
                        new double[] {0, random.nextDouble(0.1, 0.5), 0.7, 1},
                        random.doubles(4).toArray()))
                .limit(6)
                .toList();

        BSplineForm inW = BSplineForm.of(blends, 1e-9); // L_0, L_1, ...
        BSplineForm inU = BSplineForm.of(coordinates, 1e-6); // x_0, y_0, z_0, x_1, ...
        double[][][] net = new double[inW.knots().length - 4][inU.knots().length - 4][3];
        for (int k = 0; k < blends.size(); k++) {
            double[] blend = inW.coefficients(k);
            for (int axis = 0; axis < 3; axis++) {
                double[] section = inU.coefficients(3 * k + axis);
                for (int i = 0; i < blend.length; i++) {
                    for (int j = 0; j < section.length; j++) {
                        net[i][j][axis] += blend[i] * section[j];
                    }
                }
            }
        }
        NurbsSurface surface = NurbsSurface.of(3, inW.knots(), 3, inU.knots(), net);

        for (int trial = 0; trial < 300; trial++) {
            double w = random.nextDouble();
            double u = random.nextDouble();
            int axis = trial % 3;
            double expected = blends.get(0).value(w) * coordinates.get(axis).value(u)
                    + blends.get(1).value(w) * coordinates.get(3 + axis).value(u);
            assertEquals(expected, surface.point(w, u)[axis], 1e-13);
        }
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
                assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")), example);
            }
        }
    }
}
