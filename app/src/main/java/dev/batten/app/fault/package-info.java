/** The two ways in which a run is refused, one for each exit code. */
package dev.batten.app.fault;
