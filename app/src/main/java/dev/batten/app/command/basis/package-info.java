/** The command basis: GB-splines as rows and pictures. */
package dev.batten.app.command.basis;
