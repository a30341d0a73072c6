package dev.batten.app.command.nurbs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drawings as other programs write them, through nurbs reduce. */
class DrawingsTest {
    private static final Path CASES = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/command/nurbs");

    @TempDir
    Path folder;

    private Run reduce(Path file, String output, Object... flags) {
        return Run.of(Stream.concat(
                        Stream.of("nurbs", "reduce", file, "--tolerance", 1e-3, "--output", folder.resolve(output)),
                        Stream.of(flags))
                .toArray());
    }

    private String made(String name, String output, Object... flags) throws IOException {
        reduce(CASES.resolve(name), output, flags).rows();
        return Files.readString(folder.resolve(output));
    }

    private List<NurbsCurve> curves(String output) {
        return NurbsCommandTest.curves(Input.of(folder.resolve(output)));
    }

    @Test
    void aChainIsMergedWhereItsPartsMeetAndElseSplit() throws IOException {
        for (String output : List.of("a.dxf", "a.json")) {
            made("bezier-chain.dxf", output);
            assertArrayEquals(
                    new double[] {0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 2},
                    curves(output).get(1).knots());
            assertArrayEquals(new double[] {4.5, 0.75}, curves(output).get(1).point(1.5), 1e-15);
        }
        assertTrue(Files.readString(folder.resolve("a.dxf")).contains("72\n11\n"));
        String apart = Files.readString(CASES.resolve("bezier-chain.dxf")).replaceFirst("(?s)(.*\n10\n)3\n", "$13.5\n");
        reduce(Files.writeString(folder.resolve("apart.dxf"), apart), "b.dxf").reports("with gaps", "3 curves");
        assertArrayEquals(new double[] {3.5, 0}, curves("b.dxf").get(2).point(1));
    }

    /** At a knot, a uniform cubic is (P + 4 Q + R)/6. */
    @Test
    void shortPeriodicKnotsGiveAClosedCurve() throws IOException {
        assertTrue(made("periodic-short-knots.dxf", "a.dxf").contains("70\n9\n 71\n3\n 72\n11\n 73\n7\n"));
        double[][] expected = {{5, 1}, {5, 5}, {1, 5}, {1, 1}, {5, 1}};
        for (int knot = 0; knot <= 4; knot++) {
            assertArrayEquals(
                    new double[] {expected[knot][0] / 6, expected[knot][1] / 6},
                    curves("a.dxf").get(0).point(knot),
                    1e-15);
        }
    }

    @Test
    void coloursLayersAndTheirStatesAreKept() throws IOException {
        for (String name : List.of("hidden-and-coloured.dxf", "moved-to-layer-CUT.dxf", "micrometres.dxf")) {
            assertEquals(Files.readString(CASES.resolve(name)), made(name, "a.dxf"));
        }
        assertTrue(made("moved-to-layer-CUT.dxf", "a.json").contains("\"name\": \"CUT\""));
    }

    @Test
    void micrometresKeepTheirSize() throws IOException {
        String step = made("micrometres.dxf", "a.step");
        assertTrue(step.contains("SI_UNIT(.MILLI.,.METRE.)") && step.contains("(0.003,0.005,0.0)"), step);
        assertTrue(made("micrometres.dxf", "a.svg").contains("width=\"0.003012"));
        assertTrue(made("micrometres.dxf", "a.step", "--unit", "m").contains("(3.0,5.0,0.0)"));
        reduce(CASES.resolve("micrometres.dxf"), "a.json").reports("0.001 mm");
        assertArrayEquals(new double[] {3, 5}, curves("a.json").get(0).point(1));
        reduce(CASES.resolve("micrometres.dxf"), "a.dxf", "--unit", "in").reports("--unit replaces", "unit inch");
    }

