package dev.batten.recipe;

import com.google.common.base.Suppliers;
import dev.batten.internal.numeric.RangeSums;
import dev.batten.internal.text.Message;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The branches of a trace in a row, from its first x to its last. Immutable. */
final class TraceInside {
    final Recipe recipe;
    final BranchCurve first;
    final BranchCurve last;

    private final BranchCurve[] curves;

    /** The number of gaps before each branch. */
    private final int[] gaps;

    /** The integral of each branch but the last. */
    private final Supplier<RangeSums> areas;

    TraceInside(Recipe recipe, List<Branch> branches) {
        this.recipe = recipe;
        curves = new BranchCurve[branches.size()];
        gaps = new int[curves.length];
        for (int b = 0; b < curves.length; b++) {
            curves[b] = new BranchCurve(recipe, branches.get(b));
            if (b > 0 && curves[b].from < curves[b - 1].to) {
                throw Message.of("invalid-branch", "the %s follows the %s", branches.get(b), branches.get(b - 1))
                        .remedy("give the branches from left to right, with no overlap")
                        .refusal();
            }
            gaps[b] = b == 0 ? 0 : gaps[b - 1] + (curves[b - 1].to < curves[b].from ? 1 : 0);
        }
        if (curves.length == 0 || curves[0].from == curves[curves.length - 1].to) {
            throw Message.of("too-few-points", "a trace needs two different x").refusal();
        }
        first = curves[0];
        last = curves[curves.length - 1];
        areas = Suppliers.memoize(() -> new RangeSums(curves.length - 1, b -> rest(b, curves[b].from)));
    }

    /** Moves a place that is off a branch by rounding alone onto its end. */
    double snap(double x) {
        int b = index(x);
        if (b >= 0 && (x <= curves[b].to || curves[b].endsNear(x, first.from))) {
            return Math.min(x, curves[b].to);
        }
        return b + 1 < curves.length && curves[b + 1].startsNear(x, last.to) ? curves[b + 1].from : x;
    }

    /** Gives the last branch that starts at or before a place, or -1. */
    int index(double x) {
        int low = -1;
        int high = curves.length;
        while (high - low > 1) {
            int middle = (low + high) >> 1;
            if (curves[middle].from <= x) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    BranchCurve curve(int index) {
        return curves[index];
    }

    boolean covers(double x) {
        return x >= first.from && x <= last.to;
    }

    double at(int order, double x) {
        BranchCurve curve = curves[index(x)];
        return x <= curve.to ? curve.at(order, x) : Double.NaN;
    }

    /** Integrates upwards. */
    double integral(double from, double to) {
        int low = index(from);
        int high = index(to);
        if (from > curves[low].to || to > curves[high].to || gaps[low] < gaps[high]) {
            return Double.NaN;
        }
        return defined(
                low == high
                        ? curves[low].integral(from, to)
                        : areas.get()
                                .add(rest(low, from) + curves[high].integral(curves[high].from, to), low + 1, high));
    }

    /** Adds parts of an integral, of which one that takes in a gap is NaN. */
    static double sum(double a, double b, double c) {
        return Double.isNaN(a) || Double.isNaN(b) || Double.isNaN(c) ? Double.NaN : defined(a + b + c);
    }

    /** Keeps an overflow from passing for a gap. */
    private static double defined(double integral) {
        if (Double.isNaN(integral)) {
            throw Message.of("overflow", "the areas above and below 0 both overflow, so their sum is unknown")
                    .remedy("take a shorter range, or give x or y in a larger unit")
                    .refusal();
        }
        return integral;
    }

    /** Integrates up to the end of a branch. */
    private double rest(int b, double from) {
        return curves[b].integral(from, curves[b].to);
    }

    List<Span> solve(double y) {
        List<Span> all = new ArrayList<>();
        for (int b = 0; b < curves.length && Double.isFinite(y); b++) {
            for (Span span : curves[b].solve(y)) {
                boolean joins = !all.isEmpty() && all.get(all.size() - 1).to() == span.from();
                all.add(joins ? new Span(all.remove(all.size() - 1).from(), span.to()) : span);
            }
        }
        return List.copyOf(all);
    }

    Span range() {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (BranchCurve curve : curves) {
            Span own = curve.range(recipe);
            low = Math.min(low, own.from());
            high = Math.max(high, own.to());
        }
        return new Span(low, high);
    }
}
