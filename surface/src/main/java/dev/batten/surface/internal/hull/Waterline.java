package dev.batten.surface.internal.hull;

import dev.batten.Splines;
import dev.batten.internal.numeric.Scale;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One column of a table whose x rises: where it has breadth, and where it closes on the centre plane. */
final class Waterline {
    /** A zero at the last station is the stem if the line through the last two breadths gets this far towards it. */
    private static final double NEARLY = 0.99;

    private final HalfBreadths table;
    private final int level;
    private final int[] wet;

    /** The x at which it closes, which may be beyond the table; NaN if it stays open. */
    final double end;

    Waterline(HalfBreadths table, int level) {
        this.table = table;
        this.level = level;
        wet = IntStream.range(0, table.size())
                .filter(i -> table.y[i][level] > 0)
                .toArray();
        end = wet.length == 0 ? Double.NaN : findEnd();
    }

    /** Counts back from the last breadth. */
    private double x(int back) {
        return table.x[wet[wet.length - 1 - back]];
    }

    private double y(int back) {
        return table.y[wet[wet.length - 1 - back]][level];
    }

    private double findEnd() {
        int after = wet[wet.length - 1] + 1;
        boolean falls = wet.length > 1 && y(1) > y(0);
        if (after == table.size()) {
            return falls && table.wet(after - 1)[0] == level ? x(0) + reach() : Double.NaN;
        }
        int[] next = table.wet(after);
        boolean zero = table.y[after][level] == 0;
        if (!zero && next.length > 0 && next[next.length - 1] < level) {
            // The deck steps down.
            return Double.NaN;
        }
        double gap = table.x[after] - x(0);
        boolean meant = !falls || (zero && after == table.size() - 1 && straightReach() > NEARLY * gap);
        return meant || reach() >= gap ? table.x[after] : x(0) + reach();
    }

    private double straightReach() {
        return (x(0) - x(1)) * (y(0) / (y(1) - y(0)));
    }

    /** Takes x as a parabola in y through the last three breadths, between a round end and twice the straight one. */
    private double reach() {
        double line = straightReach();
        if (wet.length < 3 || y(2) <= y(1)) {
            return line;
        }
        double before = (x(1) - x(2)) * (y(0) / (y(2) - y(1)));
        return Scale.clamp(line + (line - before) * (y(1) / (y(2) - y(0))), line * (y(0) / (y(0) + y(1))), 2 * line);
    }

    private boolean closes() {
        return end <= table.x[table.size() - 1] && end > x(0);
    }

    /** Gives the x at which the hull stops on it. */
    double stem() {
        return closes() ? end : x(0);
    }

    /** Gives the breadth along it, up to the stem. */
    DoubleUnaryOperator breadth() {
        double[] x = new double[wet.length + (closes() ? 1 : 0)];
        double[] y = new double[x.length];
        Arrays.setAll(x, k -> k < wet.length ? table.x[wet[k]] : end);
        Arrays.setAll(y, k -> k < wet.length ? table.y[wet[k]][level] : 0);
        return x.length == 1 ? at -> y[0] : Splines.monotone(x, y);
    }

    /** Tells whether all its breadth past a station is in one piece with breadth at that station. */
    boolean runsOnFrom(int station) {
        return wet.length == 0
                || wet[wet.length - 1] <= station
                || (table.y[station][level] > 0
                        && IntStream.range(station, wet[wet.length - 1]).noneMatch(this::isDry));
    }

    /** A blank between two breadths is only an offset that nobody took. */
    private boolean isDry(int station) {
        int[] levels = table.wet(station);
        return table.y[station][level] == 0
                || levels.length == 0
                || level < levels[0]
                || level > levels[levels.length - 1];
    }
}
