package dev.batten.app.table;

import dev.batten.app.table.cell.Unit;

/**
 * A column read as numbers, dates or terms.
 *
 * @param values one for each row of the table; NaN where the cell is empty or says that it is missing
 * @param unit what they stand for
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, handed over and never compared.
public record ColumnValues(double[] values, Unit unit) {}
