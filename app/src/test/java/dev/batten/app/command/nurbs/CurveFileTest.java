package dev.batten.app.command.nurbs;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Mutations;
import dev.batten.app.Run;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.model.internal.CurveSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CurveFileTest {
    private static final String LINE = "'degree':1,'knots':[0,0,1,1],'points':[[0,0],[1,2]]";
    private static final Object[] REDUCE = {"nurbs", "reduce", "-", "--tolerance", "1e-3"};

    private static CurveFile read(byte[] bytes) {
        return CurveFile.read(Input.of("file", new ByteArrayInputStream(bytes)), note -> {});
    }

    private static byte[] json(String text) {
        return text.replace('\'', '"').getBytes(UTF_8);
    }

    private static void refused(String text, String... parts) {
        Run.withInput(json(text), REDUCE).refused(1, parts);
    }

    /** Users keep such files, so this one must never be changed. */
    private static byte[] versionOne() throws IOException {
        try (InputStream in = CurveFileTest.class.getResourceAsStream("version-1.json")) {
            return in.readAllBytes();
        }
    }

    @Test
    void versionOneStillOpens() throws IOException {
        CurveFile file = read(versionOne());
        assertEquals(LengthUnit.INCH, file.unit());
        assertEquals("quarter circle", file.curves().get(0).name());
        double root = Math.sqrt(2);
        assertArrayEquals(
                new double[] {root, root}, file.curves().get(0).shape().point(0.5), 1e-15);
        assertArrayEquals(
                new double[] {2, 4, 5e-8}, file.curves().get(1).shape().point(1), 1e-20);
        assertEquals(file, read(new String(versionOne(), UTF_8).getBytes(UTF_16)));
    }

    @Test
    void whatIsWrittenReadsBackWithTheSameBits() throws IOException {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            List<Named<NurbsCurve>> curves = new ArrayList<>();
            for (int k = 0; k <= trial % 3; k++) {
                double scale = Math.pow(10, random.nextInt(400) - 200);
                double[][] points = new double[2 + random.nextInt(9)][];
                int dimension = 2 + random.nextInt(2);
                Arrays.setAll(
                        points, i -> random.doubles(dimension, -scale, scale).toArray());
                double[] weights = random.doubles(points.length, 0.1, 9).toArray();
                curves.add(new Named<>(k == 1 ? "" : "\"é\\\n", NurbsCurve.bezier(points, weights)));
            }
            CurveFile file = new CurveFile(curves, trial % 2 == 0 ? null : LengthUnit.FOOT);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            new CurveSet(file.curves(), file.unit()).write(out);
            assertEquals(file, read(out.toByteArray()));
        }
    }

    @Test
    void otherLayoutsGiveTheSameCurve() {
        CurveFile own = read(json("{" + LINE + ",'weights':[1,3]}"));
        for (String text : List.of(
                "[{'weights':[1,3],'colour':{'degree':7}," + LINE + "}]",
                "{'control_points':[[0,0],[1,2]],'degree':1,'knot_vector':[0,0,1,1],'rational':true,'weights':[1,3]}",
                "{'shape':{'type':'curve','count':1,'data':[{'type':'spline','rational':true,'dimension':2,'degree':1,"
                        + "'knotvector':[0,0,1,1],'control_points':{'points':[[0,0],[1,2]],'weights':[1,3]},"
                        + "'delta':0.01}]}}")) {
            assertEquals(own, read(json(text)));
        }
    }

    @Test
    void faultsAreNamed() {
        refused("{'degree':'high',\n'version':2}", "line 2", "version 2", "newer");
        refused("{'format':'batten-spline'," + LINE + "}", "'batten-spline'");
        refused("{'shape':{'data':[{'degree_u':1}]}}", "surface");
        refused("{'degree':1,'points':[[0,0],[1,2]]}", "\"knots\" is missing");
        refused("{" + LINE + ",'weights':[1,-1]}", "pole");
        refused("{" + LINE + ",\n'weights':[1,1e999]}", "line 2", "1e999");
        refused("{" + LINE + ",'degree':1}", "not valid JSON", "degree");
        refused("{" + LINE + "}{" + LINE + "}", "more follows");
        refused("{" + LINE, "not valid JSON");
        refused("{}", "no curve");
        refused("0,0\n1,1\n", "nurbs interpolate");
        refused("AutoCAD Binary DXF\r\n\u001a\0", "inary");
    }

    @Test
    void limitsAreRefused() {
        refused("[".repeat(100_000), "16 deep");
        refused("{'degree':65}", "from 1 to 64");
        refused("{'points':[[1,2,3,4]]}", "more than 3");
        refused("{'weights':[" + "1,\n".repeat(2_000_001) + "1]}", "more than 2000000");
        refused("[" + ("{" + LINE + "},\n").repeat(10_001), "more than 10000 curves");
    }

    @Test
    void damagedFilesNeverCrash() throws IOException {
        Mutations.survive(new String(versionOne(), UTF_8), 250, REDUCE);
    }
}
