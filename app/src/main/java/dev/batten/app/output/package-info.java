/** Rows as CSV, and files that are written whole or not at all. */
package dev.batten.app.output;
