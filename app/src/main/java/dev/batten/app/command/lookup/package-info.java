/** The command {@code lookup}: from the rows or the matrix of a table to its grid, and on to answers and contours. */
package dev.batten.app.command.lookup;
