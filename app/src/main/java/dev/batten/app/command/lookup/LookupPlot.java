package dev.batten.app.command.lookup;

import com.google.common.base.Ascii;
import dev.batten.app.job.Job;
import dev.batten.app.plot.Contours;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.Panel;
import dev.batten.app.plot.Style;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.GridAxis;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Output;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Filled contours over the first two inputs, with the nodes. A third input has a column of panels for its first, middle
 * and last node, and a fourth has rows likewise. Each slice has its own colours, since their ranges can differ widely.
 */
final class LookupPlot {
    private static final int MOST_ROWS = 6;
    private static final int SAMPLES = 241;
    private static final int LETTERS_IN_TITLE = 24;

    /** More nodes on an axis would hide the contours. */
    private static final int MOST_DOTS = 80;

    private static final Style RIM = new Style(0x222222, 1.9, false);
    private static final Style CORE = new Style(0xFFFFFF, 1.2, false);

    private final LookupModel model;
    private final Lattice lattice;
    private final double[] x;
    private final double[] y;

    private LookupPlot(LookupModel model) {
        this.model = model;
        lattice = model.lattice();
        x = samples(lattice.axis(0));
        y = samples(lattice.axis(1));
    }

    static Figure figure(Job job, LookupModel model, String title) {
        LookupPlot plot = new LookupPlot(model);
        double[] columns = plot.slices(2);
        double[] rows = plot.slices(3);
        int shown = Math.min(model.outputs().size(), MOST_ROWS / rows.length);
        if (shown < model.outputs().size()) {
            job.note("the plot shows the first " + shown + " of the "
                    + model.outputs().size() + " values");
        }
        boolean sliced = columns.length > 1;
        Figure figure = new Figure(
                        title, sliced ? 440 * columns.length : 860, 40 + shown * rows.length * (sliced ? 420 : 620))
                .columns(columns.length);
        for (Output output : model.outputs().subList(0, shown)) {
            plot.draw(figure, output, columns, rows);
        }
        return figure;
    }

    /** Gives the nodes at which an input is held, or one unused place if there is no such input. */
    private double[] slices(int k) {
        if (k >= lattice.dimension()) {
            return new double[1];
        }
        GridAxis axis = lattice.axis(k);
        return IntStream.of(0, axis.size() / 2, axis.size() - 1)
                .distinct()
                .mapToDouble(axis::given)
                .toArray();
    }

    /** Even places, and the nodes too unless they are many, so that no narrow cell is passed over. */
    private static double[] samples(GridAxis axis) {
        return DoubleStream.concat(
                        IntStream.range(0, SAMPLES)
                                .mapToDouble(Queries.along(axis, SAMPLES).at()),
                        axis.size() <= SAMPLES ? Arrays.stream(axis.given()) : DoubleStream.empty())
                .sorted()
                .distinct()
                .toArray();
    }

    private void draw(Figure figure, Output output, double[] columns, double[] rows) {
        for (double w : rows) {
            for (double z : columns) {
                Panel panel = figure.panel()
                        .log(lattice.axis(0).isLog(), lattice.axis(1).isLog())
                        .title(held("at ", 2, z) + held(", ", 3, w))
                        .labels(
                                model.inputs().get(0).label(),
                                model.inputs().get(1).label());
                Contours.draw(
                        panel,
                        output.heading().label(),
                        x,
                        y,
                        heights(output.surface(), z, w),
                        output.surface().isLog());
                drawNodes(panel);
            }
        }
    }

    private String held(String joint, int k, double node) {
        if (k >= lattice.dimension()) {
            return "";
        }
        String name = Ascii.truncate(model.inputs().get(k).name(), LETTERS_IN_TITLE / (lattice.dimension() - 2), "...");
        return joint + name + " = " + Decimals.rounded(node, 6);
    }

    private double[][] heights(LookupFunction surface, double z, double w) {
        double[] work = TensorSpline.workspace();
        work[2] = z;
        work[3] = w;
        double[][] heights = new double[x.length][y.length];
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                work[0] = x[i];
                work[1] = y[j];
                heights[i][j] = surface.value(work);
            }
        }
        return heights;
    }

    private void drawNodes(Panel panel) {
        double[] across = dots(lattice.axis(0));
        double[] up = dots(lattice.axis(1));
        double[] xs = new double[across.length * up.length];
        double[] ys = new double[xs.length];
        Arrays.setAll(xs, i -> across[i / up.length]);
        Arrays.setAll(ys, i -> up[i % up.length]);
        boolean all = xs.length == lattice.axis(0).size() * lattice.axis(1).size();
        panel.markers(all ? "" : "some of the nodes", RIM, xs, ys).markers("", CORE, xs, ys);
    }

    private static double[] dots(GridAxis axis) {
        int every = axis.size() <= MOST_DOTS ? 1 : 2 * axis.size() / MOST_DOTS;
        return IntStream.range(0, axis.size())
                .filter(i -> i % every == 0)
                .mapToDouble(axis::given)
                .toArray();
    }
}
