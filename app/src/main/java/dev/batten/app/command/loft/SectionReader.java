package dev.batten.app.command.loft;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.Table;
import dev.batten.app.table.series.Group;
import dev.batten.app.table.series.OffsetTable;
import dev.batten.app.table.series.PointFile;
import dev.batten.internal.json.Decimals;
import dev.batten.surface.Offsets;
import dev.batten.surface.Section;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the sections in a table of points, of heights or of offsets. */
final class SectionReader {
    /** The columns that a user chose. Any may be left to the table's names, or else to its order. */
    record Columns(
            @Nullable String section,
            @Nullable String x,
            @Nullable String y,
            @Nullable String z,
            @Nullable String tolerance) {}

    private static final List<String> AXES = List.of("x", "y", "z");

    private final Table table;
    private final Columns chosen;
    private final int cornerColumn;
    private final int toleranceColumn;
    private final double[] tolerances;
    private final double usualTolerance;

    /** Takes the tolerance for points that leave their own blank, or NaN if there is none. */
    SectionReader(Table table, Columns chosen, double usualTolerance) {
        this.table = table;
        this.chosen = chosen;
        this.usualTolerance = usualTolerance;
        cornerColumn = table.first("corner", "corners");
        toleranceColumn = column(chosen.tolerance(), "tolerance", "tolerances");
        tolerances = toleranceColumn < 0 ? new double[0] : table.numbers(toleranceColumn);
    }

    /** Tells whether columns are named w and u, and none x. */
    static boolean hasHeights(Table table) {
        return table.first("w") >= 0 && table.first("u") >= 0 && table.first("x") < 0;
    }

    /** Tells whether points have tolerances of their own. */
    boolean hasTolerances() {
        return toleranceColumn >= 0;
    }

    /** Makes the half sections of a table of offsets. */
    static SectionFile offsets(Table table, OffsetTable numbers) {
        Offsets offsets = Offsets.of(numbers.stations(), numbers.waterlines(), numbers.halfBreadths());
        SectionFile file = new SectionFile(table, AXES, false);
        for (Section section : offsets.sections()) {
            int row = numbers.top() + offsets.station(file.size());
            file.add("station '" + table.cell(row, 0) + "'", new int[] {row}, () -> section);
        }
        if (file.size() < numbers.stations().length) {
            table.note("stations left out for having only blanks: " + (numbers.stations().length - file.size()));
        }
        return file;
    }

    /** Reads rows of section, x, y and z. Sections and their points keep the file's order. */
    SectionFile points(boolean closed) {
        int[] columns = complete(
                "section, x, y and z; --section x takes the rows with one x as a section, and --heights and --offsets"
                        + " read other layouts; batten lookup takes a grid of inputs and a value",
                column(chosen.section(), "section", "sections", "station", "stations", "frame", "frames"),
                column(chosen.x(), "x"),
                column(chosen.y(), "y"),
                column(chosen.z(), "z"));
        int[] axes = Arrays.copyOfRange(columns, 1, 4);
        double[][] xyz = coordinates(axes);
        for (int row = 0; row < table.rows(); row++) {
            if (isWhole(xyz, row) && table.cell(row, columns[0]).isEmpty()) {
                throw table.fault(row, columns[0], "is no label; give every point that of its section");
            }
        }
        SectionFile file = new SectionFile(table, labels(axes, AXES), false);
        for (Group group : Group.by(table, columns[0])) {
            int[] all = group.rows();
            int[] rows = Arrays.stream(all).filter(row -> isWhole(xyz, row)).toArray();
            if (rows.length == 0) {
                continue;
            }
            String name = "section '" + group.name() + "'";
            if (rows.length == 1) {
                table.note(name + " has only the point at " + table.place(rows[0])
                        + ", so the surface narrows to a tip there");
            }
            IntStream.range(1, all.length)
                    .filter(i -> all[i] > all[i - 1] + 1)
                    .findFirst()
                    .ifPresent(i -> table.note(name + " goes on at " + table.place(all[i])
                            + ", after other rows; all its rows are taken as one section"));
            double[] x = pick(xyz[0], rows);
            double[] y = pick(xyz[1], rows);
            double[] z = pick(xyz[2], rows);
            file.add(name, rows, () -> marked(closed ? Section.closed(x, y, z) : Section.open(x, y, z), rows));
        }
        return file;
    }

