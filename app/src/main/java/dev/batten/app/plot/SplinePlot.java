package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The picture of one or more splines: S with the data, and S' and S'' in panels below. */
public final class SplinePlot {
    private static final int STEPS_ACROSS = 1500;
    /** Up to so many pieces, each is followed into the thin layers that tension leaves at its ends. */
    private static final int MOST_PIECES_IN_DETAIL = 5000;

    private static final int MOST_BARS = 120;
    private static final int HALVINGS = 12;
    /** Derivatives that vary by less than this share of the data's own scale are rounding errors. */
    private static final double NOISE = 1e-10;

    private final Figure figure;
    private final Panel values;
    private final Panel slopes;
    private final Panel bends;

    /** Starts the picture. */
    public SplinePlot(String title, String xLabel, String yLabel, Unit unit) {
        figure = new Figure(title, 900, 720).shareX();
        values = figure.panel().labels(xLabel, yLabel).xUnit(unit).weight(2.8);
        slopes = figure.panel().labels(xLabel, "S'").xUnit(unit);
        bends = figure.panel().labels(xLabel, "S''").xUnit(unit);
    }

    /** Gives places at which straight lines show a spline truly: every breakpoint, and more between them. */
    public static double[] places(double[] breakpoints) {
        int pieces = breakpoints.length - 1;
        Range whole = new Range(breakpoints[0], breakpoints[pieces]);
        DoubleStream.Builder places = DoubleStream.builder().add(breakpoints[0]);
        boolean detail = pieces <= MOST_PIECES_IN_DETAIL;
        for (int i = 0; i < pieces; i++) {
            double from = breakpoints[i];
            double to = breakpoints[i + 1];
            int steps = (detail ? 8 : 1) + (int) (STEPS_ACROSS * (whole.share(to) - whole.share(from)));
            for (int k = detail ? HALVINGS : 0; k > 0; k--) {
                places.add(between(from, to, Math.scalb(1.0, -k) / steps));
            }
            for (int k = 1; k < steps; k++) {
                places.add(between(from, to, (double) k / steps));
            }
            for (int k = 1; detail && k <= HALVINGS; k++) {
                places.add(between(from, to, 1 - Math.scalb(1.0, -k) / steps));
            }
            places.add(to);
        }
        return places.build().toArray();
    }

    /** Draws a spline in all three panels. */
    public void curve(String label, Style style, Spline spline) {
        double[] x = places(spline.breakpoints());
        double[] y = new double[x.length];
        double[] slope = new double[x.length];
        double[] bend = new double[x.length];
        spline.values(x, y);
        spline.derivatives(x, slope);
        spline.secondDerivatives(x, bend);
        Style thin = style.sized(Math.min(style.size(), 1.4));
        values.line(label, style, x, y);
        double width = x[x.length - 1] - x[0];
        double noise = NOISE * Math.abs(y[x.length - 1] - y[0]) / width;
        slopes.line("", thin, x, slope).leastSpan(Double.isFinite(noise) ? noise : 0);
        bends.line("", thin, x, bend).leastSpan(Double.isFinite(noise / width) ? noise / width : 0);
    }

    /** Draws the data, with smaller dots where they are many. */
    public void data(String label, Style style, Samples samples) {
        double radius = samples.size() > 400 ? 1.1 : samples.size() > 100 ? 1.6 : samples.size() > 30 ? 2.3 : 3.2;
        values.markers(label, style.sized(radius), samples.x(), samples.y());
    }

    /** Draws a bar through each point, or the band's two edges where bars would merge. No tolerances draw nothing. */
    public void tolerances(String label, Samples samples, double[] tolerances) {
        if (tolerances.length == 0) {
            return;
        }
        double[] low = new double[tolerances.length];
        double[] high = new double[tolerances.length];
        Arrays.setAll(low, i -> Math.max(-Double.MAX_VALUE, samples.y(i) - tolerances[i]));
        Arrays.setAll(high, i -> Math.min(Double.MAX_VALUE, samples.y(i) + tolerances[i]));
        if (tolerances.length <= MOST_BARS) {
            values.errorBars(label, Style.GUIDE, samples.x(), low, high);
        } else {
            values.line(label, Style.GUIDE.sized(0.6), samples.x(), low);
            values.line("", Style.GUIDE.sized(0.6), samples.x(), high);
        }
    }

    /** Gives the top panel, for further marks such as error bars. */
    public Panel values() {
        return values;
    }

    /** Gives the picture. */
    public Figure figure() {
        return figure;
    }

    private static double between(double from, double to, double share) {
        return Math.max(from, Math.min(to, (1 - share) * from + share * to));
    }
}
