/** The command fit: splines through the series of a table, with their rows, report and picture. */
package dev.batten.app.command.fit;
