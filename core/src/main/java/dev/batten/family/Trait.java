package dev.batten.family;

/** What a {@link Family} declares about itself. Methods accept or refuse a family by these alone. */
public enum Trait {
    /** phi'' is continuous, and at zero tension phi is the cubic s^3/6. Other families give C1 splines. */
    C2,
    /** phi'' is never negative, and a piece has at most one inflection. */
    SHAPE_PRESERVING,
    /** As the tension grows, the moment and the mass fall to zero and so does their ratio. */
    TENSIONABLE,
    /** phi is a polynomial of degree 3 at most between its breaks, so its splines are plain piecewise cubics. */
    POLYNOMIAL,
    /** phi depends on alpha, the place of an inner knot. */
    USES_ALPHA,
    /** phi depends on the tension at the far end of the interval too. */
    COUPLED
}
