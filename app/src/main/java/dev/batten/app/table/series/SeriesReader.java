package dev.batten.app.table.series;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.ColumnValues;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns columns into series: it skips gaps, sorts by x and merges repeats, and notes each of these once. */
public final class SeriesReader {
    /** What becomes of one x with different y. */
    public enum Duplicates {
        MEAN,
        FIRST,
        LAST,
        /** Both are kept, as the two sides of a step. */
        JUMP
    }

    /** With fewer rows than this between its turns, on average, x is merely unsorted. */
    private static final int SHORTEST_SWEEP = 4;

    private final Table table;
    private final ColumnValues x;
    private final @Nullable Duplicates duplicates;
    private final boolean keepsRepeats;

    /** A whole turn if y is an angle, and otherwise 0. */
    private final double period;

    private int skipped;
    private int firstSkipped = Integer.MAX_VALUE;
    private int merged;
    private boolean sorted;
    private int turn = -1;
    private int restart = -1;

    /** Whether the rows are parted into series already, so that advice to part them cannot help. */
    private boolean parted;

    private SeriesReader(
            Table table, ColumnValues x, @Nullable Duplicates duplicates, boolean keepsRepeats, double period) {
        this.period = period;
        this.keepsRepeats = keepsRepeats;
        this.table = table;
        this.x = x;
        this.duplicates = duplicates;
    }

    /**
     * Gives one series for each group and each column of y.
     *
     * @param duplicates with no rule they are repeated measurements if the method takes those, and otherwise an error
     * @param period a whole turn if y is an angle, and otherwise 0
     */
    public static List<SampleSeries> read(
            Table table,
            ColumnValues x,
            List<Integer> yColumns,
            List<Group> groups,
            @Nullable Duplicates duplicates,
            boolean takesRepeats,
            double period) {
        boolean measured = takesRepeats && duplicates == null;
        return read(
                new SeriesReader(
                        table,
                        x,
                        measured ? Duplicates.MEAN : duplicates,
                        measured || duplicates == Duplicates.JUMP,
                        period),
                yColumns,
                groups);
    }

    private static List<SampleSeries> read(SeriesReader reader, List<Integer> yColumns, List<Group> groups) {
        Table table = reader.table;
        reader.parted = !groups.get(0).name().isEmpty();
        List<double[]> ys = yColumns.stream().map(table::numbers).toList();
        List<SampleSeries> all = new ArrayList<>();
        for (Group group : groups) {
            for (int i = 0; i < ys.size(); i++) {
                all.add(reader.series(group.seriesName(table, yColumns, i), group, ys.get(i)));
            }
        }
        reader.note(ys.size() > 1 ? "point" : "row");
        return all;
    }

    private void note(String noun) {
        if (skipped > 0) {
            table.note("skipped " + skipped + " " + noun + (skipped == 1 ? "" : "s")
                    + " with a missing value, the first at " + table.place(firstSkipped));
        }
        if (sorted) {
            String advice =
                    "; for an outline or a loop use 'batten curve'" + (parted ? "" : ", and for several series --by");
            table.note("sorted by x" + (turn < 0 ? "" : ", which turns back after " + table.place(turn) + advice));
        }
        if (restart >= 0) {
            table.note("x starts again at " + table.place(restart)
                    + ", after a break, and all rows are taken as one series; --blocks fits each block by itself");
        }
        if (merged > 0 && duplicates != Duplicates.JUMP) {
            String rows = merged + " " + noun + (merged == 1 ? "" : "s") + " with a repeated x";
            table.note(keepsRepeats ? "took " + rows + " as measuring it again" : "merged " + rows);
        }
    }

    private SampleSeries series(String name, Group group, double[] y) {
        int[] rows = inOrder(complete(group.rows(), y));
        int[] all = keepsRepeats ? rows.clone() : rows;
        double[] xs = new double[rows.length];
        double[] ys = new double[rows.length];
        int count = 0;
        int from = 0;
        while (from < rows.length) {
            int to = from + 1;
            while (to < rows.length && x.values()[rows[to]] == x.values()[rows[from]]) {
                to++;
            }
            int row = rows[duplicates == Duplicates.LAST ? to - 1 : from];
            xs[count] = x.values()[row];
            ys[count] = to - from == 1 ? y[row] : merge(y, rows, from, to, row);
            rows[count++] = row;
            from = to;
        }
        merged += rows.length - count;
        if (count < 2) {
            throw new BadData(
                    "%s%s: a curve needs at least two points, but there is %s",
                    table.source(),
                    name.isEmpty() ? "" : ", series " + Cells.quote(name),
                    count == 0 ? "none with both x and y" : "only the one at " + table.place(rows[0]));
        }
        return count == rows.length
                ? new SampleSeries(name, group.name(), Samples.of(xs, ys), rows, null)
                : new SampleSeries(
                        name,
                        group.name(),
                        Samples.of(Arrays.copyOf(xs, count), Arrays.copyOf(ys, count)),
                        Arrays.copyOf(rows, count),
                        keepsRepeats ? new SampleSeries.Measured(at(x.values(), all), at(y, all), all) : null);
    }

    private static double[] at(double[] column, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    }

