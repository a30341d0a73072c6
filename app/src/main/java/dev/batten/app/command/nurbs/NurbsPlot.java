package dev.batten.app.command.nurbs;

import dev.batten.app.plot.Figure;
import dev.batten.app.plot.Panel;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.plot.Views;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.param.Points;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The picture of NURBS curves: shape and control polygon, and curvature and weight function by the parameter. */
final class NurbsPlot {
    private final Figure figure;
    private final Views views;
    private final Panel curvature;
    private final Panel weight;

    private NurbsPlot(String title, boolean spatial, List<String> axes, int height) {
        figure = spatial ? new Figure(title, 1260, 720).columns(3) : new Figure(title, 900, height);
        views = new Views(figure, spatial, axes, spatial ? 1.6 : 3.5);
        curvature = figure.panel().labels("parameter", "curvature");
        weight = figure.panel().labels("parameter", "weight");
    }

    /** Draws an interpolant, with its points and their assigned weights as given and as used. */
    static Figure interpolant(
            String title, List<String> axes, NurbsCurve curve, Points points, double[] given, double[] used) {
        double[][] data = new double[points.dimension()][];
        Arrays.setAll(data, points::coordinates);
        NurbsPlot plot = new NurbsPlot(title, Views.isSpatial(data), axes, 900);
        double[] u = SplinePlot.places(curve.breakpoints());
        double[][] line = sample(curve, u);
        Window window = Window.around(curve.hasPositiveWeights() ? line : data);
        plot.polygon("control polygon", curve, window);
        plot.curve("curve", Style.CURVE, curve, u, window.inside(line));
        plot.views.markers("points", Style.DATA, data);
        double[] sites = Arrays.copyOf(curve.breakpoints(), used.length);
        if (!Arrays.equals(given, used)) {
            plot.weight.markers("as given", Style.RIVAL.sized(Style.DATA.size()), sites, given);
        }
        plot.weight.markers("assigned weights", Style.DATA, sites, used);
        return plot.figure;
    }

    /** Draws reduced curves over their originals, and the distance between them. */
    static Figure reduction(String title, List<NurbsCurve> originals, List<NurbsCurve> cubics, double tolerance) {
        boolean spatial = cubics.stream().anyMatch(curve -> Views.isSpatial(Views.byAxis(curve.controlPoints())));
        NurbsPlot plot = new NurbsPlot(title, spatial, List.of("x", "y", "z"), 1040);
        Panel distance = plot.figure.panel().labels("parameter", "distance");
        for (int i = 0; i < cubics.size(); i++) {
            NurbsCurve cubic = cubics.get(i);
            Style style = cubics.size() == 1 ? Style.CURVE : Style.series(i);
            double[] u = SplinePlot.places(cubic.breakpoints());
            double[][] line = sample(cubic, u);
            double[][] original = sample(originals.get(i), u);
            plot.polygon(i == 0 ? "control polygon" : "", cubic, Window.around(line));
            plot.curve(i == 0 ? "cubic" : "", style, cubic, u, line);
            plot.views.line(i == 0 ? "original" : "", Style.DATA.sized(0.8).withDashes(), original);
            double[] gaps = IntStream.range(0, u.length)
                    .mapToDouble(k -> IntStream.range(0, line.length)
                            .mapToDouble(axis -> line[axis][k] - original[axis][k])
                            .reduce(0, Math::hypot))
                    .toArray();
            distance.line("", style.sized(1.2), u, gaps);
            distance.line(i == 0 ? "tolerance" : "", Style.RIVAL, new double[] {u[0], u[u.length - 1]}, new double[] {
                tolerance, tolerance
            });
        }
        return plot.figure;
    }

    private void polygon(String label, NurbsCurve curve, Window window) {
        double[][] points = Views.byAxis(curve.controlPoints());
        views.line(label, Style.GUIDE, window.edges(points));
        views.markers("", Style.GUIDE.sized(2.4), window.inside(points));
    }

    private void curve(String label, Style style, NurbsCurve curve, double[] u, double[][] line) {
        views.line(label, style, line);
        curvature.line("", style.sized(1.4), u, values(u, curve::curvature));
        double[] weights = values(u, curve::weight);
        weight.line("", style.sized(1.4), u, weights).leastSpan(1e-6 * Math.abs(weights[0]));
    }

    private static double[] values(double[] u, DoubleUnaryOperator function) {
        return Arrays.stream(u).map(function).toArray();
    }

    private static double[][] sample(NurbsCurve curve, double[] u) {
        double[][] line = new double[curve.dimension()][u.length];
        curve.points(u, line);
        return line;
    }
}
