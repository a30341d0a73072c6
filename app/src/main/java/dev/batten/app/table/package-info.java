/** The one table reader, and its tables, whose columns are parsed on demand. */
package dev.batten.app.table;
