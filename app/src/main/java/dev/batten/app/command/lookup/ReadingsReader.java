package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Numerals;
import dev.batten.app.table.series.OffsetTable;
import dev.batten.lookup.internal.Lattice;
import dev.batten.model.internal.LookupModel.Heading;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the inputs and the values in a table of long form, or in a matrix. */
final class ReadingsReader {
    /** Ends a refusal of a table with no header, whose first row may have been meant as one. */
    static final String MATRIX_HINT = "; if it is a matrix whose first row holds the second input, give --header";

    private static final List<String> INPUTS = List.of("x", "y", "z", "w");

    private final Table table;

    ReadingsReader(Table table) {
        this.table = table;
    }

    static boolean isNameless(Table table) {
        return IntStream.range(0, table.columns())
                .allMatch(column -> table.name(column).isEmpty());
    }

    /** Takes the lists of --inputs and --value, either of which demands the long form. */
    Readings read(@Nullable String inputs, @Nullable String values, TableFlags flags) {
        if (inputs == null && values == null && table.columns() > 2) {
            if (isNameless(table) && table.rows() > 1 && !Cells.isValue(table.cell(0, 0))) {
                if (!Cells.isMissing(table.cell(0, 0))) {
                    throw table.fault(0, 0, "is not a number" + MATRIX_HINT);
                }
                return matrix(1, flags);
            }
            if (hasNumberedColumns()) {
                return matrix(0, flags);
            }
        }
        List<Integer> given = columns(inputs);
        List<Integer> wanted = columns(values);
        List<Integer> spare =
                new ArrayList<>(IntStream.range(0, table.columns()).boxed().toList());
        spare.removeAll(given);
        spare.removeAll(wanted);
        if (inputs == null && spare.contains(0) && table.startsWithRowNumbers()) {
            table.note("column 1 only numbers the rows, and is left out");
            spare.remove(0);
        }
        for (int column : List.copyOf(spare)) {
            if ((inputs == null || values == null) && table.isText(column)) {
                table.note("column " + table.number(column) + " holds text, and is left out");
                spare.remove(Integer.valueOf(column));
            }
        }
        if (values == null && !spare.isEmpty()) {
            wanted = List.of(spare.remove(spare.size() - 1));
        }
        return rows(inputs == null ? spare : given, wanted, inputs != null);
    }

    /** Tells whether most names after the first are numbers, and then refuses one that is not. */
    private boolean hasNumberedColumns() {
        int[] others = IntStream.range(1, table.columns())
                .filter(column -> !Numerals.isNumber(table.name(column)))
                .toArray();
        boolean numbered = 2 * others.length < table.columns() - 1;
        if (numbered && others.length > 0) {
            throw new BadData(
                    "%s: column %s of the matrix is headed %s; head it with a number, or give --inputs and --value",
                    table.source(), table.number(others[0]), Cells.quote(table.name(others[0])));
        }
        return numbered;
    }

    /** A whole list may be one name with a comma in it. */
    private List<Integer> columns(@Nullable String list) {
        if (list == null) {
            return List.of();
        }
        return Stream.of(table.find(list).isPresent() ? new String[] {list} : list.split(",", -1))
                .map(choice -> table.column(choice.strip()))
                .toList();
    }

    private Readings rows(List<Integer> inputs, List<Integer> outputs, boolean chosen) {
        checkChoice(inputs, outputs, chosen);
        checkSize(inputs.size(), table.rows());
        double[][] points = inputs.stream().map(table::neededNumbers).toArray(double[][]::new);
        double[][] values = outputs.stream().map(table::neededNumbers).toArray(double[][]::new);
        Readings readings = new Readings(
                table,
                IntStream.range(0, inputs.size())
                        .mapToObj(k -> heading(inputs.get(k), INPUTS.get(k)))
                        .toList(),
                IntStream.range(0, outputs.size())
                        .mapToObj(j -> heading(outputs.get(j), outputs.size() == 1 ? "value" : "value" + (j + 1)))
                        .toList(),
                points,
                values,
                table::place);
        for (int k = 0; k < points.length; k++) {
            checkNodes(points[k], 0, inputs.get(k));
        }
        for (int j = 0; j < values.length; j++) {
            for (int row = 0; row < table.rows(); row++) {
                if (Double.isNaN(values[j][row])) {
                    throw noValue(readings, row, row, outputs.get(j));
                }
            }
        }
        return readings;
    }