    private double merge(double[] y, int[] rows, int from, int to, int chosen) {
        double sum = 0;
        double shares = 0;
        boolean same = true;
        for (int i = from; i < to; i++) {
            same &= y[rows[i]] == y[chosen];
            if (!same && duplicates == null) {
                throw new BadData(
                        "%s: x = %s has y = %s at %s and y = %s at %s; correct one, or give --duplicates"
                                + " mean, first or last, or jump for a step%s",
                        table.source(),
                        x.unit().format(x.values()[chosen]),
                        Decimals.shortest(y[chosen]),
                        table.place(chosen),
                        Decimals.shortest(y[rows[i]]),
                        table.place(rows[i]),
                        parted
                                ? ""
                                : ", or --by if they belong to different series"
                                        + (IntStream.rangeClosed(chosen + 1, rows[i])
                                                        .anyMatch(table::startsBlock)
                                                ? ", or --blocks if blank lines part those"
                                                : ""));
            }
            sum += y[rows[i]];
            shares += y[rows[i]] / (to - from);
        }
        if (same || duplicates != Duplicates.MEAN) {
            return y[chosen];
        }
        if (period > 0) {
            return meanAngle(at(y, Arrays.copyOfRange(rows, from, to)));
        }
        return Double.isFinite(sum) ? sum / (to - from) : shares;
    }

    /** Takes the mean of the shorter ways from the first angle. It has a sign only if one of the angles has. */
    private double meanAngle(double[] angles) {
        double mean = angles[0]
                + Arrays.stream(angles)
                        .map(angle -> Math.IEEEremainder(angle - angles[0], period))
                        .average()
                        .orElseThrow();
        return Arrays.stream(angles).anyMatch(angle -> angle < 0)
                ? Math.IEEEremainder(mean, period)
                : Scale.wrap(mean, 0, period);
    }

    private int[] complete(int[] rows, double[] y) {
        int[] complete = new int[rows.length];
        int count = 0;
        for (int row : rows) {
            if (Double.isNaN(x.values()[row]) || Double.isNaN(y[row])) {
                skipped++;
                firstSkipped = Math.min(firstSkipped, row);
            } else {
                complete[count++] = row;
            }
        }
        return count == rows.length ? complete : Arrays.copyOf(complete, count);
    }

    /** Sorts rows by x, and keeps those with equal x in the file's order. */
    private int[] inOrder(int[] rows) {
        double[] values = x.values();
        int rising = 1;
        while (rising < rows.length && values[rows[rising]] >= values[rows[rising - 1]]) {
            rising++;
        }
        if (rising >= rows.length) {
            return rows;
        }
        sorted = true;
        checkOrder(rows);
        if (duplicates == Duplicates.JUMP
                && IntStream.range(1, rows.length).allMatch(i -> values[rows[i]] <= values[rows[i - 1]])) {
            // A falling table meets the right side of each step first.
            return IntStream.range(0, rows.length)
                    .map(i -> rows[rows.length - 1 - i])
                    .toArray();
        }
        // Adding zero turns -0 into 0, which the sort would tell apart.
        double[] keys = Arrays.stream(rows)
                .mapToDouble(row -> values[row] + 0.0)
                .sorted()
                .toArray();
        int[] taken = new int[rows.length];
        int[] result = new int[rows.length];
        for (int row : rows) {
            int rank = countBelow(keys, values[row]);
            result[rank + taken[rank]++] = row;
        }
        return result;
    }

    /** Looks for an order that sorting would destroy: a few long sweeps of x, or a clock that passes midnight. */
    private void checkOrder(int[] rows) {
        int turns = 0;
        int firstTurn = -1;
        int midnight = -1;
        int falls = 0;
        int nights = 0;
        double last = 0;
        for (int i = 1; i < rows.length; i++) {
            double step = x.values()[rows[i]] - x.values()[rows[i - 1]];
            if (Math.signum(step) * Math.signum(last) < 0 && turns++ == 0) {
                firstTurn = rows[i - 1];
            }
            if (restart < 0
                    && !parted
                    && Math.signum(step) * Math.signum(last) < 0
                    && startsBlock(rows[i - 1], rows[i])) {
                restart = rows[i];
            }
            last = step == 0 ? last : step;
            falls += step < 0 ? 1 : 0;
            if (x.unit() == Unit.TIME && step < -Dates.DAY / 2.0 && nights++ == 0) {
                midnight = rows[i];
            }
        }
        if (turns > 0 && nights == falls) {
            throw new BadData(
                    "%s, %s: the time falls back to %s, as if past midnight; add the dates, count the hours on"
                            + " as in 24:30, or sort the rows if they are of one day",
                    table.source(), table.place(midnight), x.unit().format(x.values()[midnight]));
        }
        if (turn < 0 && turns > 0 && rows.length >= SHORTEST_SWEEP * (turns + 1)) {
            turn = firstTurn;
        }
    }

    /** Tells whether a block starts after one row and by another. A blank line under every row parts nothing. */
    private boolean startsBlock(int before, int row) {
        return !table.startsBlock(before)
                && IntStream.rangeClosed(before + 1, row).anyMatch(table::startsBlock);
    }

    private static int countBelow(double[] keys, double value) {
        int low = 0;
        int high = keys.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (keys[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
