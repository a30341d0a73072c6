package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.internal.bspline.RationalSpline;
import dev.batten.nurbs.internal.exchange.DxfGeometry;
import dev.batten.nurbs.internal.exchange.DxfHeader;
import dev.batten.nurbs.internal.exchange.Reals;
import dev.batten.nurbs.internal.reduction.PlainCubics;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.param.internal.bspline.Require;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;

/** Writes plane curves as the paths of an SVG file, for cutters and drawing programs. */
public final class Svg {
    /** The width of the stroke, and of the margin, as a share of the drawing's size. */
    private static final double STROKE = 1.0 / 500;

    private Svg() {}

    /**
     * Writes one path of cubic Bezier pieces for each curve, with its name as the title. The coordinates are the
     * curves' own, with y upwards, and a unit gives the picture its true size. The text is ASCII.
     *
     * @param drawing the curves, each in the plane or at one z
     * @param tolerance the distance allowed for a curve that is rational or above degree 3; all others are exact
     * @param out receives the text
     * @throws IOException if out fails
     * @throws IllegalArgumentException before anything is written, if the drawing is empty, has a surface, a curve
     *     whose z varies or a weight that is not positive, or the tolerance cannot be met
     */
    public static void write(Drawing drawing, double tolerance, Appendable out) throws IOException {
        Arguments.nonNull(drawing, "drawing");
        Arguments.nonNull(out, "out");
        Require.tolerance(tolerance);
        List<Named<NurbsCurve>> curves = drawing.curvesForExport();
        if (curves.isEmpty()
                || !drawing.surfaces().isEmpty()
                || !drawing.solids().isEmpty()) {
            throw Message.of("format-limit", "SVG takes one or more curves, and no surface")
                    .remedy("write STEP")
                    .refusal();
        }
        List<List<double[][]>> paths =
                curves.stream().map(curve -> pieces(curve, tolerance)).toList();
        out.append(start(drawing, paths));
        for (int i = 0; i < paths.size(); i++) {
            out.append("<path d=\"M").append(point(paths.get(i).get(0), 0));
            for (double[][] piece : paths.get(i)) {
                out.append("\nC")
                        .append(point(piece, 1))
                        .append(point(piece, 2))
                        .append(point(piece, 3));
            }
            out.append(DxfGeometry.isClosed(curves.get(i).shape()) ? " Z\">" : "\">")
                    .append(title(curves.get(i).name()))
                    .append("</path>\n");
        }
        out.append("</g>\n</svg>\n");
    }

    private static List<double[][]> pieces(Named<NurbsCurve> named, double tolerance) {
        NurbsCurve curve = named.shape();
        double[][] axes = Coefficients.transpose(curve.controlPoints());
        double rise = axes.length == 2 ? 0 : Coefficients.max(axes[2]) - Coefficients.min(axes[2]);
        if (rise > tolerance) {
            throw Message.of("format-limit", "SVG is flat, but z varies along the curve '%s'", named.name())
                    .remedy("write DXF or STEP")
                    .refusal();
        }
        if (curve.isRational() || curve.degree() > 3) {
            Require.attainable(tolerance, Coefficients.maxAbs(axes));
        }
        KnotVector knots = new KnotVector(curve.degree(), curve.knots());
        return PlainCubics.of(new RationalSpline(knots, Arrays.copyOf(axes, 2), curve.weights()), tolerance);
    }

    /** Frames the control points. SVG's y runs down, so the paths are mirrored as a group. */
    private static String start(Drawing drawing, List<List<double[][]>> paths) {
        DoubleSummaryStatistics x = range(paths, 0);
        DoubleSummaryStatistics y = range(paths, 1);
        double size = Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
        double stroke = STROKE * (size > 0 ? size : 1);
        double width = x.getMax() - x.getMin() + 2 * stroke;
        double height = y.getMax() - y.getMin() + 2 * stroke;
        double scale = drawing.unit()
                .map(unit -> DxfHeader.millimetres(unit.dxfCode).orElseThrow())
                .orElse(1.0);
        double[] box = {x.getMin() - stroke, -y.getMax() - stroke, width, height};
        if (!Double.isFinite(scale * Coefficients.maxAbs(box))) {
            throw Message.of("overflow", "the size of the drawing overflows")
                    .remedy("scale it down")
                    .refusal();
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\""
                + (drawing.unit().isEmpty()
                        ? ""
                        : " width=\"%smm\" height=\"%smm\""
                                .formatted(Reals.of(scale * width), Reals.of(scale * height)))
                + Arrays.stream(box).mapToObj(Reals::of).collect(Collectors.joining(" ", " viewBox=\"", "\">\n"))
                + title(drawing.title())
                + "\n<g transform=\"scale(1,-1)\" fill=\"none\" stroke=\"black\" stroke-linejoin=\"round\""
                + " stroke-width=\"" + Reals.of(stroke) + "\">\n";
    }

    private static DoubleSummaryStatistics range(List<List<double[][]>> paths, int axis) {
        return paths.stream()
                .flatMap(List::stream)
                .flatMapToDouble(piece -> Arrays.stream(piece[axis]))
                .summaryStatistics();
    }

    private static String point(double[][] piece, int index) {
        return " " + Reals.of(piece[0][index]) + "," + Reals.of(piece[1][index]);
    }

    /** Escapes all but plain ASCII, and replaces what XML cannot hold. */
    private static String title(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "_")
                .codePoints()
                .mapToObj(c -> c > '~' || c == '<' || c == '>' || c == '&' ? "&#" + c + ";" : Character.toString(c))
                .collect(Collectors.joining("", "<title>", "</title>"));
    }
}
