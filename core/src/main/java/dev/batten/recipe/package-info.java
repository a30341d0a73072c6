/**
 * Log axes, angles, gaps, jumps and a rule for each side, around any fitter's splines. A {@link
 * dev.batten.recipe.Recipe} says how a table is read, and gives a {@link dev.batten.recipe.Trace}, which answers in the
 * table's own units.
 *
 * <p>The fields of the serializable classes here are their serial form, which is checked as it is read. Streams that
 * exist must stay readable, so those fields may be added to but not changed.
 */
package dev.batten.recipe;
