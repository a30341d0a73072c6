package dev.batten.app.command.nurbs;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.job.Job;
import dev.batten.internal.json.Decimals;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.Reduction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Reduces the curves of one file in turn, and keeps the report and the picture of them. */
final class Reductions {
    private static final int MOST_LISTED = 12;
    private static final int MOST_DRAWN = 50;

    private final Job job;
    private final String source;
    private final int count;
    private final double limit;
    private final Reduction.Method how;
    private final List<NurbsCurve> originals = new ArrayList<>();
    private final List<NurbsCurve> cubics = new ArrayList<>();
    private double bound;
    private long spans;

    Reductions(Job job, String source, int count, double limit, Reduction.Method how) {
        this.job = job;
        this.source = source;
        this.count = count;
        this.limit = limit;
        this.how = how;
        job.progress().start("reducing", count);
    }

    /**
     * Reduces a curve within a share of the limit, which must hold after the drawing has enlarged it by some factor.
     */
    NurbsCurve next(String name, NurbsCurve curve, double magnification, double share) {
        String which =
                count == 1 ? "" : "curve " + (cubics.size() + 1) + (name.isEmpty() ? "" : " '" + name + "'") + ": ";
        which += magnification == 1 ? "" : "in a block enlarged " + Decimals.rounded(magnification, 3) + " times, ";
        Reduction result;
        try {
            result = Reduction.of(curve, share * limit / magnification, how);
        } catch (IllegalArgumentException e) {
            throw new BadData("%s: %s%s", source, which, Wording.FLAGS.of(e));
        }
        if (cubics.size() < MOST_LISTED) {
            job.report(which + "degree " + curve.degree() + " with " + spans(curve.spans()) + " to degree 3 with "
                    + spans(result.curve().spans()) + ", " + certified(magnification * result.bound()));
        }
        originals.add(curve);
        cubics.add(result.curve());
        bound = Math.max(bound, magnification * result.bound());
        spans += result.curve().spans();
        job.progress().advance(1);
        return result.curve();
    }

    /** Sums up, and draws the curves if asked. */
    void finish(PlotFlags plot, String title) {
        if (count > 1) {
            job.report("all " + count + " curves: " + spans(spans) + ", " + certified(bound));
        }
        if (plot.file != null && count == 0) {
            throw new BadData("%s has no SPLINE to draw; leave out --plot", source);
        }
        if (plot.file != null && count > MOST_DRAWN) {
            job.note("the plot shows the first " + MOST_DRAWN + " of " + count + " curves");
        }
        int drawn = Math.min(count, MOST_DRAWN);
        plot.write(job, () -> NurbsPlot.reduction(title, originals.subList(0, drawn), cubics.subList(0, drawn), limit));
    }

    private static String spans(long count) {
        return count + (count == 1 ? " span" : " spans");
    }

    /** Rounds a bound up, so that it stays one. */
    private String certified(double distance) {
        double shown = new BigDecimal(distance)
                .round(new MathContext(3, RoundingMode.UP))
                .doubleValue();
        return "certified bound " + Decimals.shortest(Math.min(shown, limit));
    }
}
