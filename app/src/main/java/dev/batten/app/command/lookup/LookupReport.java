package dev.batten.app.command.lookup;

import dev.batten.app.job.Job;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Output;
import dev.batten.spline.Extrapolation;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says what a table is, and what samples of one of its surfaces show. */
final class LookupReport {
    /** A larger table has only some of its cells sampled, evenly spread. All its nodes count. */
    private static final int MOST_CELLS = 20_000;

    private static final int STEPS_IN_CELL = 6;
    private static final List<String> TRENDS =
            List.of("is level in", "falls with", "rises with", "rises and falls with");

    private final LookupFunction surface;
    private final Lattice lattice;
    private final double[] values;
    private final double[] work = TensorSpline.workspace();
    private final DoubleSummaryStatistics reached;

    /** For each input, 1 if it was seen to fall, and 2 if to rise. */
    private final int[] trends;

    private final double rounding;
    private double overshoot;
    private int samples;

    private LookupReport(LookupFunction surface) {
        this.surface = surface;
        lattice = surface.lattice();
        values = surface.values();
        reached = Arrays.stream(values).summaryStatistics();
        trends = new int[lattice.dimension()];
        rounding = 64 * Math.ulp(Math.max(-reached.getMin(), reached.getMax()));
    }

    /** Reports the grid and the options. */
    static void describe(Job job, LookupModel model) {
        Lattice lattice = model.lattice();
        job.report(lattice + " nodes" + (model.latitude().peaks() ? ", with peaks" : "") + "; "
                + IntStream.range(0, lattice.dimension())
                        .mapToObj(k -> model.inputs().get(k).name() + " from "
                                + Decimals.shortest(lattice.axis(k).span().from()) + " to "
                                + Decimals.shortest(lattice.axis(k).span().to())
                                + (lattice.axis(k).isLog() ? ", log" : "")
                                + (model.latitude().isFree(k) ? ", free" : ""))
                        .collect(Collectors.joining("; ")));
    }

    /** Reports what each surface does between its nodes, and how closely it meets the data. */
    static void measure(Job job, LookupModel model, Readings readings) {
        job.progress().start("measuring", 0);
        for (int j = 0; j < model.outputs().size(); j++) {
            Output output = model.outputs().get(j);
            LookupReport report = new LookupReport(output.surface());
            report.sample();
            job.report(output.heading().name() + ": from " + Decimals.rounded(report.reached.getMin(), 6) + " to "
                    + Decimals.rounded(report.reached.getMax(), 6)
                    + (output.surface().isLog() ? ", log; " : "; ")
                    + IntStream.range(0, report.trends.length)
                            .mapToObj(k -> TRENDS.get(report.trends[k]) + " " + readings.name(k))
                            .collect(Collectors.joining(", ")));
            job.report("  largest miss at the data " + Decimals.rounded(report.miss(readings, j), 3)
                    + "; largest overshoot of a cell's corners " + Decimals.rounded(report.overshoot, 3) + " in "
                    + report.samples + " samples");
        }
    }

    private double miss(Readings readings, int output) {
        LookupFunction lenient = surface.withRules(Collections.nCopies(trends.length, Extrapolation.NAN));
        double worst = 0;
        for (int i = 0; i < readings.size(); i++) {
            for (int k = 0; k < trends.length; k++) {
                work[k] = readings.points()[k][i];
            }
            double miss = Math.abs(lenient.value(work) - readings.values()[output][i]);
            worst = miss > worst ? miss : worst;
        }
        return worst;
    }

    private void sample() {
        int cells = 0;
        int every = lattice.size() / MOST_CELLS + 1;
        for (int node = 0; node < values.length; node++) {
            boolean startsCell = true;
            for (int k = 0; k < trends.length; k++) {
                if (lattice.index(node, k) + 1 < lattice.axis(k).size()) {
                    see(k, values[node], values[node + lattice.stride(k)], 0);
                } else {
                    startsCell = false;
                }
            }
            if (startsCell && cells++ % every == 0) {
                sampleCell(node);
            }
        }
    }

    /** Follows a line through the middle of the cell along each input. */
    private void sampleCell(int node) {
        DoubleSummaryStatistics corners = IntStream.range(0, 1 << trends.length)
                .mapToDouble(mask -> values[lattice.corner(node, mask)])
                .summaryStatistics();
        for (int k = 0; k < trends.length; k++) {
            for (int j = 0; j < trends.length; j++) {
                work[j] = lattice.axis(j).within(lattice.index(node, j), 0.5);
            }
            double before = Double.NaN;
            for (int step = 0; step <= STEPS_IN_CELL; step++, samples++) {
                work[k] = lattice.axis(k).within(lattice.index(node, k), (double) step / STEPS_IN_CELL);
                double value = surface.up().given(surface.fitted().value(work));
                reached.accept(value);
                overshoot = Math.max(overshoot, Math.max(corners.getMin() - value, value - corners.getMax()));
                see(k, before, value, rounding);
                before = value;
            }
        }
    }

    private void see(int k, double before, double after, double slack) {
        trends[k] |= (after < before - slack ? 1 : 0) | (after > before + slack ? 2 : 0);
    }
}
