package dev.batten.app.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FigureTest {
    @TempDir
    Path folder;

    private static byte[] bytes(Figure figure, String format) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        figure.write(out, format);
        return out.toByteArray();
    }

    private static List<Element> elements(byte[] svg, String tag) throws Exception {
        NodeList all = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg))
                .getElementsByTagName(tag);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .toList();
    }

    private static double[] points(Element shape) {
        return Arrays.stream(shape.getAttribute("points").split("[ ,]"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @Test
    void noNumberIsCutByTheEdgeOfTheSheet() throws Exception {
        Path file = folder.resolve("a.svg");
        Run.fit("1700000000000,1\n1700000000001,2\n1700000000005,7", "--plot", file)
                .rows();
        byte[] svg = Files.readAllBytes(file);
        double width = Double.parseDouble(elements(svg, "svg").get(0).getAttribute("width"));
        double last = elements(svg, "text").stream()
                .filter(text -> text.getTextContent().startsWith("1700"))
                .mapToDouble(text -> Double.parseDouble(text.getAttribute("x")))
                .max()
                .orElseThrow();
        assertTrue(last + Lettering.width("1700000000005", 11) / 2 <= width, last + " of " + width);
    }

    @Test
    void usersTextStaysText() throws Exception {
        Path svg = folder.resolve("a.svg");
        Run.fit("<b>&\u0001x,y\n0,0\n1,1", "--plot", svg).rows();
        List<String> texts = elements(Files.readAllBytes(svg), "text").stream()
                .map(Element::getTextContent)
                .toList();
        assertTrue(texts.containsAll(List.of("<b>& x", "S'", "S''", "0.4")), texts.toString());
    }

    @Test
    void equalAxesKeepASquareSquareInBothFormats() throws Exception {
        Figure figure = new Figure("", 600, 300);
        figure.panel().equalAxes().polygon(0x123456, new double[] {0, 2, 2, 0}, new double[] {0, 0, 2, 2});
        double[] p = points(elements(bytes(figure, "svg"), "polygon").get(0));
        assertEquals(p[2] - p[0], p[3] - p[5], 0.02);
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes(figure, "png")));
        assertEquals(0xFF123456, image.getRGB((int) (p[0] + p[2]), (int) (p[3] + p[5])));
    }

    @Test
    void aMillionPointsMakeASmallFileThatKeepsTheirSpike() throws Exception {
        double[] x = IntStream.range(0, 1_000_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[123_457] = 1;
        Figure figure = new Figure("", 600, 300);
        figure.panel().withoutAxes().line("", Style.CURVE, x, y).markers("", Style.DATA, x, y);
        byte[] svg = bytes(figure, "svg");
        assertTrue(svg.length < 200_000);
        double[] p = points(elements(svg, "polyline").get(0));
        assertTrue(IntStream.range(0, p.length / 2).anyMatch(i -> p[1] - p[2 * i + 1] > 200));
    }

    @Test
    void theComparedCubicOvershootsAStepAndTheFitDoesNot() throws Exception {
        Path svg = folder.resolve("a.svg");
        Run.fit("0,0\n1,0\n2,1\n3,1", "--plot", svg, "--compare").rows();
        List<Element> curves = elements(Files.readAllBytes(svg), "polyline").stream()
                .filter(line -> points(line).length > 100)
                .toList();
        assertTrue(curves.get(0).hasAttribute("stroke-dasharray"));
        // Not-a-knot ends make four points one cubic, x (x - 1) (7 - 2x) / 6, whose peak is at x = 3/2 + sqrt(13/12).
        double x = 1.5 + Math.sqrt(13.0 / 12);
        assertEquals(x * (x - 1) * (7 - 2 * x) / 6, peak(points(curves.get(0))), 1e-3);
        assertEquals(1, peak(points(curves.get(1))));
    }

    /** Gives a line's greatest rise above its start, as a share of the rise to its end. */
    private static double peak(double[] p) {
        return IntStream.range(0, p.length / 2)
                .mapToDouble(i -> (p[2 * i + 1] - p[1]) / (p[p.length - 1] - p[1]))
                .max()
                .orElseThrow();
    }

    @Test
    void thinLayersAreSampled() {
        double[] places = SplinePlot.places(new double[] {0, 1, 1 + 1e-9, 1000});
        assertTrue(Arrays.stream(places).filter(x -> x > 1 && x < 1 + 1e-9).count() >= 7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,5\n1,5",
                "0,0\n1,0",
                "0,1e-320\n1,0\n2,5e-324",
                "0,1e-300\n1e-300,3e-300\n3e-300,4e-300",
                "-1.7e308,1.7e308\n0,0\n1.7e308,-1.7e308",
                "1700000000000,1\n1700000000001,2\n1700000000003,2.5",
                "0001-01-01,1\n9999-12-31,2",
                "2024-01-01T10:00:00.1,1\n2024-01-01T10:00:00.2,2"
            })
    void anyScaleCanBeDrawn(String table) throws Exception {
        Path svg = folder.resolve("a.svg");
        Run.fit(table, "--plot", svg).rows();
        String text = Files.readString(svg);
        assertFalse(text.contains("NaN") || text.contains("Infinity"));
        assertEquals(
                table.lines().count() + 1,
                elements(Files.readAllBytes(svg), "circle").size());
    }
}
