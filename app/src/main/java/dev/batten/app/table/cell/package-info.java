/** The values of single cells: numbers, dates and terms, and how they are spelled. */
package dev.batten.app.table.cell;
