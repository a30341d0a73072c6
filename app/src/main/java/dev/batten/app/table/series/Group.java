package dev.batten.app.table.series;

import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The rows that share a name in some column.
 *
 * @param name the name
 * @param rows the rows, in the file's order
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of rows, handed over and never compared.
public record Group(String name, int[] rows) {
    /** Names the series of one of some columns in this group. Among several columns, each adds its own name. */
    String seriesName(Table table, List<Integer> columns, int index) {
        if (columns.size() == 1) {
            return name;
        }
        int column = columns.get(index);
        String own = table.name(column).isEmpty() ? Integer.toString(table.number(column)) : table.name(column);
        return name.isEmpty() ? own : name + "/" + own;
    }

    /** Gives the whole table as one nameless group. */
    public static List<Group> whole(Table table) {
        return List.of(new Group("", IntStream.range(0, table.rows()).toArray()));
    }

    /** Parts the rows at blank lines, and numbers the parts from 1. */
    public static List<Group> blocks(Table table) {
        List<Group> groups = new ArrayList<>();
        int from = 0;
        for (int row = 1; row <= table.rows(); row++) {
            if (row == table.rows() || table.startsBlock(row)) {
                groups.add(new Group(
                        Integer.toString(groups.size() + 1),
                        IntStream.range(from, row).toArray()));
                from = row;
            }
        }
        return groups;
    }

    /** Groups rows by a column, in order of first appearance. Rows that leave it empty are skipped and counted. */
    public static List<Group> by(Table table, int column) {
        Map<String, Integer> numbers = new HashMap<>();
        List<String> names = new ArrayList<>();
        int[] groupOf = new int[table.rows()];
        int[] sizes = new int[0];
        for (int row = 0; row < groupOf.length; row++) {
            groupOf[row] =
                    table.repeats(row, column) ? groupOf[row - 1] : number(table.cell(row, column), numbers, names);
            sizes = names.size() > sizes.length ? Arrays.copyOf(sizes, 2 * names.size()) : sizes;
            sizes[groupOf[row]]++;
        }
        List<Group> groups = new ArrayList<>();
        for (String name : names) {
            groups.add(new Group(name, new int[sizes[groups.size()]]));
        }
        for (int row = groupOf.length - 1; row >= 0; row--) {
            groups.get(groupOf[row]).rows[--sizes[groupOf[row]]] = row;
        }
        Integer nameless = numbers.get("");
        if (nameless != null) {
            int[] rows = groups.remove(nameless.intValue()).rows;
            if (groups.isEmpty()) {
                throw table.fault(0, column, "is empty like the rest of its column; choose the one with the names");
            }
            table.note(
                    "skipped " + rows.length + " of the rows for want of a name, the first at " + table.place(rows[0]));
        }
        Map<String, Group> spellings = new HashMap<>();
        for (Group group : groups) {
            Group other = spellings.putIfAbsent(Cells.key(group.name), group);
            if (other != null) {
                table.note(Cells.quote(other.name) + " at " + table.place(other.rows[0]) + " and "
                        + Cells.quote(group.name) + " at " + table.place(group.rows[0])
                        + " differ only in case or spacing, and are kept apart");
            }
        }
        return groups;
    }

    private static int number(String cell, Map<String, Integer> numbers, List<String> names) {
        Integer known = numbers.putIfAbsent(Cells.composed(cell), names.size());
        if (known == null) {
            names.add(cell);
        }
        return known == null ? names.size() - 1 : known;
    }
}
