package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.places.Places;
import dev.batten.app.table.Table;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.GridAxis;
import dev.batten.lookup.internal.Lattice;
import dev.batten.model.internal.LookupModel.Heading;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The points at which a table is looked up, all checked.
 *
 * @param inputs each input of each point
 * @param rules what is answered beyond each axis
 */
record Queries(List<Places> inputs, List<Extrapolation> rules) {
    /** Spreads so many places over each axis, with the last running fastest. */
    static Queries even(Lattice lattice, int[] counts, List<Extrapolation> rules) {
        int total = Arrays.stream(counts).reduce(1, Math::multiplyExact);
        List<Places> inputs = new ArrayList<>();
        for (int k = 0, rest = total; k < counts.length; k++) {
            Places along = along(lattice.axis(k), counts[k]);
            rest /= counts[k];
            int stride = rest;
            inputs.add(new Places(total, i -> along.at().applyAsDouble(i / stride % along.count())));
        }
        return new Queries(inputs, rules);
    }

    /** Spreads places evenly as the axis shows them. */
    static Places along(GridAxis axis, int count) {
        Span span = axis.span();
        return axis.isLog()
                ? Places.geometric(span.from(), span.to(), count)
                : Places.evenly(span.from(), span.to(), count);
    }

    /** Takes points that are typed one after another. */
    static Queries listed(double[] numbers, List<Heading> names, Lattice lattice, List<Extrapolation> rules) {
        int width = names.size();
        if (numbers.length % width != 0) {
            throw new BadUsage("--at has %s numbers; give %s for each point", numbers.length, listed(names));
        }
        for (int i = 0; i < numbers.length; i++) {
            String complaint = complaint(numbers[i], names, lattice, rules, i % width);
            if (!complaint.isEmpty()) {
                throw new BadData("--at: %s %s", Decimals.shortest(numbers[i]), complaint);
            }
        }
        return new Queries(
                IntStream.range(0, width)
                        .mapToObj(k -> new Places(numbers.length / width, i -> numbers[i * width + k]))
                        .toList(),
                rules);
    }

    /** Takes the rows of a table. A missing input gives its row NaN. */
    static Queries read(Table table, List<Heading> names, Lattice lattice, List<Extrapolation> rules) {
        int[] columns = columns(table, names);
        List<Places> inputs = new ArrayList<>();
        for (int k = 0; k < columns.length; k++) {
            double[] numbers = table.numbers(columns[k]);
            for (int row = 0; row < numbers.length; row++) {
                String complaint = complaint(numbers[row], names, lattice, rules, k);
                if (!complaint.isEmpty()) {
                    throw table.fault(row, columns[k], complaint);
                }
            }
            inputs.add(new Places(numbers.length, i -> numbers[i]));
        }
        return new Queries(
                inputs,
                rules.stream()
                        .map(rule -> rule == Extrapolation.ERROR ? Extrapolation.NAN : rule)
                        .toList());
    }

    /** Finds the inputs by their names, or else takes the first columns, unless a name speaks against that. */
    private static int[] columns(Table table, List<Heading> names) {
        List<OptionalInt> named =
                names.stream().map(name -> table.find(name.name())).toList();
        if (named.stream().filter(OptionalInt::isPresent).distinct().count() == names.size()) {
            return named.stream().mapToInt(OptionalInt::getAsInt).toArray();
        }
        int first = table.columns() > names.size() && table.startsWithRowNumbers() ? 1 : 0;
        int[] columns = IntStream.range(first, first + names.size()).toArray();
        if (table.columns() < names.size()
                || IntStream.range(0, columns.length).anyMatch(k -> named.get(k).orElse(columns[k]) != columns[k])) {
            throw new BadData(
                    "%s lacks a column for an input; give %s, by name or in that order", table.source(), listed(names));
        }
        if (table.columns() > names.size() || !ReadingsReader.isNameless(table)) {
            table.note("columns %s to %s are taken as %s".formatted(first + 1, first + names.size(), listed(names)));
        }
        return columns;
    }

    static String listed(List<Heading> names) {
        return names.stream().map(Heading::name).collect(Collectors.joining(", "));
    }

    private static String complaint(double x, List<Heading> names, Lattice lattice, List<Extrapolation> rules, int k) {
        GridAxis axis = lattice.axis(k);
        if (axis.isLog()
                && x <= 0
                && (rules.get(k) == Extrapolation.LINEAR || rules.get(k) == Extrapolation.PERIODIC)) {
            return "is not above 0, so it has no place on a log axis; give --extrapolate hold or nan";
        }
        return rules.get(k) == Extrapolation.ERROR && !Double.isNaN(x) && !axis.covers(x)
                ? "is outside the table, whose %s runs from %s to %s; give --extrapolate hold, linear, periodic or nan"
                        .formatted(
                                names.get(k).name(),
                                Decimals.shortest(axis.span().from()),
                                Decimals.shortest(axis.span().to()))
                : "";
    }

    int count() {
        return inputs.get(0).count();
    }
}
