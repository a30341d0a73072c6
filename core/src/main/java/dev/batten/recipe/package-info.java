/**
 * Log axes, angles, gaps, jumps and a rule for each side, around any fitter's splines. A {@link
 * dev.batten.recipe.Recipe} says how a table is read, and gives a {@link dev.batten.recipe.Trace}, which answers in the
 * table's own units.
 */
package dev.batten.recipe;
