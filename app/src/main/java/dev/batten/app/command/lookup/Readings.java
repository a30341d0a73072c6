package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.internal.json.Decimals;
import dev.batten.model.internal.LookupModel.Heading;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a table holds, in either form: points with their values, all finite and in the file's order.
 *
 * @param table where they come from
 * @param inputs the names of the coordinates
 * @param outputs those of the values
 * @param points by input and then by reading
 * @param values by output and then by reading
 * @param place names a reading as its file has it
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
record Readings(
        Table table,
        List<Heading> inputs,
        List<Heading> outputs,
        double[][] points,
        double[][] values,
        IntFunction<String> place) {
    int size() {
        return points[0].length;
    }

    double[] point(int reading) {
        return Arrays.stream(points).mapToDouble(input -> input[reading]).toArray();
    }

    /** Writes a point as "x = 1, y = 2". */
    String coordinates(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(k -> name(k) + " = " + Decimals.shortest(point[k]))
                .collect(Collectors.joining(", "));
    }

    String name(int input) {
        return inputs.get(input).name();
    }

    /** Finds an input by its name, with or without its unit, or by its number among the inputs. */
    int input(String flag, String choice) {
        List<String> names = inputs.stream().map(Heading::name).toList();
        return find(inputs, choice).orElseGet(() -> {
            if (choice.matches("[1-" + names.size() + "]")) {
                return Integer.parseInt(choice) - 1;
            }
            throw new BadUsage(
                    "%s: %s; use one of: %s", flag, Choices.unknown("input", choice, names), String.join(", ", names));
        });
    }

    /** Finds a column by its name, with or without its unit. */
    static OptionalInt find(List<Heading> columns, String choice) {
        return IntStream.range(0, columns.size())
                .filter(k -> Cells.key(columns.get(k).name()).equals(Cells.key(choice))
                        || Cells.isWithUnit(columns.get(k).name(), choice))
                .findFirst();
    }

    void checkBounds(double lower, double upper) {
        for (int j = 0; j < values.length; j++) {
            for (int i = 0; i < size(); i++) {
                if (values[j][i] < lower || values[j][i] > upper) {
                    throw new BadData(
                            "%s, %s: %s is %s, which is %s; widen the bound or correct the value",
                            table.source(),
                            place.apply(i),
                            outputs.get(j).name(),
                            Decimals.shortest(values[j][i]),
                            values[j][i] < lower ? "below --lower" : "above --upper");
                }
            }
        }
    }

    /** Merges each input's values that lie within a share of its span, and says what that moved. */
    Readings merged(double share) {
        if (share == 0) {
            return this;
        }
        double[][] moved = new double[points.length][];
        for (int k = 0; k < moved.length; k++) {
            double[] given = points[k];
            Clusters clusters = Clusters.of(given, share);
            double[] nodes = clusters.nodes();
            moved[k] = Arrays.stream(given).map(x -> nodes[clusters.indexOf(x)]).toArray();
            double farthest = 0;
            for (int i = 0; i < given.length; i++) {
                farthest = Math.max(farthest, Math.abs(moved[k][i] - given[i]));
            }
            if (farthest > 0) {
                table.note("the values of %s are merged into %s nodes, and move by up to %s"
                        .formatted(name(k), nodes.length, Decimals.rounded(farthest, 2)));
            }
        }
        return new Readings(table, inputs, outputs, moved, values, place);
    }
}