    /** Reads rows of w, u and f in any order. Those with one w are a line. */
    SectionFile heights() {
        int[] axes = complete(
                "w, u and a height",
                column(chosen.x(), "w", "x"),
                column(chosen.y(), "u", "y"),
                column(chosen.z(), "f", "z"));
        double[][] wuf = coordinates(axes);
        // Adding zero turns -0 into 0, which the map would tell apart.
        Map<Double, List<Integer>> lines = IntStream.range(0, table.rows())
                .filter(row -> isWhole(wuf, row))
                .boxed()
                .collect(Collectors.groupingBy(row -> wuf[0][row] + 0.0, TreeMap::new, Collectors.toList()));
        SectionFile file = new SectionFile(table, labels(axes, List.of("w", "u", "f")), true);
        lines.forEach((w, line) -> {
            line.sort(Comparator.comparingDouble(row -> wuf[1][row]));
            List<Integer> kept = new ArrayList<>(line.subList(0, 1));
            for (int row : line) {
                int last = kept.get(kept.size() - 1);
                if (wuf[1][row] != wuf[1][last]) {
                    kept.add(row);
                } else if (wuf[2][row] != wuf[2][last]) {
                    throw table.fault(
                            row, axes[2], "is a second height for the place of " + table.place(last) + "; keep one");
                }
            }
            int[] rows = kept.stream().mapToInt(row -> row).toArray();
            file.add(
                    "section w = " + Decimals.shortest(w),
                    rows,
                    () -> marked(Section.heights(w, pick(wuf[1], rows), pick(wuf[2], rows)), rows));
        });
        return file;
    }

    private Section marked(Section section, int[] rows) {
        Section cornered = section.withCorners(IntStream.range(0, cornerColumn < 0 ? 0 : rows.length)
                .filter(i -> PointFile.isCorner(table, rows[i], cornerColumn))
                .toArray());
        return hasTolerances()
                ? cornered.withTolerances(
                        Arrays.stream(rows).mapToDouble(this::tolerance).toArray())
                : cornered;
    }

    private double tolerance(int row) {
        double tolerance = Double.isNaN(tolerances[row]) ? usualTolerance : tolerances[row];
        if (!(tolerance >= 0) || table.cell(row, toleranceColumn).endsWith("%")) {
            throw table.fault(
                    row, toleranceColumn, "is no tolerance; give a distance from 0 up, or --tolerance for the blanks");
        }
        return tolerance;
    }

    private int column(@Nullable String choice, String... names) {
        return choice == null ? table.first(names) : table.column(choice);
    }

    /** Puts the spare columns, in their order, in the place of each -1. */
    private int[] complete(String needs, int... found) {
        List<Integer> spare = IntStream.range(0, table.columns())
                .filter(column -> column != cornerColumn && column != toleranceColumn)
                .filter(column -> Arrays.stream(found).noneMatch(taken -> taken == column))
                .boxed()
                .toList();
        int[] columns = found.clone();
        int next = 0;
        for (int i = 0; i < columns.length; i++) {
            if (columns[i] < 0 && next == spare.size()) {
                throw new BadData("%s has too few columns; a loft needs %s", table.source(), needs);
            }
            columns[i] = columns[i] < 0 ? spare.get(next++) : columns[i];
        }
        if (next > 0 && next < spare.size()) {
            table.note("the columns taken are "
                    + Arrays.stream(columns)
                            .mapToObj(column -> "" + table.number(column))
                            .collect(Collectors.joining(", "))
                    + "; --section, --x, --y and --z choose others");
        }
        return columns;
    }

    private double[][] coordinates(int[] columns) {
        if (Arrays.stream(columns).distinct().count() < columns.length) {
            throw new BadUsage("%s: one column is taken for two coordinates; give --x, --y and --z", table.source());
        }
        double[][] values = Arrays.stream(columns).mapToObj(table::numbers).toArray(double[][]::new);
        int[] missing = IntStream.range(0, table.rows())
                .filter(row -> !isWhole(values, row))
                .toArray();
        if (missing.length > 0) {
            table.note("rows left out for a missing coordinate: " + missing.length + ", the first at "
                    + table.place(missing[0]));
        }
        return values;
    }

    private List<String> labels(int[] columns, List<String> usual) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> table.label(columns[axis]).isEmpty() ? usual.get(axis) : table.label(columns[axis]))
                .toList();
    }

    private static boolean isWhole(double[][] xyz, int row) {
        return !Double.isNaN(xyz[0][row]) && !Double.isNaN(xyz[1][row]) && !Double.isNaN(xyz[2][row]);
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}
