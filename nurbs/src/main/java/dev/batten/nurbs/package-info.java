/**
 * NURBS curves: rational interpolation with positive weights, certified degree reduction and exact conversion. "Wu" is
 * Kotien Wu, "Rational Cubic B-Spline Interpolation and Its Applications in Computer Aided Geometric Design" (1994),
 * doi:10.25777/09j4-ak19.
 */
package dev.batten.nurbs;