    @Test
    void anUnreadableSplineCostsOnlyANoteWhereItCanStay() throws IOException {
        String text = Files.readString(CASES.resolve("bezier-chain.dxf")).replace("73\n4\n", "73\n5\n");
        Path file = Files.writeString(folder.resolve("bad.dxf"), text);
        reduce(file, "a.dxf")
                .reports("line 6 has a SPLINE that stays as it is", "declares 5")
                .rows();
        assertTrue(Files.readString(folder.resolve("a.dxf")).startsWith(text.substring(0, text.lastIndexOf("SPLINE"))));
        for (String name : List.of("part.json", "part.step", "part.svg")) {
            reduce(file, name).refused(1, "line 6: bad SPLINE", "--output FILE.dxf");
            assertTrue(Files.notExists(folder.resolve(name)));
        }
        Files.writeString(file, text.replace("73\n8\n", "73\n9\n"));
        reduce(file, "a.dxf").reports("0 curves");
        assertEquals(-1, Files.mismatch(file, folder.resolve("a.dxf")));
        reduce(file, "a.json").refused(1, "has no SPLINE", "declares 5");
    }

    @Test
    void onlyALoopGetsTheClosedFlag() throws IOException {
        Path file = folder.resolve("cam.dxf");
        Run.of("curve", Run.example("curves/cam.csv"), "--closed", "--output", file)
                .rows();
        assertTrue(Files.readString(file).contains(" 70\n9\n 71\n"));
        Run.of("curve", Run.example("curves/cam.csv"), "--output", file).rows();
        assertTrue(Files.readString(file).contains(" 70\n8\n 71\n"));
    }

    @Test
    void aCircleInSvgIsWithinTheTolerance() throws IOException {
        Path arc = Files.writeString(
                folder.resolve("arc.json"),
                "{\"degree\":2,\"knots\":[0,0,0,1,1,1],\"points\":[[90,0],[90,90],[0,90]],\"weights\":[1,1,2]}");
        reduce(arc, "a.svg").reports("SVG: 1 curve, no unit, within 0.0005").rows();
        double[][] points = Pattern.compile(" (\\S+),([^\\s\"]+)")
                .matcher(Files.readString(folder.resolve("a.svg")))
                .results()
                .filter(pair -> !pair.group().contains("scale"))
                .map(pair -> new double[] {Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))})
                .toArray(double[][]::new);
        assertArrayEquals(new double[] {0, 90}, points[points.length - 1], 1e-12);
        assertTrue(points.length < 100, points.length + " points");
        for (int i = 0; i + 3 < points.length; i += 3) {
            NurbsCurve piece = NurbsCurve.bezier(Arrays.copyOfRange(points, i, i + 4), new double[] {1, 1, 1, 1});
            for (int k = 0; k <= 10; k++) {
                assertEquals(90, Math.hypot(piece.point(k / 10.0)[0], piece.point(k / 10.0)[1]), 1e-3);
            }
        }
    }

    @Test
    void everyCommandThatWritesDxfWritesSvg() throws Exception {
        Path svg = folder.resolve("a.svg");
        Path model = folder.resolve("cam.json");
        Path cells =
                Files.writeString(folder.resolve("cells.csv"), "k,x,y\n<\u00E9&>,0,0\n<\u00E9&>,3,6\nb,0,1\nb,3,1\n");
        List<List<Object>> commands = List.of(
                List.of("curve", Run.example("curves/cam.csv"), "--closed", "--save", model),
                List.of("eval", model),
                List.of("nurbs", "interpolate", Run.example("nurbs/weighted.csv"), "--closed"),
                List.of("fit", cells, "--by", "k", "--x", "x", "--y", "y"));
        for (List<Object> command : commands) {
            Run.of(Stream.concat(command.stream(), Stream.of("--output", svg, "--unit", "in"))
                            .toArray())
                    .reports("SVG: ");
            var root = javax.xml.parsers.DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(svg.toFile())
                    .getDocumentElement();
            assertEquals(
                    25.4 * Double.parseDouble(root.getAttribute("viewBox").split(" ", -1)[2]),
                    Double.parseDouble(root.getAttribute("width").replace("mm", "")),
                    1e-12);
            var path = root.getElementsByTagName("path").item(0);
            boolean graph = command.get(0).equals("fit");
            assertEquals(
                    !graph,
                    path.getAttributes().getNamedItem("d").getNodeValue().endsWith("Z"));
            assertEquals(graph, path.getTextContent().equals("<\u00E9&>"));
        }
        Files.delete(svg);
        Run.of("curve", Run.example("curves/helix.csv"), "--output", svg).refused(1, "SVG is flat", "DXF or STEP");
        assertFalse(Files.exists(svg));
    }
}
