package dev.batten.app.table;

/**
 * A column read as numbers, dates or terms.
 *
 * @param values one for each row of the table; NaN where the cell is empty or says that it is missing
 * @param unit what they stand for
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of values, handed over and never compared.
public record Column(double[] values, Unit unit) {}
