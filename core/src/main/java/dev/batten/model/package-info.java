/** Splines and lookup tables as JSON files, which the command line reads and writes too. */
package dev.batten.model;
