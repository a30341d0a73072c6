package dev.batten.app.table.series;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.table.Table;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.param.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The points of a file in their order, with the line of each, so that the library's messages can name lines. */
public final class PointFile {
    private static final List<String> AXES = List.of("x", "y", "z");

    private final String source;
    private final double[][] coordinates;
    private final List<String> labels;
    private final IntFunction<String> places;
    private final @Nullable Table table;
    private final int[] rows;

    private PointFile(
            String source,
            double[][] coordinates,
            List<String> labels,
            IntFunction<String> places,
            @Nullable Table table,
            int[] rows) {
        this.source = source;
        this.coordinates = coordinates;
        this.labels = labels;
        this.places = places;
        this.table = table;
        this.rows = rows;
    }

    /** Takes an aerofoil's points. */
    public static PointFile of(String source, Aerofoil foil) {
        List<Aerofoil.Row> rows = foil.rows();
        double[][] xy = {
            rows.stream().mapToDouble(Aerofoil.Row::x).toArray(),
            rows.stream().mapToDouble(Aerofoil.Row::y).toArray()
        };
        return new PointFile(source, xy, AXES, i -> "line " + rows.get(i).line(), null, new int[0]);
    }

    /** Takes the chosen columns; else those named x, y and z; else the first two or three that hold numbers. */
    public static PointFile of(
            Table table, @Nullable String x, @Nullable String y, @Nullable String z, @Nullable String weight) {
        List<Integer> columns = new ArrayList<>(
                x != null && y != null
                        ? List.of(table.column(x), table.column(y))
                        : usual(table, z == null, weight == null ? -1 : table.column(weight)));
        if (z != null) {
            columns.add(table.column(z));
        }
        if (columns.stream().distinct().count() < columns.size()) {
            throw new BadUsage("%s: one column is taken for two coordinates; give --x, --y and --z", table.source());
        }
        double[][] all = columns.stream().map(table::numbers).toArray(double[][]::new);
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> Arrays.stream(all).noneMatch(axis -> Double.isNaN(axis[row])))
                .toArray();
        if (rows.length < table.rows()) {
            int first = 0;
            while (first < rows.length && rows[first] == first) {
                first++;
            }
            table.note("rows left out for a missing coordinate: " + (table.rows() - rows.length) + ", the first at "
                    + table.place(first));
        }
        List<String> labels = new ArrayList<>();
        for (int axis = 0; axis < all.length; axis++) {
            double[] values = all[axis];
            all[axis] = Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
            String label = table.label(columns.get(axis));
            labels.add(label.isEmpty() ? AXES.get(axis) : label);
        }
        if (all.length == 2 && rows.length > 0 && Aerofoil.mayBeCounts(all[0][0], all[1][0], rows.length - 1)) {
            table.note(table.place(rows[0]) + " is read as a point; if it holds the counts of a Lednicer aerofoil,"
                    + " give the file one title line and a chord of 1, and no flag that describes a table");
        }
        return new PointFile(table.source(), all, labels, i -> table.place(rows[i]), table, rows);
    }

    private static List<Integer> usual(Table table, boolean withZ, int weights) {
        int first = table.startsWithRowNumbers() ? 1 : 0;
        List<Integer> others = IntStream.range(first, table.columns())
                .filter(column -> column != weights && !table.name(column).matches("(?i)(corner|weight)s?"))
                .filter(column -> IntStream.range(0, table.rows())
                        .anyMatch(row -> table.cell(row, column).matches("[^\\p{L}\\d]*+\\d.*")))
                .boxed()
                .toList();
        if (others.size() > 2) {
            List<Integer> marks = List.of(column(table, "corner"), column(table, "weight"));
            others = others.stream().filter(column -> !marks.contains(column)).toList();
        }
        boolean named = table.first("x") >= 0 && table.first("y") >= 0;
        List<Integer> found = named
                ? AXES.stream()
                        .map(table::first)
                        .filter(column -> column >= 0 && column != weights)
                        .toList()
                : others;
        if (found.size() < 2) {
            throw new BadData(
                    "%s has fewer than two columns of numbers; a curve needs x and y, one point to a row",
                    table.source());
        }
        List<Integer> taken = found.subList(0, Math.min(found.size(), withZ ? 3 : 2));
        if (withZ && (first > 0 || !taken.containsAll(others))) {
            table.note("the coordinates are columns "
                    + taken.stream().map(column -> "" + table.number(column)).collect(Collectors.joining(", "))
                    + "; --x, --y and --z choose others");
        }
        return taken;
    }

    /** Tells whether the file was read as an aerofoil. */
    public boolean isAerofoil() {
        return table == null;
    }

    /** Counts the points as given. */
    public int size() {
        return coordinates[0].length;
    }

    /** Gives the names of the axes, for a plot. */
    public List<String> labels() {
        return labels;
    }

    /** Names the place of a point, as in "line 7". */
    public String place(int index) {
        return places.apply(index);
    }

    /** Validates the path. */
    public Points points(boolean closed) {
        return explained(() -> closed ? Points.closed(coordinates) : Points.open(coordinates));
    }

    /** Lists the points marked in a column named corner. On an aerofoil they are those of the trailing edge. */
    public int[] corners() {
        Table from = table;
        if (from == null) {
            return new int[] {0, size() - 1};
        }
        int column = column(from, "corner");
        return IntStream.range(0, column < 0 ? 0 : size())
                .filter(i -> isCorner(from, rows[i], column))
                .toArray();
    }

    /** Reads a cell of a column of corners. */
    public static boolean isCorner(Table table, int row, int column) {
        return switch (table.cell(row, column).toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "true", "yes", "y", "x", "*", "corner" -> true;
            case "", "0", "0.0", "0,0", "false", "no", "n", "-", "na", "nan" -> false;
            default -> throw table.fault(row, column, "is no mark; write 1 for a corner, else 0 or nothing");
        };
    }

    /** Reads the chosen column, or the one named weight. A weight that is not given is 1. */
    public double[] weights(@Nullable String choice) {
        double[] weights = new double[size()];
        Arrays.fill(weights, 1);
        if (table != null) {
            int column = choice == null ? column(table, "weight") : table.column(choice);
            double[] given = column < 0 ? new double[0] : table.numbers(column);
            for (int i = 0; column >= 0 && i < weights.length; i++) {
                if (Double.isNaN(given[rows[i]])) {
                    table.note("a missing weight is taken as 1");
                } else {
                    weights[i] = given[rows[i]];
                }
            }
        }
        return weights;
    }

    private static int column(Table table, String name) {
        int column = table.first(name, name + "s");
        // Of two columns, "weight (kg)" is a coordinate.
        return table.columns() > 2 ? column : -1;
    }

    /** Runs a step of the library, and words its refusal. */
    public <T> T explained(Supplier<T> step) {
        try {
            return step.get();
        } catch (IllegalArgumentException e) {
            throw new BadData("%s", worded(Message.from(e)));
        }
    }

    /** Puts the file's name before a message of the library, and lines in place of its indices. */
    public String worded(Diagnostic remark) {
        return worded(remark, Wording.FLAGS);
    }

    /** Does the same, in a given wording. */
    public String worded(Diagnostic remark, Wording wording) {
        return source + ": " + wording.withPoints(this::place).of(remark);
    }
}
