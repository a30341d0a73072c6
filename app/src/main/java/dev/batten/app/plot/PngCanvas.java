package dev.batten.app.plot;

import dev.batten.app.fault.BadData;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws as PNG with Java2D, which needs no display. */
final class PngCanvas implements Canvas {
    private static final int DENSITY = 2;

    private final BufferedImage image;
    private final Graphics2D pen;

    private PngCanvas(int width, int height) {
        image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        pen = image.createGraphics();
        pen.setColor(Color.WHITE);
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        pen.scale(DENSITY, DENSITY);
        pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        pen.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    /** Tries the fonts at once: a slim Java runtime fails on its first use of one, and in several ways. */
    static Canvas open(int width, int height) {
        System.setProperty("java.awt.headless", "true");
        try {
            PngCanvas canvas = new PngCanvas(width, height);
            canvas.text(" ", 0, 0, Lettering.LABEL);
            return canvas;
        } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
            throw new BadData("cannot draw a PNG, since this Java runtime finds no fonts or graphics libraries; install"
                    + " fontconfig and a font such as DejaVu, or plot to an .svg file, which needs neither");
        }
    }

    @Override
    public void line(double[] x, double[] y, Style style) {
        use(style);
        pen.draw(path(x, y));
    }

    @Override
    public void polygon(double[] x, double[] y, Style style) {
        Path2D path = path(x, y);
        path.closePath();
        use(style);
        pen.fill(path);
        pen.draw(path);
    }

    @Override
    public void dot(double x, double y, Style style) {
        pen.setColor(new Color(style.colour()));
        pen.fill(new Ellipse2D.Double(x - style.size(), y - style.size(), 2 * style.size(), 2 * style.size()));
    }

    @Override
    public void text(String text, double x, double y, Lettering lettering) {
        pen.setFont(new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, lettering.size()));
        pen.setColor(new Color(lettering.colour()));
        double width = pen.getFontMetrics().getStringBounds(text, pen).getWidth();
        AffineTransform before = pen.getTransform();
        pen.translate(x, y);
        pen.rotate(lettering.upright() ? -Math.PI / 2 : 0);
        pen.drawString(text, (float) (-lettering.anchor() * width), 0);
        pen.setTransform(before);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        pen.dispose();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }

    private void use(Style style) {
        pen.setColor(new Color(style.colour()));
        float[] dashes = style.dashed() ? new float[] {5, 4} : null;
        pen.setStroke(
                new BasicStroke((float) style.size(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double();
        path.moveTo(x[0], y[0]);
        for (int i = 1; i < x.length; i++) {
            path.lineTo(x[i], y[i]);
        }
        return path;
    }
}
