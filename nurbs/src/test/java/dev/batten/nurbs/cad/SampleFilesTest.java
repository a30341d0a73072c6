package dev.batten.nurbs.cad;

import static dev.batten.nurbs.Fixtures.cases;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Splines;
import dev.batten.nurbs.Conversion;
import dev.batten.nurbs.Fixtures;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.RationalInterpolator;
import dev.batten.nurbs.Reduction;
import dev.batten.param.Points;
import dev.batten.spline.Spline;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Leaves files in target/cad for .ci/check-dxf.py and .ci/check-step.py, each with the points that it should give. */
class SampleFilesTest {
    static final String AWKWARD = "O'Neil's \"hull\"');\n  0\nEOF\n\\U+0041 ^J \u00E9\u8239\uD83D\uDEA4 /* #1=";

    private static double[][] scaled(double[][] points, double scale) {
        return Arrays.stream(points)
                .map(p -> Arrays.stream(p).map(x -> x * scale).toArray())
                .toArray(double[][]::new);
    }

    static Drawing curves(double scale) {
        List<NurbsCurve> curves = new ArrayList<>(
                cases("degreeReduction").stream().map(Fixtures::curve).toList());
        curves.add(Reduction.of(curves.get(7), 1e-6).curve());
        Points loop = Points.closed(new double[] {0, 2, 3, 1, -1}, new double[] {0, 0, 2, 4, 2});
        curves.add(RationalInterpolator.defaults()
                .interpolate(loop, new double[] {1, 7, 1, 7, 1})
                .curve());
        curves.add(NurbsCurve.of(1, new double[] {0, 0, 1, 2, 2}, new double[][] {{0, 0}, {1, 0}, {1, 1}}));
        for (double step : new double[] {1e-2, 1e-6, 1e-11}) {
            Spline steep = Splines.interpolate(new double[] {0, 1, 2, 3, 4}, new double[] {0, step, 3 * step, 5, 5.1});
            curves.add(Conversion.of(steep, 1).curve());
        }
        Drawing drawing = Drawing.titled(AWKWARD);
        for (NurbsCurve curve : curves) {
            String name = drawing.curves().isEmpty()
                    ? AWKWARD
                    : "curve " + drawing.curves().size();
            drawing = drawing.with(
                    name,
                    NurbsCurve.of(
                            curve.degree(), curve.knots(), scaled(curve.controlPoints(), scale), curve.weights()));
        }
        return drawing;
    }

    static Drawing surfaces(double scale) {
        double[][][] sheet = new double[6][7][];
        double[][][] tube = new double[2][9][];
        double[][] weights = new double[2][9];
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 7; j++) {
                sheet[i][j] = new double[] {i * scale, j * scale, Math.sin(i + j * j) * scale};
            }
        }
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 9; j++) {
                double angle = Math.PI / 4 * j;
                tube[i][j] = new double[] {
                    Math.round(Math.cos(angle)) * scale, Math.round(Math.sin(angle)) * scale, 3 * i * scale
                };
                weights[i][j] = j % 2 == 0 ? 1 : Math.sqrt(0.5);
            }
        }
        double[][][] cone = {new double[9][3], tube[1]};
        double[] smooth = {0, 0, 0, 0, 0.3, 0.5, 1, 1, 1, 1};
        double[] creased = {2, 2, 2, 2, 3, 3, 3, 5, 5, 5, 5};
        double[] round = {0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4};
        return Drawing.titled("surfaces")
                .with(AWKWARD, NurbsSurface.of(3, smooth, 3, creased, sheet))
                .with("cone", NurbsSurface.of(1, new double[] {0, 0, 1, 1}, 2, round, cone))
                .with(
                        "tube",
                        NurbsSurface.of(1, new double[] {0, 0, 1, 1}, 2, round, tube)
                                .withWeights(weights));
    }

    private static String points(Drawing drawing) {
        StringBuilder table = new StringBuilder("kind,index,u,v,x,y,z\n");
        for (int k = 0; k < drawing.curves().size(); k++) {
            NurbsCurve curve = drawing.curves().get(k).shape();
            for (double u : Fixtures.subdivide(curve.breakpoints(), 5)) {
                table.append(row("curve", k, u, 0, curve.point(u)));
            }
        }
        for (int k = 0; k < drawing.surfaces().size(); k++) {
            NurbsSurface surface = drawing.surfaces().get(k).shape();
            for (double u : Fixtures.subdivide(
                    Arrays.stream(surface.knotsU()).distinct().toArray(), 3)) {
                for (double v : Fixtures.subdivide(
                        Arrays.stream(surface.knotsV()).distinct().toArray(), 3)) {
                    table.append(row("surface", k, u, v, surface.point(u, v)));
                }
            }
        }
        return table.toString();
    }

    private static String row(String kind, int index, double u, double v, double[] p) {
        return "%s,%s,%s,%s,%s,%s,%s\n".formatted(kind, index, u, v, p[0], p[1], p.length > 2 ? p[2] : 0);
    }

    @Test
    void filesAtThreeScalesHoldTheirCurves() throws IOException {
        Path folder = Files.createDirectories(Path.of("target", "cad"));
        for (String scale : List.of("1e-3", "1", "1e5")) {
            Drawing curves = curves(Double.parseDouble(scale));
            Path dxf = Files.writeString(folder.resolve("curves-" + scale + ".dxf"), DxfTest.write(curves));
            save(folder, "curves-" + scale, curves);
            save(folder, "surfaces-" + scale, surfaces(Double.parseDouble(scale)));
            try (InputStream in = Files.newInputStream(dxf)) {
                List<Drawing.Named<NurbsCurve>> back = Dxf.read(in).drawing().curves();
                for (int k = 0; k < curves.curves().size(); k++) {
                    double distance = Fixtures.distance(
                            curves.curves().get(k).shape()::point,
                            toSpace(back.get(k).shape()));
                    assertEquals(0, distance, 1e-13 * Double.parseDouble(scale));
                }
            }
        }
        for (LengthUnit unit : LengthUnit.values()) {
            save(
                    folder,
                    "mixed-" + unit.name().toLowerCase(Locale.ROOT),
                    surfaces(1).with("rib", curves(1).curves().get(1).shape()).withUnit(unit));
        }
    }

    private static NurbsCurve toSpace(NurbsCurve curve) {
        double[][] points = Arrays.stream(curve.controlPoints())
                .map(p -> Arrays.copyOf(p, 3))
                .toArray(double[][]::new);
        return NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights());
    }

    private static void save(Path folder, String stem, Drawing drawing) throws IOException {
        Files.writeString(folder.resolve(stem + ".step"), StepTest.write(drawing));
        Files.writeString(folder.resolve(stem + ".points.csv"), points(drawing));
    }
}
