package dev.batten.app.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.diagnostic.RefusalException;
import dev.batten.lookup.LookupTable;
import dev.batten.model.ModelFormat;
import dev.batten.model.Models;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.model.NurbsModels;
import dev.batten.param.Curve;
import dev.batten.param.model.CurveModels;
import dev.batten.spline.Spline;
import dev.batten.surface.Surface;
import dev.batten.surface.model.SurfaceModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the library writes, the command line opens, and the reverse, with the same bits. */
class LibraryModelTest {
    private static final double[] ARC_KNOTS = {0, 0, 0, 1, 1, 1};

    @TempDir
    Path folder;

    /** Reads what a command saved, writes it again, and demands the same rows from that file. */
    private <T> T thereAndBack(ModelFormat<T> format, String command, String data, String method, String where)
            throws IOException {
        Path saved = folder.resolve("saved.json");
        Path written = folder.resolve("written.json");
        Run made = run(List.of(command, Run.example(data), "--save", saved), method + " " + where);
        T value = format.read(saved);
        format.write(value, written);
        assertFalse(made.rows().isEmpty());
        assertEquals(made.rows(), run(List.of("eval", written), where).rows());
        return value;
    }

    private static Run run(List<Object> start, String flags) {
        return Run.of(Stream.concat(start.stream(), Stream.of(flags.strip().split(" +")))
                .toArray());
    }

    private Run eval(String flags) {
        return run(List.of("eval", folder.resolve("written.json")), flags);
    }

    @Test
    void splines() throws IOException {
        Spline spline =
                thereAndBack(Models.SPLINE, "fit", "akima.csv", "--family hyperbolic", "--samples 50 --derivatives 2");
        assertArrayEquals(new double[] {spline.value(10.3)}, eval("--at 10.3").column(1));
        Path places = Files.writeString(folder.resolve("at.csv"), "series,x\nnew,7\n");
        Map<String, Spline> cells = thereAndBack(Models.SPLINES, "fit", "cells.csv", "--by cell", "--samples 9");
        assertArrayEquals(
                new double[] {cells.get("new").value(7)},
                Run.of("eval", folder.resolve("written.json"), "--at", places).column(2));
    }

    @Test
    void lookupTables() throws IOException {
        LookupTable table = thereAndBack(
                Models.LOOKUP_TABLE, "lookup", "lookup/cell-voltage.csv", "", "--grid 9x9 --derivatives 1");
        assertArrayEquals(new double[] {table.value(35, 12)}, eval("--at 35,12").column(2));
        assertEquals(
                List.of("efficiency", "loss"),
                List.copyOf(thereAndBack(
                                Models.LOOKUP_TABLES,
                                "lookup",
                                "lookup/motor.csv",
                                "--value efficiency,loss --peaks",
                                "--grid 5x4x3")
                        .keySet()));
    }

