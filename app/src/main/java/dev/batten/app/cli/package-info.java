/** The entry point and the list of commands. */
package dev.batten.app.cli;
