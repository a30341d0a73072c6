package dev.batten.spline;

import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.piece.Evaluator;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.SignRuns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** Roots, extrema and inflections, all read from the runs on which a derivative keeps its sign. */
final class Landmarks {
    private final PieceTable table;
    private final SignRuns runs;

    /** The value at the start of each run, and at the end of the last. */
    private final double[] levels;

    Landmarks(PieceTable table) {
        this.table = table;
        runs = new SignRuns(table, 1);
        levels = new double[runs.count() + 1];
        Arrays.setAll(levels, j -> value(runs.start(j)));
    }

    static List<Span> inflections(PieceTable table) {
        return changes(new SignRuns(table, 2), (span, signBefore) -> span);
    }

    List<Extremum> extrema() {
        return changes(runs, (span, signBefore) -> new Extremum(span, value(span.from()), signBefore > 0));
    }

    private static <T> List<T> changes(SignRuns runs, BiFunction<Span, Integer, T> result) {
        List<T> changes = new ArrayList<>();
        int sign = 0;
        double end = 0;
        for (int j = 0; j < runs.count(); j++) {
            if (runs.sign(j) != 0) {
                if (runs.sign(j) == -sign) {
                    changes.add(result.apply(new Span(end, runs.start(j)), sign));
                }
                sign = runs.sign(j);
                end = runs.start(j + 1);
            }
        }
        return List.copyOf(changes);
    }

    List<Span> solve(double y) {
        List<Span> roots = new ArrayList<>();
        for (int j = 0; j < runs.count(); j++) {
            double first = levels[j];
            double last = levels[j + 1];
            if (y >= Math.min(first, last) && y <= Math.max(first, last)) {
                Span run = new Span(runs.start(j), runs.start(j + 1));
                double from = y == first ? run.from() : y == last ? run.to() : crossing(run, last > first, y);
                double to = y == last ? run.to() : from;
                if (!roots.isEmpty() && roots.get(roots.size() - 1).to() == from) {
                    from = roots.remove(roots.size() - 1).from();
                }
                roots.add(new Span(from, to));
            }
        }
        return List.copyOf(roots);
    }

    /** Finds y strictly inside a monotone run: at a knot if one has that value, else at the nearest double. */
    private double crossing(Span run, boolean rising, double y) {
        double x = Bisection.first(run.from(), run.to(), at -> rising ? value(at) >= y : value(at) <= y);
        int interval = table.interval(x);
        for (int i = interval; i <= interval + 1; i++) {
            if (table.knotValue(i) == y && table.knot(i) > run.from() && table.knot(i) < run.to()) {
                return table.knot(i);
            }
        }
        if (value(x) == y) {
            // Rounding can give a stretch of doubles the same value; the root is in its middle.
            double past = Bisection.first(x, run.to(), at -> rising ? value(at) > y : value(at) < y);
            double middle = x / 2 + Math.nextDown(past) / 2;
            return value(middle) == y ? middle : x;
        }
        double before = Math.nextDown(x);
        return Math.abs(value(before) - y) < Math.abs(value(x) - y) ? before : x;
    }

    private double value(double x) {
        return Evaluator.at(table, 0, x);
    }
}
