/** The command curve: parametric curves through a path, their sampling and their comparison. */
package dev.batten.app.command.curve;
