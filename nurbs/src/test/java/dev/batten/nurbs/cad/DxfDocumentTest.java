package dev.batten.nurbs.cad;

import static dev.batten.nurbs.Fixtures.refused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Reduction;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DxfDocumentTest {
    private static final String SHAPE = "70 8 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 3 20 6 10 6 20 0";
    private static final String GAPPED =
            "70 9 71 1 40 0 40 0 40 1 40 1 40 2 40 2 10 0 20 0 10 1 20 0 10 1 20 1 10 0 20 1";

    private static String section(String name, String groups) {
        return "0 SECTION 2 " + name + " " + groups + " 0 ENDSEC ";
    }

    private static String file(String sections) {
        return (sections + "0 EOF ").replace(' ', '\n');
    }

    private static DxfDocument read(String text) throws IOException {
        return DxfDocument.read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)));
    }

    private static DxfDocument spline(String groups) throws IOException {
        return read(file(section("ENTITIES", "0 SPLINE " + groups)));
    }

    private static NurbsCurve curve(String groups) throws IOException {
        List<DxfDocument.Entity> all = spline(groups).splines();
        assertEquals(1, all.size());
        return all.get(0).curve();
    }

    private static String write(DxfDocument document) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        document.write(out);
        return out.toString(ISO_8859_1);
    }

    private static DxfDocument reduced(DxfDocument document) {
        return document.withSplines(spline -> Reduction.of(spline.curve(), 1e-3).curve());
    }

    private static String words(String text) {
        return text.replaceAll("\\s+", " ");
    }

    private static List<NurbsCurve> curves(DxfDocument document) {
        return document.splines().stream().map(DxfDocument.Entity::curve).toList();
    }

    @Test
    void onlyTheShapeChangesWhateverTheLineEnding() throws IOException {
        String before = "\u00EF\u00BB\u00BF999 hello "
                + "0 SECTION 2 ENTITIES 0 TEXT 1 \u00FF\u0081 0 SPLINE 5 A 8 \u00E9 62 5 ";
        String after = "999 why 1001 APP 1040 2.50 0 LINE 10 1e0 0 ENDSEC 0 EOF \u001A";
        for (String ending : List.of("\n", "\r\n", "\r")) {
            String given = (before + SHAPE + " " + after).replace(" ", ending);
            assertEquals(given, write(read(given)));
            String made = write(reduced(read(given)));
            assertTrue(made.startsWith(before.replace(" ", ending)) && made.endsWith(after.replace(" ", ending)), made);
            assertEquals(made, made.replaceAll("\r\n|\r|\n", ending));
            assertArrayEquals(
                    new double[][] {{0, 0}, {2, 4}, {4, 4}, {6, 0}},
                    curves(read(made)).get(0).controlPoints());
        }
    }

    @Test
    void thePartsOfASplitSplineGetHandlesThatAreFree() throws IOException {
        DxfDocument document = read(file(section("HEADER", "9 $HANDSEED 5 10")
                + section("ENTITIES", "0 SPLINE 5 A 102 {ACAD_XDICTIONARY 360 FF 102 } 330 2 8 CUT " + GAPPED)
                + section("OBJECTS", "0 DICTIONARY 5 FF 330 A")));
        assertEquals("spline-split", document.diagnostics().get(0).code());
        String made = words(write(document));
        for (String part : List.of(
                "$HANDSEED 5 101 0",
                "5 A 102 {ACAD_XDICTIONARY 360 FF 102 } 330 2 8 CUT 70 8 ",
                "SPLINE 5 100 330 2 8 CUT 70 8 ")) {
            assertTrue(made.contains(part), made);
        }
        assertArrayEquals(
                new double[] {0.5, 1}, curves(read(write(document))).get(1).point(1.5));
    }

    @Test
    void aChainOfBeziersIsItsLinks() throws IOException {
        Random random = new Random(3);
        for (int trial = 0; trial < 100; trial++) {
            int degree = 1 + random.nextInt(5);
            StringBuilder groups = new StringBuilder("71 " + degree + " 40 0".repeat(degree + 1));
            List<NurbsCurve> links = new ArrayList<>();
            int parts = 0;
            for (int k = 0; k < 4; k++) {
                double[][] points = Stream.generate(() -> random.doubles(2).toArray())
                        .limit(degree + 1L)
                        .toArray(double[][]::new);
                if (k > 0 && random.nextInt(3) > 0) {
                    points[0] = links.get(k - 1).controlPoints()[degree];
                } else {
                    parts++;
                }
                double[] weights = random.doubles(degree + 1L, 0.5, 2).toArray();
                links.add(NurbsCurve.bezier(points, weights));
                groups.append((" 40 " + (k + 1)).repeat(degree + 1));
                for (int i = 0; i <= degree; i++) {
                    groups.append(" 10 %s 20 %s 41 %s".formatted(points[i][0], points[i][1], weights[i]));
                }
            }
            List<NurbsCurve> again = curves(read(write(spline(groups.toString()))));
            assertEquals(parts, again.size());
            List<NurbsCurve> pieces =
                    again.stream().flatMap(part -> part.bezierPieces().stream()).toList();
            for (int k = 0; k < 4; k++) {
                assertArrayEquals(links.get(k).point(0.3), pieces.get(k).point(k + 0.3), 1e-13);
            }
        }
    }

    @Test
    void surplusKnotsAtAnEndChangeNothing() throws IOException {
        String points = " 10 9 20 9 10 0 20 0 10 2 20 4";
        assertArrayEquals(
                new double[] {1, 2},
                curve("71 1 40 0 40 0 40 0 40 1 40 1" + points).point(0.5));
        assertEquals(-1, curve("71 1 40 -1 40 0 40 0 40 1 40 1" + points).knots()[0]);
    }

    @Test
    void unevenShortKnotsGiveASmoothLoop() throws IOException {
        NurbsCurve loop = curve("70 2 71 3 40 1 40 2 40 5 40 5.5 40 8 10 0 20 0 10 3 20 0 10 4 20 2 10 0 20 1");
        for (int order = 0; order <= 2; order++) {
            assertArrayEquals(loop.derivative(order, 1), loop.derivative(order, 8), 1e-13);
        }
    }

    @Test
    void fitPointsGiveTheCubicSplineByChordLength() throws IOException {
        String roof = "11 0 21 0 11 3 21 4 11 3 21 4 11 6 21 0";
        // The natural spline through 0, 4, 0 is 4 (3 s - s^3)/2.
        assertArrayEquals(new double[] {1.5, 2.75}, curve(roof).point(2.5), 1e-14);
        NurbsCurve led = curve("12 0 22 2 13 0 23 0 33 0 " + roof);
        assertArrayEquals(new double[] {0, 1}, led.derivative(1, 0), 1e-14);
        assertArrayEquals(new double[] {0, 0}, led.derivative(2, 10), 1e-14);
        assertArrayEquals(
                new double[] {0, 2, 1.5}, curve("11 0 21 0 11 0 21 4 31 3").point(2.5), 1e-14);
        // The periodic cubic through a square's corners bulges by 3/16.
        String square = "70 1 11 0 21 0 11 1 21 0 11 1 21 1 11 0 21 1";
        assertArrayEquals(new double[] {0.5, -0.1875}, curve(square).point(0.5), 1e-14);
        assertEquals(curve(square), curve(square + " 11 0 21 0"));

        DxfDocument document = spline(square);
        assertEquals("spline-fitted", document.diagnostics().get(0).code());
        assertTrue(
                words(write(document)).matches(".* 70 1 71 3 72 11 73 7 74 4 .* 11 0 21 1 0 ENDSEC.*"),
                write(document));
        NurbsCurve other = curve(SHAPE);
        assertFalse(words(write(document.withSplines(old -> other))).contains(" 11 "), "stale fit points");
    }

    @Test
    void aSplineThatCannotBeReadStaysWithANote() throws IOException {
        for (String bad : List.of(
                "71 3 40 x 10 1 20 2",
                "71 1 40 0 10 1 20 2 10 3 20 4",
                "11 1 21 1",
                "8 A",
                SHAPE + " 41 1 41 -9 41 1")) {
            String start = "0 SECTION 2 ENTITIES 0 SPLINE " + bad + " 0 SPLINE ";
            DxfDocument document = read(file(start + SHAPE + " 0 ENDSEC "));
            assertEquals(1, document.splines().size());
            assertTrue(document.diagnostics().get(0).message().matches("line 6 has a SPLINE that stays as it is.*"));
            assertTrue(write(reduced(document)).startsWith(start.replace(' ', '\n')));
        }
    }

    @Test
    void blocksAreEnlargedByTheirNestedInserts() throws IOException {
        String spline = " 0 SPLINE " + SHAPE;
        DxfDocument document = read(file(section(
                        "BLOCKS",
                        "0 BLOCK 2 In" + spline + " 0 ENDBLK 0 BLOCK 2 Out 0 INSERT 2 IN 41 -3" + spline
                                + " 0 ENDBLK 0 BLOCK 2 Self 0 INSERT 2 Self 41 2" + spline + " 0 ENDBLK")
                + section("ENTITIES", "0 INSERT 2 out 42 5 0 INSERT 2 In 41 7" + spline + spline + " 67 1")));
        assertEquals(
                List.of(15.0, 5.0, 1.0, 1.0, 1.0),
                document.splines().stream()
                        .map(DxfDocument.Entity::magnification)
                        .toList());
        assertEquals(1, document.contents().drawing().curves().size());
        assertTrue(curves(read(write(reduced(document)))).stream().allMatch(curve -> curve.degree() == 3));
    }

    @Test
    void aUnitIsDeclaredWithOrWithoutAHeader() throws IOException {
        for (String header :
                List.of("", section("HEADER", "9 $ACADVER 1 AC1015"), section("HEADER", "9 $INSUNITS 70 13"))) {
            String given =
                    file(header + section("ENTITIES", "0 SPLINE " + SHAPE)).replace("\n", "\r\n");
            DxfDocument again = read(write(read(given).withUnit(LengthUnit.FOOT)));
            assertEquals(
                    Optional.of(LengthUnit.FOOT), again.contents().drawing().unit());
            assertEquals(304.8, again.millimetresPerUnit().orElseThrow());
            assertEquals(curves(read(given)), curves(again));
        }
    }

    @Test
    void aCurveThatCadRefusesIsRefused() throws IOException {
        DxfDocument document = spline(SHAPE);
        refused(
                "not positive",
                () -> document.withSplines(
                        old -> NurbsCurve.bezier(old.curve().controlPoints(), new double[] {1, -0.5, 1})));
    }

    @Test
    void aDamagedFileIsRefusedByLineOrComesBackReadable() throws IOException {
        List<String> words = List.of((section("HEADER", "9 $HANDSEED 5 9 9 $INSUNITS 70 4")
                        + section("BLOCKS", "0 BLOCK 2 B 0 SPLINE 5 1 " + GAPPED + " 0 ENDBLK")
                        + section(
                                "ENTITIES",
                                "0 INSERT 2 B 41 2 0 SPLINE 70 1 11 0 21 0 11 1 21 0 11 1 21 1"
                                        + " 0 SPLINE 12 1 11 0 21 0 11 1 21 0"
                                        + " 0 SPLINE 70 2 71 2 40 0 40 1 40 2 40 3 10 0 20 0 10 1 20 0 10 1 20 1")
                        + "0 EOF")
                .split(" "));
        String[] junk = {"", "0", "1", "-1", "5", "10", "41", "102", "1e308", "-1e308", "1e-320", "SPLINE", "ENDSEC"};
        Random random = new Random(5);
        int written = 0;
        for (int trial = 0; trial < 3000; trial++) {
            List<String> damaged = new ArrayList<>(words);
            for (int hit = random.nextInt(3); hit >= 0; hit--) {
                damaged.set(random.nextInt(damaged.size()), junk[random.nextInt(junk.length)]);
            }
            DxfDocument document;
            try {
                document = read(String.join("\n", damaged));
            } catch (IllegalArgumentException refusal) {
                assertTrue(refusal.getMessage().startsWith("line "), refusal.getMessage());
                continue;
            }
            if (curves(document).stream().allMatch(NurbsCurve::hasPositiveWeights)) {
                DxfDocument again = read(write(document.withUnit(LengthUnit.INCH)));
                assertEquals(document.splines().size(), again.splines().size(), damaged.toString());
                written++;
            }
        }
        assertTrue(written > 1000, "written: " + written);
    }
}
