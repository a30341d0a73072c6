package dev.batten.app.cli;

import dev.batten.app.cli.Curves.Curve;
import dev.batten.app.fault.BadData;
import dev.batten.app.table.Column;
import dev.batten.app.table.Table;
import dev.batten.app.table.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Reads the table of --at: places, and with them the series if the curves are several. */
final class PlaceTable {
    private PlaceTable() {}

    /** Gives the places row for row. The check answers what is wrong with a place on a curve, or nothing. */
    static List<Places> read(Table table, Curves curves, boolean inverse, BiFunction<Curve, Double, String> check) {
        if (table.mayBeOneColumn() && !curves.named()) {
            throw new BadData(
                    "%s, %s may be one number or two; give the table a header, or --decimal comma or --decimal point",
                    table.source(), table.place(0));
        }
        int named = inverse ? find(table, "y") : find(table, curves.xName(), "x");
        int series = curves.named() ? find(table, curves.byName(), "series") : -1;
        if (series < 0 && table.columns() > 1 && !curves.all().get(0).group().isEmpty()) {
            series = named == 0 ? 1 : 0;
        }
        int column = named >= 0 ? named : series == 0 && table.columns() > 1 ? 1 : 0;
        double[] at = inverse ? table.numbers(column) : convert(table, column, curves.unit());
        Map<String, List<Curve>> byName = new HashMap<>();
        for (Curve curve : curves.all()) {
            byName.computeIfAbsent(curve.name(), name -> new ArrayList<>()).add(curve);
            if (!curve.group().equals(curve.name()) && !curve.group().isEmpty()) {
                byName.computeIfAbsent(curve.group(), name -> new ArrayList<>()).add(curve);
            }
        }
        List<Places> places = new ArrayList<>();
        int to;
        for (int from = 0; from < at.length; from = to) {
            List<Curve> chosen = series < 0 ? curves.all() : byName.get(table.cell(from, series));
            if (chosen == null) {
                throw table.fault(from, series, "is not a series of the data; correct it or remove the row");
            }
            to = series < 0 ? at.length : from + 1;
            while (to < at.length && table.cell(to, series).equals(table.cell(from, series))) {
                to++;
            }
            int first = from;
            for (Curve curve : chosen) {
                for (int row = from; row < to; row++) {
                    String complaint = Double.isNaN(at[row]) ? "" : check.apply(curve, at[row]);
                    if (!complaint.isEmpty()) {
                        throw table.fault(row, column, complaint);
                    }
                }
                places.add(new Places(curve, to - from, i -> at[first + i]));
            }
        }
        return places;
    }

    private static int find(Table table, String... names) {
        for (String name : names) {
            if (table.find(name).isPresent()) {
                return table.find(name).getAsInt();
            }
        }
        return -1;
    }

    private static double[] convert(Table table, int column, Unit wanted) {
        Column places = table.places(column);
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
