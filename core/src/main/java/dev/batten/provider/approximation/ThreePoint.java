package dev.batten.provider.approximation;

/** Each control point is offset by the bend there, so that the spline comes closer to the data. */
public final class ThreePoint extends LocalApproximation {
    /** Makes the strategy. */
    public ThreePoint() {
        super(true);
    }

    @Override
    public String name() {
        return "three-point";
    }

    @Override
    public String description() {
        return "C2 within a tolerance, closer to smooth data than one-point";
    }
}
