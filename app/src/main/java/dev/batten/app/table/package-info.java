/** The one table reader: bytes to cells, cells to numbers, numbers to series. */
package dev.batten.app.table;