    private void checkChoice(List<Integer> inputs, List<Integer> outputs, boolean chosen) {
        if (Stream.concat(inputs.stream(), outputs.stream()).distinct().count() < inputs.size() + outputs.size()) {
            throw new BadUsage("%s: --inputs and --value take one column twice; name each once", table.source());
        }
        if (outputs.isEmpty()) {
            throw new BadUsage("%s: --inputs leaves no column for the value; name fewer", table.source());
        }
        if (inputs.size() < Lattice.FEWEST_AXES || inputs.size() > Lattice.MOST_AXES) {
            String complaint = "%s: a lookup table has 2 to 4 inputs, not %s; %s"
                    .formatted(
                            table.source(),
                            inputs.size(),
                            inputs.size() < Lattice.FEWEST_AXES
                                    ? "batten fit takes one"
                                    : "choose the columns with --inputs and --value"
                                            + (isNameless(table) ? MATRIX_HINT : ""));
            throw chosen ? new BadUsage("%s", complaint) : new BadData("%s", complaint);
        }
    }

    private void checkSize(int inputs, long values) {
        if (values > Lattice.mostNodes(inputs)) {
            throw new BadData(
                    "%s has %s nodes, and the limit for %s inputs is %s; thin the table or split it",
                    table.source(), values, inputs, Lattice.mostNodes(inputs));
        }
    }

    /** Adding zero turns -0 into 0, which a sort would tell apart. */
    private void checkNodes(double[] input, int top, int column) {
        for (int row = top; row < input.length; row++) {
            if (Double.isNaN(input[row])) {
                throw table.fault(row, column, "is no input; give every row all its inputs");
            }
            input[row] += 0.0;
        }
    }

    private BadData noValue(Readings readings, int reading, int row, int column) {
        return table.fault(
                row,
                column,
                "leaves no value at " + readings.coordinates(readings.point(reading)) + "; give one for every node");
    }

    private Heading heading(int column, String usual) {
        return table.name(column).isEmpty()
                ? new Heading(usual, usual)
                : new Heading(table.name(column), table.label(column));
    }

    /** Reads a matrix whose values start at a row. A corner such as rpm\load names both inputs. */
    private Readings matrix(int top, TableFlags flags) {
        int width = table.columns() - 1;
        checkSize(2, (long) width * (table.rows() - top));
        double[][] columns =
                IntStream.rangeClosed(0, width).mapToObj(table::neededNumbers).toArray(double[][]::new);
        double[] heads = top == 1
                ? IntStream.rangeClosed(1, width)
                        .mapToDouble(column -> columns[column][0])
                        .toArray()
                : OffsetTable.heads(
                        table, columns, Choices.of("--decimal", flags.decimal, Dialect.Decimal.class), "headings");
        checkNodes(columns[0], top, 0);
        String[] corner = (table.name(0) + "\\").split("\\\\", -1);
        List<Heading> inputs = IntStream.range(0, 2)
                .mapToObj(k -> corner[k].isBlank() ? INPUTS.get(k) : corner[k].strip())
                .map(name -> new Heading(name, name))
                .toList();
        int size = width * (table.rows() - top);
        Readings readings = new Readings(
                table,
                inputs,
                List.of(new Heading("value", "value")),
                new double[2][size],
                new double[1][size],
                i -> table.place(top + i / width) + " (value " + (i % width + 1) + ")");
        for (int i = 0; i < size; i++) {
            int row = top + i / width;
            int column = i % width + 1;
            if (!Double.isFinite(heads[column - 1])) {
                throw new BadData(
                        "%s: no number heads column %s; give each column its input",
                        table.source(), table.number(column));
            }
            readings.points()[0][i] = columns[0][row];
            readings.points()[1][i] = heads[column - 1] + 0.0;
            readings.values()[0][i] = columns[column][row];
            if (Double.isNaN(columns[column][row])) {
                throw noValue(readings, i, row, column);
            }
        }
        table.note(
                "read as a matrix, with %s down the rows and %s across".formatted(readings.name(0), readings.name(1)));
        return readings;
    }
}
