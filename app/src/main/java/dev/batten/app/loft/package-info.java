/** Lofts on the command line: sections from tables, grids as rows, B-spline surfaces and shaded views. */
package dev.batten.app.loft;
