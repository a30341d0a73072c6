/** Bytes to rows of cells, from text or from a workbook. */
package dev.batten.app.table.text;
