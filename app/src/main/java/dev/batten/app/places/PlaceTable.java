package dev.batten.app.places;

import dev.batten.app.fault.BadData;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.table.ColumnValues;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Terms;
import dev.batten.app.table.cell.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the table of --at: places, and with them the series if the curves are several. */
final class PlaceTable {
    private PlaceTable() {}

    /** Gives the places row for row. The check answers what is wrong with a place on a curve, or nothing. */
    static List<Places.On> read(
            Table table, NamedSplines curves, boolean inverse, BiFunction<Member, Double, String> check) {
        if (!curves.named()) {
            checkCommas(table);
        }
        Map<String, List<Member>> byName = new HashMap<>();
        for (Member curve : curves.all()) {
            byName.computeIfAbsent(curve.name(), name -> new ArrayList<>()).add(curve);
            if (!curve.group().equals(curve.name()) && !curve.group().isEmpty()) {
                byName.computeIfAbsent(curve.group(), name -> new ArrayList<>()).add(curve);
            }
        }
        int series = curves.named() ? series(table, curves, inverse, byName.keySet()) : -1;
        int named = inverse ? find(table, series, "y") : find(table, series, curves.xName(), "x");
        int column = named >= 0 ? named : series == 0 && table.columns() > 1 ? 1 : 0;
        double[] at = inverse ? table.numbers(column) : convert(table, column, curves.unit());
        List<Places.On> places = new ArrayList<>();
        int to;
        for (int from = 0; from < at.length; from = to) {
            List<Member> chosen = series < 0 ? curves.all() : lookUp(byName, table.cell(from, series));
            if (chosen == null) {
                throw table.fault(from, series, "is not a series of the data; correct it or remove the row");
            }
            to = series < 0 ? at.length : from + 1;
            while (to < at.length && table.cell(to, series).equals(table.cell(from, series))) {
                to++;
            }
            int first = from;
            for (Member curve : chosen) {
                for (int row = from; row < to; row++) {
                    String complaint = Double.isNaN(at[row]) ? "" : check.apply(curve, at[row]);
                    if (!complaint.isEmpty()) {
                        throw table.fault(row, column, complaint);
                    }
                }
                places.add(new Places.On(curve, new Places(to - from, i -> at[first + i])));
            }
        }
        return places;
    }

    /** Finds the curves of a name, or else of the only name that differs from it just in case or spacing. */
    private static @Nullable List<Member> lookUp(Map<String, List<Member>> byName, String name) {
        if (byName.containsKey(name)) {
            return byName.get(name);
        }
        List<String> alike = byName.keySet().stream()
                .filter(known -> Cells.key(Cells.unguarded(known)).equals(Cells.key(name)))
                .toList();
        return alike.size() == 1 ? byName.get(alike.get(0)) : null;
    }

    /** Gives places that belong to no curve. */
    static Places plain(Table table) {
        checkCommas(table);
        double[] at = convert(table, Math.max(0, find(table, -1, "x")), Unit.NUMBER);
        return new Places(at.length, i -> at[i]);
    }

    private static void checkCommas(Table table) {
        if (table.mayBeOneColumn()) {
            throw new BadData(
                    "%s, %s may be one number or two; give the table a header, or --decimal comma or --decimal point",
                    table.source(), table.place(0));
        }
    }

    /** Finds the column of series, or gives -1 if every curve is to be evaluated at every place. */
    private static int series(Table table, NamedSplines curves, boolean inverse, Set<String> names) {
        int named = find(table, -1, curves.byName(), "series");
        if (named >= 0 || table.columns() == 1) {
            return named;
        }
        if (!curves.all().get(0).group().isEmpty()) {
            return (inverse ? find(table, -1, "y") : find(table, -1, curves.xName(), "x")) == 0 ? 1 : 0;
        }
        // The corner of a transposed table may label its series as well as its x, so the cells decide.
        int x = find(table, -1, inverse ? "y" : "x");
        for (int column = 0; column < 2; column++) {
            if (column != x && holdsOnly(table, column, names)) {
                table.note("column " + table.number(column) + " is read as the series");
                return column;
            }
        }
        return table.isText(0) ? 0 : -1;
    }

    private static boolean holdsOnly(Table table, int column, Set<String> names) {
        return IntStream.range(0, table.rows()).allMatch(row -> names.contains(table.cell(row, column)));
    }

    private static int find(Table table, int taken, String... names) {
        for (String name : names) {
            int column = table.find(name).orElse(taken);
            if (column != taken) {
                return column;
            }
        }
        return -1;
    }

    private static double[] convert(Table table, int column, Unit wanted) {
        ColumnValues places = wanted == Unit.YEARS && Terms.isList(table.cell(0, column))
                ? table.terms(column)
                : wanted.seconds() == 1 && table.hasTimesAfter(column)
                        ? table.places(column, column + 1)
                        : table.places(column);
        Unit given = places.unit();
        if (given.isTemporal() != wanted.isTemporal()
                || (given == Unit.TIME) != (wanted == Unit.TIME)
                || (given == Unit.INSTANT) != (wanted == Unit.INSTANT)
                || (given == Unit.YEARS && wanted == Unit.NUMBER)) {
            throw table.fault(0, column, "is not of the same kind as the data's x; write it like " + wanted.format(1));
        }
        double[] values = places.values();
        for (int i = 0; given.seconds() != wanted.seconds() && i < values.length; i++) {
            values[i] = values[i] * given.seconds() / wanted.seconds();
        }
        return values;
    }
}
