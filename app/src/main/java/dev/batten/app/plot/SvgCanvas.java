package dev.batten.app.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.batten.internal.json.Decimals;
import java.io.IOException;
import java.io.OutputStream;

/** Draws as SVG, with text as text. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder();

    SvgCanvas(int width, int height) {
        svg.append("""
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
                font-family="Helvetica, Arial, sans-serif" stroke-linejoin="round" stroke-linecap="round">
                <rect width="%1$s" height="%2$s" fill="#ffffff"/>
                """.formatted(width, height));
    }

    @Override
    public void line(double[] x, double[] y, Style style) {
        shape("polyline", x, y, "none", style);
    }

    @Override
    public void polygon(double[] x, double[] y, Style style) {
        shape("polygon", x, y, colour(style.colour()), style);
    }

    @Override
    public void dot(double x, double y, Style style) {
        svg.append("<circle");
        attribute("cx", number(x));
        attribute("cy", number(y));
        attribute("r", number(style.size()));
        attribute("fill", colour(style.colour()));
        svg.append("/>\n");
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        if (text.isEmpty()) {
            return;
        }
        svg.append("<text");
        attribute("x", number(x));
        attribute("y", number(y));
        attribute("font-size", number(lettering.size()));
        attribute("fill", colour(lettering.colour()));
        attribute("text-anchor", lettering.anchor() == 0 ? "start" : lettering.anchor() == 1 ? "end" : "middle");
        if (lettering.bold()) {
            attribute("font-weight", "bold");
        }
        if (lettering.upright()) {
            attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
        }
        svg.append('>')
                .append(text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .append("</text>\n");
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write((svg + "</svg>\n").getBytes(UTF_8));
    }

    private void shape(String element, double[] x, double[] y, String fill, Style style) {
        svg.append('<').append(element).append(" points=\"");
        for (int i = 0; i < x.length; i++) {
            svg.append(i == 0 ? "" : " ").append(number(x[i])).append(',').append(number(y[i]));
        }
        svg.append('"');
        attribute("fill", fill);
        attribute("stroke", colour(style.colour()));
        attribute("stroke-width", number(style.size()));
        if (style.dashed()) {
            attribute("stroke-dasharray", "5 4");
        }
        svg.append("/>\n");
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double pixels) {
        return Decimals.shortest(Math.rint(100 * pixels) / 100);
    }

    private static String colour(int rgb) {
        return "#" + Integer.toHexString(0x1000000 | (rgb & 0xFFFFFF)).substring(1);
    }
}
