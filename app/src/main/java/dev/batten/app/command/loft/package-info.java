/** The command loft: sections from tables, grids as rows, B-spline surfaces and shaded views. */
package dev.batten.app.command.loft;
