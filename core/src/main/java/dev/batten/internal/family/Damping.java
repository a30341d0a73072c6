package dev.batten.internal.family;

/**
 * The factor w(t) by which tension damps a polynomial. It has w(0) = 1 and w'(0) = -p, and w''(0) is a quadratic in p
 * that vanishes at p = 0. The derivatives are handed w, so that it is computed once.
 */
public interface Damping {
    /** Gives w. */
    double value(double t, double s, double p);

    /** Gives w'. */
    double first(double w, double t, double s, double p);

    /** Gives w''. */
    double second(double w, double t, double s, double p);
}
