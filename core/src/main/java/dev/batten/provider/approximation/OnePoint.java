package dev.batten.provider.approximation;

/** The points themselves are the control polygon, and tension keeps the spline near them. */
public final class OnePoint extends LocalApproximation {
    /** Makes the strategy. */
    public OnePoint() {
        super(false);
    }

    @Override
    public String name() {
        return "one-point";
    }

    @Override
    public String description() {
        return "C2 within a tolerance, rounding the corners of the data's polygon";
    }
}
