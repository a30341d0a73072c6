package dev.batten.nurbs;

/**
 * How to change assigned weights that would give a control point too small a weight. Every choice but {@link #NONE}
 * ends with all of the curve's weights at or above the floor, on any knots.
 */
public enum WeightRepair {
    /** The least change to the assigned weights, in the sum of squares, that reaches the floor. The default. */
    LEAST_CHANGE,
    /** Wu's method 1: add the same amount to every weight. */
    SHIFT,
    /** Wu's method 2: adjust weights one by one from the start, then shift if that is not enough. */
    SWEEP,
    /** Wu's method 3: the least change that meets the sufficient condition with the end weights kept, then shift. */
    LEAST_SQUARES,
    /** Keep the weights. The curve may then have negative weights, and even a pole. */
    NONE
}
