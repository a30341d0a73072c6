package dev.batten.nurbs.cad;

import static dev.batten.nurbs.Fixtures.cases;
import static dev.batten.nurbs.Fixtures.refused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.nurbs.Fixtures;
import dev.batten.nurbs.NurbsCurve;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DxfTest {
    private static final NurbsCurve ARC =
            NurbsCurve.bezier(new double[][] {{1, 0}, {1, 1}, {0, 1}}, new double[] {1, Math.sqrt(0.5), 1});
    private static final String LINE = "0 SPLINE 71 1 40 0 40 0 40 1 40 1 10 1 20 2 30 3 10 4 20 5 30 6";

    static String write(Drawing drawing) throws IOException {
        StringBuilder text = new StringBuilder();
        Dxf.write(drawing, text);
        return text.toString();
    }

    private static Dxf.Contents read(String text) throws IOException {
        return Dxf.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static Dxf.Contents entities(String groups) throws IOException {
        return read(("0 SECTION 2 ENTITIES " + groups + " 0 ENDSEC 0 EOF").replace(' ', '\n'));
    }

    @Test
    void curvesNamesAndUnitsComeBackExactly() throws IOException {
        Drawing drawing = Drawing.titled(SampleFilesTest.AWKWARD).withUnit(LengthUnit.INCH);
        for (String name : List.of("", " spaced ", SampleFilesTest.AWKWARD, "\u00E9".repeat(500))) {
            drawing = drawing.with(name, ARC);
        }
        drawing =
                drawing.with("quartic", Fixtures.curve(cases("degreeReduction").get(7)));
        String text = write(drawing);
        assertTrue(text.lines().allMatch(line -> line.matches("[ -~]{0,255}")));
        for (String ending : List.of("\n", "\r\n", "\r")) {
            Dxf.Contents back = read("\uFEFF" + text.replace("\n", ending));
            assertEquals(drawing.curves(), back.drawing().curves());
            assertEquals(drawing.unit(), back.drawing().unit());
            assertEquals(List.of(), back.skipped());
        }
    }

    @Test
    void whatIsSkippedIsNamed() throws IOException {
        Dxf.Contents contents = entities("0 LINE 0 SPLINE 11 1 21 1 11 0 21 0 0 LINE " + LINE + " 67 1 " + LINE
                + " 0 ENDSEC 0 SECTION 2 BLOCKS " + LINE);
        assertEquals(2, contents.drawing().curves().size());
        assertEquals(
                List.of(
                        "2 LINE, first at line 6",
                        "1 SPLINE in paper space, at line 20",
                        "1 SPLINE inside a block (explode it), at line 76"),
                contents.skipped());
    }

    @Test
    void fitPointsThatGiveNoCurveAreSkipped() throws IOException {
        assertEquals(
                List.of("1 SPLINE with fit points only (save it with control points), at line 6"),
                entities("0 SPLINE 71 3 11 0 21 0").skipped());
    }

    @Test
    void extrusionLeavesWorldCoordinatesAlone() throws IOException {
        NurbsCurve curve =
                entities(LINE + " 210 0 220 0 230 -1").drawing().curves().get(0).shape();
        assertArrayEquals(new double[] {4, 5, 6}, curve.point(1));
    }

    @Test
    void layerNamesFollowTheEncodingOfTheFile() throws IOException {
        String body = " 0 ENDSEC 0 SECTION 2 ENTITIES " + LINE + " 8 \u041A\u0438\u043B\u044C 0 ENDSEC 0 EOF";
        for (byte[] file : List.of(
                ("0 SECTION 2 HEADER 9 $ACADVER 1 AC1027" + body)
                        .replace(' ', '\n')
                        .getBytes(StandardCharsets.UTF_8),
                ("0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251" + body)
                        .replace(' ', '\n')
                        .getBytes("windows-1251"))) {
            assertEquals(
                    "\u041A\u0438\u043B\u044C",
                    Dxf.read(new ByteArrayInputStream(file))
                            .drawing()
                            .curves()
                            .get(0)
                            .name());
        }
    }

    @Test
    void errorsNameTheLine() {
        refused("line 8: expected a degree from 1 to 64", () -> entities("0 SPLINE 71 99999"));
        refused("line 8: the file passes the limit", () -> entities("0 SPLINE 73 999999999"));
        refused("line 8: expected a finite number", () -> entities("0 SPLINE 40 1,5"));
        refused("line 8: expected a finite number", () -> entities("0 SPLINE 40 1e999"));
        refused("line 6: bad SPLINE: it declares 3 control points but holds 2", () -> entities(LINE + " 73 3"));
        refused("line 6: bad SPLINE: the weights put a pole", () -> entities(LINE + " 41 1 41 -1"));
        refused("line 1: this is a binary DXF", () -> read("AutoCAD Binary DXF\r\n"));
        refused("line 1: expected a group code", () -> read("x,y\n1,2\n"));
        refused("line 5: the file ends", () -> read("0\nSECTION\n2\nENTITIES\n"));
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return '0';
            }
        };
        refused("line 1: the line is longer than 4096", () -> Dxf.read(endless));
    }

    @Test
    void aDamagedFileGivesCurvesOrAClearError() throws IOException {
        List<String> lines = write(Drawing.titled("t")
                        .with("a", ARC)
                        .with("b", Fixtures.curve(cases("degreeReduction").get(5))))
                .lines()
                .toList();
        String[] junk = {
            "",
            "0",
            "-1",
            "10",
            "41",
            "71",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "99999999999",
            "SPLINE",
            "ENDSEC",
            "\\U+00",
            "\0"
        };
        Random random = new Random(8);
        int refusals = 0;
        for (int trial = 0; trial < 3000; trial++) {
            List<String> damaged = new ArrayList<>(lines);
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                int at = random.nextInt(damaged.size() - 1);
                switch (random.nextInt(6)) {
                    case 0 -> damaged.remove(at);
                    case 1 -> damaged.subList(at, at + 2).clear();
                    case 2 -> damaged.addAll(at, List.copyOf(damaged.subList(at, at + 2)));
                    default -> damaged.set(at, junk[random.nextInt(junk.length)]);
                }
            }
            String text = String.join("\n", damaged);
            List<Drawing.Named<NurbsCurve>> curves = List.of();
            try {
                curves = read(trial % 20 == 0 ? text.substring(0, random.nextInt(text.length())) : text)
                        .drawing()
                        .curves();
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().matches("line [0-9]+: [ -~]{10,250}"), refusal.getMessage());
                refusals++;
            }
            for (Drawing.Named<NurbsCurve> curve : curves) {
                assertTrue(
                        Arrays.stream(curve.shape().point(curve.shape().domain().to()))
                                .allMatch(Double::isFinite));
            }
        }
        assertTrue(refusals > 500 && refusals < 2900, "refusals: " + refusals);
    }

    @Test
    void nothingIsWrittenOfADrawingThatIsRefused() {
        StringBuilder out = new StringBuilder();
        Drawing negative = Drawing.titled("")
                .with("", ARC)
                .with("", NurbsCurve.bezier(ARC.controlPoints(), new double[] {1, -0.5, 1}));
        refused("curve 2 has a weight that is not positive", () -> Dxf.write(negative, out));
        refused("curve 2 has a weight that is not positive", () -> Step.write(negative, out));
        refused("write STEP", () -> Dxf.write(SampleFilesTest.surfaces(1), out));
        refused("empty", () -> Step.write(Drawing.titled(""), out));
        assertEquals("", out.toString());
    }
}