    @ParameterizedTest
    @CsvSource({"cam.csv, --closed", "helix.csv, --family hyperbolic"})
    void curves(String data, String method) throws IOException {
        Curve curve = thereAndBack(CurveModels.CURVE, "curve", "curves/" + data, method, "--samples 30 --curvature");
        assertArrayEquals(new double[] {curve.point(0.3)[1]}, eval("--at 0.3").column(2));
        assertTrue(drawn().contains("saved from Java"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "net"})
    void lofts(String method) throws IOException {
        Surface surface =
                thereAndBack(SurfaceModels.SURFACE, "loft", "surfaces/hull.csv", "--method " + method, "--grid 7x6");
        Run grid = eval("--grid 3x3");
        assertEquals(surface.point(grid.column(0)[4], grid.column(1)[4])[2], grid.column(4)[4]);
        assertTrue(drawn().contains("</svg>"));
    }

    private String drawn() throws IOException {
        Path plot = folder.resolve("plot.svg");
        Run.of("eval", folder.resolve("written.json"), "--plot", plot).rows();
        return Files.readString(plot);
    }

    @Test
    void curveJsonKeepsItsBytes() throws IOException {
        Path saved = folder.resolve("saved.json");
        Path written = folder.resolve("written.json");
        assertEquals(
                0,
                Run.of(
                                "nurbs",
                                "reduce",
                                "--tolerance",
                                "0.01",
                                Run.example("nurbs/bracket.dxf"),
                                "--unit",
                                "mm",
                                "--output",
                                saved)
                        .exit());
        Drawing drawing = NurbsModels.CURVES.read(saved);
        assertEquals(Optional.of(LengthUnit.MILLIMETRE), drawing.unit());
        NurbsModels.CURVES.write(drawing, written);
        assertEquals(Files.readString(saved), Files.readString(written));

        NurbsCurve arc = NurbsCurve.of(
                2, ARC_KNOTS, new double[][] {{1, 0}, {1, 1}, {0, 1}}, new double[] {1, Math.sqrt(0.5), 1});
        NurbsModels.CURVE.write(arc, written);
        assertArrayEquals(arc.point(0.3), NurbsModels.CURVE.read(written).point(0.3));
        assertEquals(
                0,
                Run.of("nurbs", "reduce", "--tolerance", "0.01", written, "--output", saved)
                        .exit());
        double[] point = NurbsModels.CURVE.read(saved).point(0.3);
        assertEquals(1, Math.hypot(point[0], point[1]), 1e-14);

        NurbsModels.CURVES.write(Drawing.titled("").with("a", arc).with("b", arc), written);
        assertEquals("other-model", code(() -> NurbsModels.CURVE.read(written)));
        assertEquals("format-limit", code(() -> NurbsModels.CURVES.write(drawing.with("wall", cylinder()), written)));
        NurbsCurve steep = NurbsCurve.bezier(
                IntStream.range(0, 66).mapToObj(i -> new double[] {i, i % 2}).toArray(double[][]::new),
                DoubleStream.generate(() -> 1).limit(66).toArray());
        assertEquals("model-too-large", code(() -> NurbsModels.CURVE.write(steep, written)));
    }

    private static String code(Executable call) {
        return assertThrows(RefusalException.class, call).diagnostic().code();
    }

    /** A quarter of radius 1 and height 2. */
    private static NurbsSurface cylinder() {
        double w = Math.sqrt(0.5);
        return NurbsSurface.of(2, ARC_KNOTS, 1, new double[] {0, 0, 1, 1}, new double[][][] {
                    {{1, 0, 0}, {1, 0, 2}}, {{1, 1, 0}, {1, 1, 2}}, {{0, 1, 0}, {0, 1, 2}}
                })
                .withWeights(new double[][] {{1, 1}, {w, w}, {1, 1}});
    }

    @Test
    void aNurbsSurface() throws IOException {
        Path written = folder.resolve("written.json");
        NurbsModels.SURFACE.write(cylinder(), written);
        NurbsSurface back = NurbsModels.SURFACE.read(written);
        assertArrayEquals(cylinder().controlPoints(), back.controlPoints());
        assertArrayEquals(cylinder().weights(), back.weights());
        Run grid = eval("--grid 7x3");
        assertEquals(21, grid.rows().size());
        for (int i = 0; i < 21; i++) {
            double[] point = {grid.column(2)[i], grid.column(3)[i], grid.column(4)[i]};
            assertArrayEquals(cylinder().point(grid.column(0)[i], grid.column(1)[i]), point);
            assertEquals(1, Math.hypot(point[0], point[1]), 1e-15);
            assertEquals(i % 3, point[2], 1e-15);
        }
        Path step = folder.resolve("wall.step");
        assertEquals(0, Run.of("eval", written, "--output", step, "--unit", "m").exit());
        assertTrue(Files.readString(step).contains("RATIONAL_B_SPLINE_SURFACE"));
        Run.of("eval", written, "--plot", folder.resolve("wall.png")).refused(2, "--plot cannot draw");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"degreeU\": 2 | \"degreeU\": 2.5 | 'degreeU' should be a whole number",
                "\"degreeV\": 1 | \"degreeV\": 1e12 | 'degreeV' should be a whole number",
                "\"degreeU\": 2 | \"degreeU\": 1 | 'points' should have 4 times 2 rows",
                "[0, 0, 1, 1] | [0, 1, 0, 1] | 'points' does not fit",
                "\"weights\": [1, | \"weights\": [ | 'weights' should have one for each point",
                "\"weights\": [1, | \"weights\": [-1, | 'weights' does not fit"
            },
            quoteCharacter = '`')
    void aDamagedNurbsSurfaceIsRefused(String good, String bad, String complaint) throws IOException {
        Path written = folder.resolve("written.json");
        NurbsModels.SURFACE.write(cylinder(), written);
        Files.writeString(written, Files.readString(written).replace(good, bad));
        eval("--grid 2x2").refused(1, "written.json, line", complaint);
    }
}
