package dev.batten.app.command.curve;

import dev.batten.app.plot.Figure;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.plot.Views;
import dev.batten.param.Curve;
import dev.batten.param.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The picture of a parametric curve: its shape with a curvature comb, and its curvature along its length. */
final class CombPlot {
    private static final Style COMB = new Style(0xE9B98A, 0.7, false);
    private static final int TEETH = 300;

    /** Nine teeth in ten are at most this share of the size, and the rest are cut at twice as much. */
    private static final double TOOTH = 0.08;

    /** Curvature times size beyond which a peak would flatten the rest of its panel, as where a curve stops. */
    private static final double CUSP = 2000;

    private static final double SHOWN_BESIDE_A_CUSP = 50;

    private CombPlot() {}

    /** Draws a curve and the points that it was fitted to. */
    static Figure of(String title, String label, List<String> axes, Curve curve, Points points) {
        double[] t = SplinePlot.places(curve.coordinates().get(0).breakpoints());
        double[][] line = curve.points(t);
        double size = Views.size(line);
        boolean spatial = Views.isSpatial(line);
        double tall = Math.min(1, 0.25 + Views.extent(line, 1) / size);
        Figure figure =
                spatial ? new Figure(title, 1000, 860).columns(2) : new Figure(title, 900, 330 + (int) (560 * tall));
        Views views = new Views(figure, spatial, axes, spatial ? 1 : 3.6 * tall);
        views.line("curvature comb", COMB, comb(curve, size));
        views.line(label, Style.CURVE, line);
        double[][] data = new double[points.dimension()][];
        Arrays.setAll(data, points::coordinates);
        views.markers("points", Style.DATA, data);
        double[] bends = Arrays.stream(t).map(curve::curvature).toArray();
        boolean cusp = Arrays.stream(bends).anyMatch(bend -> Math.abs(bend) * size > CUSP);
        double most = (cusp ? SHOWN_BESIDE_A_CUSP : CUSP) / size;
        figure.panel()
                .labels("arc length", cusp ? "curvature (cut)" : "curvature")
                .leastSpan(1e-3 / size)
                .line(
                        "",
                        Style.CURVE.sized(1.4),
                        Arrays.stream(t).map(curve::lengthTo).toArray(),
                        Arrays.stream(bends)
                                .map(bend -> Math.max(-most, Math.min(most, bend)))
                                .toArray());
        return figure;
    }

    /** Gives teeth that point away from the centre of curvature, with a break after each. */
    private static double[][] comb(Curve curve, double size) {
        double[] t = curve.sampleByLength(TEETH);
        double[] bends =
                Arrays.stream(t).map(u -> Math.abs(curve.curvature(u)) * size).toArray();
        // A nearly straight curve gets short teeth, and not its rounding errors blown up.
        double usual = Math.max(0.5, Arrays.stream(bends).sorted().toArray()[TEETH * 9 / 10]);
        double[][] teeth = new double[curve.dimension()][3 * TEETH];
        for (int i = 0; i < TEETH; i++) {
            double[] root = curve.point(t[i]);
            double[] normal = normal(curve, t[i]);
            double length = size * TOOTH * Math.min(2, bends[i] / usual);
            for (int axis = 0; axis < root.length; axis++) {
                teeth[axis][3 * i] = root[axis];
                teeth[axis][3 * i + 1] = root[axis] - length * normal[axis];
                teeth[axis][3 * i + 2] = Double.NaN;
            }
        }
        return teeth;
    }

    /** Gives the unit vector along the part of the acceleration that is across the curve, or 0 if there is none. */
    private static double[] normal(Curve curve, double t) {
        double[] tangent = curve.tangent(t);
        double[] across = curve.coordinates().stream()
                .mapToDouble(axis -> axis.secondDerivative(t))
                .toArray();
        double along = IntStream.range(0, across.length)
                .mapToDouble(axis -> across[axis] * tangent[axis])
                .sum();
        Arrays.setAll(across, axis -> across[axis] - along * tangent[axis]);
        double norm = Arrays.stream(across).reduce(0, Math::hypot);
        return Arrays.stream(across).map(part -> norm > 0 ? part / norm : 0).toArray();
    }
}
