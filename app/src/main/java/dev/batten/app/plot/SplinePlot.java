package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The picture of one or more splines: S with the data, and S', S'' and any residuals in panels below. */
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
    private final String xLabel;
    private final Unit unit;
    private @Nullable Panel residuals;

    /** Starts the picture. */
    public SplinePlot(String title, String xLabel, String yLabel, Unit unit) {
        this.xLabel = xLabel;
        this.unit = unit;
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

    /**
     * Draws the data. Outliers get a mark of their own, near the edge of the others if they are far beyond it.
     *
     * @return the values, with NaN for the outliers
     */
    public double[] data(String label, Style style, double[] x, double[] y, List<Integer> outliers) {
        double[] kept = y.clone();
        outliers.forEach(i -> kept[i] = Double.NaN);
        values.markers(label, dots(style, x.length), x, kept);
        if (!outliers.isEmpty()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(kept).filter(Double::isFinite).summaryStatistics();
            double margin = range.getMax() / 4 - range.getMin() / 4;
            double[] shown = outliers.stream()
                    .mapToDouble(i -> Scale.clamp(y[i], range.getMin() - margin, range.getMax() + margin))
                    .toArray();
            boolean cut = IntStream.range(0, shown.length).anyMatch(k -> shown[k] != y[outliers.get(k)]);
            values.markers(
                    label.isEmpty() ? "" : cut ? "left out (not to scale)" : "left out",
                    Style.RIVAL.sized(3.6),
                    outliers.stream().mapToDouble(i -> x[i]).toArray(),
                    shown);
        }
        return kept;
    }

    /** Makes the dots smaller where they are many. */
    private static Style dots(Style style, int count) {
        return style.sized(count > 400 ? 1.1 : count > 100 ? 1.6 : count > 30 ? 2.3 : 3.2);
    }

    /** Draws how far each point is above a spline, and any tolerances, in a panel at the bottom. */
    public void residuals(Style style, Spline spline, double[] x, double[] y, double[] tolerances) {
        if (residuals == null) {
            residuals = figure.panel().labels(xLabel, "y - S").xUnit(unit);
        }
        double[] misses = new double[x.length];
        Arrays.setAll(misses, i -> y[i] - spline.value(x[i]));
        residuals.line("", Style.GUIDE.sized(0.6), new double[] {x[0], x[x.length - 1]}, new double[2]);
        band(residuals, "", x, new double[x.length], tolerances);
        residuals.markers("", dots(style, 2 * x.length), x, misses);
    }

    /** Draws a bar through each point, or the band's two edges where bars would merge. No tolerances draw nothing. */
    public void tolerances(String label, double[] x, double[] y, double[] tolerances) {
        band(values, label, x, y, tolerances);
    }

    private static void band(Panel panel, String label, double[] x, double[] y, double[] tolerances) {
        if (tolerances.length == 0) {
            return;
        }
        double[] low = new double[tolerances.length];
        double[] high = new double[tolerances.length];
        Arrays.setAll(low, i -> Math.max(-Double.MAX_VALUE, y[i] - tolerances[i]));
        Arrays.setAll(high, i -> Math.min(Double.MAX_VALUE, y[i] + tolerances[i]));
        if (tolerances.length <= MOST_BARS) {
            panel.errorBars(label, Style.GUIDE, x, low, high);
        } else {
            panel.line(label, Style.GUIDE.sized(0.6), x, low);
            panel.line("", Style.GUIDE.sized(0.6), x, high);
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
