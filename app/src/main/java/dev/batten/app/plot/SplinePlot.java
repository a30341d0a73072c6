package dev.batten.app.plot;

import dev.batten.app.table.cell.Unit;
import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.numeric.Reach;
import dev.batten.internal.numeric.Scale;
import dev.batten.recipe.Branch;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The picture of one or more splines: S with the data, and S', S'' and any residuals in panels below. On log axes the
 * derivatives are those of the line as it is drawn, so that a power law shows its exponent.
 */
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
    private final Recipe recipe;
    private @Nullable Panel residuals;

    /** Starts the picture. */
    public SplinePlot(String title, String xLabel, String yLabel, Unit unit, Recipe recipe) {
        this.recipe = recipe;
        this.xLabel = xLabel;
        this.unit = unit;
        figure = new Figure(title, 900, 720).shareX();
        boolean log = recipe.isLogX() || recipe.isLogY();
        String up = recipe.isLogY() ? "lnS" : "S";
        String across = recipe.isLogX() ? "dlnx" : "dx";
        values = panel(yLabel).log(recipe.isLogX(), recipe.isLogY()).weight(2.8);
        slopes = panel(log ? "d" + up + "/" + across : "S'");
        bends = panel(log ? "its slope" : "S''");
    }

    private Panel panel(String yLabel) {
        return figure.panel().labels(xLabel, yLabel).xUnit(unit).log(recipe.isLogX(), false);
    }

    /** Gives places at which straight lines show a spline truly: every breakpoint, and more between them. */
    public static double[] places(double[] breakpoints) {
        int pieces = breakpoints.length - 1;
        return places(breakpoints, new Range(breakpoints[0], breakpoints[pieces]), pieces <= MOST_PIECES_IN_DETAIL);
    }

    private static double[] places(double[] breakpoints, Range whole, boolean detail) {
        int pieces = breakpoints.length - 1;
        DoubleStream.Builder places = DoubleStream.builder().add(breakpoints[0]);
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

    /** Draws a curve in all three panels, with no line across a gap, a jump or the seam of an angle. */
    public void curve(String label, Style style, Trace trace) {
        List<double[]> breakpoints = new ArrayList<>();
        List<Spline> splines = new ArrayList<>();
        for (Branch branch : trace.branches()) {
            branch.spline()
                    .ifPresentOrElse(
                            splines::add,
                            () -> values.markers("", style.sized(2), branch.x(), new double[] {shown(branch.y()[0])}));
        }
        splines.forEach(spline -> breakpoints.add(spline.breakpoints()));
        Range whole = Range.of(breakpoints);
        boolean detail =
                breakpoints.stream().mapToLong(places -> places.length - 1).sum() <= MOST_PIECES_IN_DETAIL;
        double noise = 0;
        double width = whole.high() - whole.low();
        for (int b = 0; b < splines.size(); b++) {
            double rise = branch(b == 0 ? label : "", style, splines.get(b), places(breakpoints.get(b), whole, detail));
            noise = Math.max(noise, NOISE * Math.abs(rise) / width);
        }
        slopes.leastSpan(Double.isFinite(noise) ? noise : 0);
        bends.leastSpan(Double.isFinite(noise / width) ? noise / width : 0);
    }

    /** Draws one spline at places in its own coordinates, and gives its rise there. */
    private double branch(String label, Style style, Spline spline, double[] u) {
        double[] v = new double[u.length];
        double[] slope = new double[u.length];
        double[] bend = new double[u.length];
        spline.values(u, v);
        spline.derivatives(u, slope);
        spline.secondDerivatives(u, bend);
        double[] x = recipe.isLogX() ? Arrays.stream(u).map(Math::exp).toArray() : u;
        line(label, style, x, recipe.isLogY() ? Arrays.stream(v).map(Math::exp).toArray() : v);
        Style thin = style.sized(Math.min(style.size(), 1.4));
        slopes.line("", thin, x, slope);
        bends.line("", thin, x, bend);
        return v[u.length - 1] - v[0];
    }

    /**
     * Draws a line of values. An angle, which may have whole turns added, leaves at one edge and comes back at the
     * other.
     */
    private void line(String label, Style style, double[] x, double[] y) {
        Span turn = recipe.wrap().orElse(null);
        if (turn == null) {
            values.line(label, style, x, y);
            return;
        }
        AngleRuler angle = new AngleRuler(turn.from(), turn.to(), new double[0]);
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        for (int i = 0; i < x.length; i++) {
            double turns = angle.turns(y[i]);
            if (i > 0 && turns != angle.turns(y[i - 1])) {
                boolean rising = y[i] > y[i - 1];
                double seam = angle.turned(turn.from(), rising ? turns : turns + 1);
                double at = between(x[i - 1], x[i], (seam - y[i - 1]) / (y[i] - y[i - 1]));
                xs.add(at).add(at).add(at);
                ys.add(rising ? turn.to() : turn.from()).add(Double.NaN).add(rising ? turn.from() : turn.to());
            }
            xs.add(x[i]);
            ys.add(angle.turned(y[i], -turns));
        }
        values.line(label, style, xs.build().toArray(), ys.build().toArray());
    }

    /** Brings an angle into its range. */
    private double shown(double y) {
        return recipe.wrap().map(turn -> Scale.wrap(y, turn.from(), turn.to())).orElse(y);
    }

    /** Draws the data. Outliers get a mark of their own, near the edge of the others if they are far beyond it. */
    public void data(String label, Style style, double[] x, double[] given, List<Integer> outliers) {
        double[] y = recipe.wrap().isEmpty()
                ? given
                : Arrays.stream(given).map(this::shown).toArray();
        double[] kept = y.clone();
        outliers.forEach(i -> kept[i] = Double.NaN);
        values.markers(label, dots(style, x.length), x, kept);
        if (!outliers.isEmpty()) {
            DoubleSummaryStatistics range =
                    Arrays.stream(kept).filter(Double::isFinite).summaryStatistics();
            double margin = range.getMax() / 4 - range.getMin() / 4;
            double[] shown = outliers.stream()
                    .mapToDouble(i -> Scale.clamp(
                            y[i],
                            recipe.isLogY() ? range.getMin() / 10 : range.getMin() - margin,
                            range.getMax() + margin))
                    .toArray();
            boolean cut = IntStream.range(0, shown.length).anyMatch(k -> shown[k] != y[outliers.get(k)]);
            values.markers(
                    label.isEmpty() ? "" : cut ? "left out (not to scale)" : "left out",
                    Style.RIVAL.sized(3.6),
                    outliers.stream().mapToDouble(i -> x[i]).toArray(),
                    shown);
        }
    }

    /** Draws a level over each bin. Bins that touch are joined by an upright line. */
    public void steps(String label, Style style, double[] from, double[] to, double[] levels) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int i = 0; i < levels.length; i++) {
            if (i > 0 && from[i] > to[i - 1]) {
                x.add(from[i]);
                y.add(Double.NaN);
            }
            x.add(from[i]).add(to[i]);
            y.add(levels[i]).add(levels[i]);
        }
        values.line(label, style, x.build().toArray(), y.build().toArray());
    }

    /** Makes the dots smaller where they are many. */
    private static Style dots(Style style, int count) {
        return style.sized(count > 400 ? 1.1 : count > 100 ? 1.6 : count > 30 ? 2.3 : 3.2);
    }

    /**
     * Draws how far each point is above its curve, and any tolerances, in a panel at the bottom; on a log axis of y, as
     * percentages.
     */
    public void residuals(Style style, double[] x, double[] y, double[] above, double[] allowed) {
        double[] misses = relative(above, y);
        double[] tolerances = relative(allowed, y);
        if (residuals == null) {
            residuals = panel(recipe.isLogY() ? "y - S, %" : "y - S");
        }
        residuals.line("", Style.GUIDE.sized(0.6), new double[] {x[0], x[x.length - 1]}, new double[2]);
        band(residuals, "", x, new double[x.length], tolerances);
        residuals.markers("", dots(style, 2 * x.length), x, misses);
    }

    private double[] relative(double[] lengths, double[] y) {
        return recipe.isLogY()
                ? IntStream.range(0, lengths.length)
                        .mapToDouble(i -> 100 * (lengths[i] / y[i]))
                        .toArray()
                : lengths;
    }

    /** Draws a bar through each point, or the band's two edges where bars would merge. No tolerances draw nothing. */
    public void tolerances(String label, double[] x, double[] y, double[] tolerances) {
        band(
                values,
                label,
                x,
                recipe.wrap().isEmpty() ? y : Arrays.stream(y).map(this::shown).toArray(),
                tolerances);
    }

    private void band(Panel panel, String label, double[] x, double[] y, double[] tolerances) {
        if (tolerances.length == 0) {
            return;
        }
        double[] low = new double[tolerances.length];
        double[] high = new double[tolerances.length];
        Arrays.setAll(
                low,
                i -> panel.logY
                        ? y[i] / (1 + tolerances[i] / y[i])
                        : Math.max(-Double.MAX_VALUE, y[i] - tolerances[i]));
        Arrays.setAll(high, i -> Math.min(Double.MAX_VALUE, y[i] + tolerances[i]));
        if (tolerances.length <= MOST_BARS) {
            panel.errorBars(label, Style.GUIDE, x, low, high);
        } else {
            double seam = panel == values
                    ? recipe.wrap().map(turn -> turn.to() / 2 - turn.from() / 2).orElse(0.0)
                    : 0;
            for (int from = 0, to = 1; to <= x.length; to++) {
                if (to == x.length
                        || Reach.exceeds(x[to - 1], x[to], recipe.maxGap())
                        || (recipe.hasJumps() && x[to - 1] == x[to])
                        || (seam > 0 && Math.abs(y[to] - y[to - 1]) > seam)) {
                    double[] part = Arrays.copyOfRange(x, from, to);
                    panel.line(from == 0 ? label : "", Style.GUIDE.sized(0.6), part, Arrays.copyOfRange(low, from, to));
                    panel.line("", Style.GUIDE.sized(0.6), part, Arrays.copyOfRange(high, from, to));
                    from = to;
                }
            }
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
