/** Checks of a finished spline against its samples. */
package dev.batten.shape;
