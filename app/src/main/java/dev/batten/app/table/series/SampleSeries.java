package dev.batten.app.table.series;

import dev.batten.spline.Samples;

/**
 * The points of one curve, sorted and without repeats.
 *
 * @param name what the output calls it; empty if it is the only one
 * @param group its cell in the column that tells series apart; empty if there is no such column
 * @param samples the points
 * @param rows the table's row for each point, by which further columns and messages find it
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of rows, handed over and never compared.
public record SampleSeries(String name, String group, Samples samples, int[] rows) {}
