/** Samples, and the one spline type that every method returns. */
package dev.batten.spline;
