package dev.batten.app.command.loft;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.Table;
import dev.batten.app.table.series.PointFile;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.Points;
import dev.batten.surface.Section;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A wing or blade as a table of stations, each of which scales, twists and places an aerofoil. x runs aft along the
 * chord, y along the span and z up.
 */
final class WingTable {
    private static final String[] AEROFOIL = {
        "aerofoil",
        "airfoil",
        "aerofoil file",
        "airfoil file",
        "aerofoil_file",
        "airfoil_file",
        "foil",
        "profile",
        "file"
    };

    /** The ends of an outline are a trailing edge if it turns there by more than this in all. A round root has none. */
    private static final double EDGE_DEGREES = 75;

    /** A pivot beyond this many chords is likely a percentage without its sign. */
    private static final double FURTHEST_PIVOT = 2;

    private final Table table;
    private final Path source;
    private final Function<Path, PointFile> reader;
    private final Map<Path, Points> outlines = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    /** Takes the table, its own file, beside which the aerofoils are looked for, and a way to read them. */
    WingTable(Table table, Path source, Function<Path, PointFile> reader) {
        this.table = table;
        this.source = source;
        this.reader = reader;
    }

    /** Tells whether columns are named for an aerofoil and a chord. */
    static boolean isLikely(Table table) {
        return table.first(AEROFOIL) >= 0 && table.first("chord") >= 0;
    }

    SectionFile sections() {
        int names = table.first(AEROFOIL);
        used.add(names);
        double[] span = numbers(true, "span", "y", "radius", "r");
        double[] chord = numbers(true, "chord");
        double[] twist = numbers(false, "twist");
        double[] x = offsets("x");
        double[] z = offsets("z");
        double[] pivot = numbers(false, "pivot");
        IntStream.range(0, table.columns())
                .filter(column -> !used.contains(column))
                .forEach(column -> table.note("the column '" + table.name(column)
                        + "' is not used; a wing takes aerofoil, span, chord, twist, x, z and pivot"));
        IntStream.range(0, table.rows())
                .filter(row -> pivot[row] > FURTHEST_PIVOT)
                .findFirst()
                .ifPresent(
                        row -> table.note("the pivot at " + table.place(row) + " lies " + Decimals.shortest(pivot[row])
                                + " chords aft of the nose; write a quarter of the chord as 0.25 or 25%"));
        SectionFile file = new SectionFile(table, List.of("x", "y", "z"), false);
        for (int row = 0; row < table.rows(); row++) {
            if (chord[row] < 0) {
                throw table.fault(row, table.first("chord"), "is no chord; give a length from 0 up");
            }
            Vec origin = new Vec(x[row], span[row], z[row]);
            Section section = chord[row] == 0
                    ? Section.point(origin.x(), origin.y(), origin.z())
                    : placed(outline(row, names), origin, chord[row], Math.toRadians(twist[row]), pivot[row]);
            file.add("station at span " + Decimals.shortest(span[row]), new int[] {row}, () -> section);
        }
        return file;
    }

    private double[] offsets(String axis) {
        return numbers(false, axis, "d" + axis, axis + " offset", axis + "_offset", "offset_" + axis);
    }

    /** Reads a column. One that is not needed counts as 0 where it is absent or blank. */
    private double[] numbers(boolean needed, String... names) {
        int column = table.first(names);
        if (column < 0 && needed) {
            throw new BadData(
                    "%s has no column named %s; a wing needs aerofoil, span and chord", table.source(), names[0]);
        }
        used.add(column);
        double[] values = column < 0
                ? new double[table.rows()]
                : (needed ? table.neededNumbers(column) : table.numbers(column)).clone();
        for (int row = 0; row < values.length; row++) {
            if (Double.isNaN(values[row]) && needed) {
                throw table.fault(row, column, "is no number; give one for every station");
            }
            // A percentage reads as its number, and a pivot is a share of the chord.
            boolean percent = column >= 0
                    && names[0].equals("pivot")
                    && table.cell(row, column).endsWith("%");
            values[row] = Double.isNaN(values[row]) ? 0 : percent ? values[row] / 100 : values[row];
        }
        return values;
    }

    private Points outline(int row, int column) {
        Path file;
        try {
            file = source.resolveSibling(table.cell(row, column));
        } catch (InvalidPathException e) {
            throw table.fault(row, column, "is no file name; name an aerofoil file");
        }
        if (table.cell(row, column).isEmpty() || !Files.isRegularFile(file)) {
            throw table.fault(row, column, "is no file; give the path of an aerofoil, from the folder of this table");
        }
        Points outline =
                outlines.computeIfAbsent(file, path -> reader.apply(path).points(true));
        DoubleSummaryStatistics x = Arrays.stream(outline.coordinates(0)).summaryStatistics();
        double chord = chord(outline);
        if (outline.dimension() != 2
                || Math.abs(x.getMax() - x.getMin() - chord) > 0.1 * chord
                || outline.point(0)[0] < 0.9 * chord) {
            throw table.fault(
                    row,
                    column,
                    "is no aerofoil; give x and y from the trailing edge round to it, on a chord of 1 or 100");
        }
        return outline;
    }

    private static double chord(Points outline) {
        return outline.point(0)[0] > 10 ? 100 : 1;
    }

    /** Runs over the upper surface first, so that first points match. Twist raises the nose. */
    private static Section placed(Points outline, Vec origin, double chord, double twist, double pivot) {
        int n = outline.size();
        Vec[] given = IntStream.range(0, n)
                .mapToObj(j -> Vec.of(outline.point(j)).over(chord(outline)))
                .toArray(Vec[]::new);
        boolean blunt = isBlunt(given);
        Vec[] points = Vec.area(given).z() >= 0
                ? given
                : IntStream.range(0, n)
                        .mapToObj(j -> given[((blunt ? n - 1 : n) - j) % n])
                        .toArray(Vec[]::new);
        Vec aft = new Vec(Math.cos(twist), 0, -Math.sin(twist)).times(chord);
        Vec up = new Vec(Math.sin(twist), 0, Math.cos(twist)).times(chord);
        double[][] xyz = new double[3][n];
        for (int j = 0; j < n; j++) {
            Vec point = origin.plus(aft.times(points[j].x() - pivot)).plus(up.times(points[j].y()));
            for (int axis = 0; axis < 3; axis++) {
                xyz[axis][j] = point.get(axis);
            }
        }
        Section section = Section.closed(xyz[0], xyz[1], xyz[2]);
        int last = blunt ? n - 1 : n;
        double turn = Math.toDegrees(points[last % n].minus(points[last - 1]).angle(points[1].minus(points[0])));
        return turn <= EDGE_DEGREES ? section : blunt ? section.withCorners(0, n - 1) : section.withCorners(0);
    }

    /**
     * Tells whether the step from the last point to the first runs across the chord, as the base of an open edge does.
     */
    private static boolean isBlunt(Vec[] points) {
        Vec step = points[0].minus(points[points.length - 1]);
        return Math.abs(step.y()) > Math.abs(step.x());
    }
}
