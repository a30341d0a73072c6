package dev.batten.spline;

/**
 * A place where a spline turns from rising to falling or the reverse.
 *
 * @param where a point, or the flat stretch between the rise and the fall
 * @param value the spline's value there
 * @param isMaximum true for a peak, false for a dip
 */
public record Extremum(Span where, double value, boolean isMaximum) {}
