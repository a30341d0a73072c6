/** The commands, one to a file, and the groups of flags that they share. */
package dev.batten.app.cli;
