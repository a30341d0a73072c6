package dev.batten.internal.axis;

/** The way between a quantity as its user gives it and the coordinate in which it is fitted. Immutable. */
public sealed interface Ruler permits Ruler.Even, LogRuler, AngleRuler {

    /** Gives the fitted coordinate of a value. */
    default double fitted(double given) {
        return given;
    }

    /** Gives the value at a fitted coordinate. The data's own values come back to the last bit. */
    double given(double fitted);

    /** Gives the derivative of the given value by the fitted one, at a given value. */
    default double stretch(double given) {
        return 1;
    }

    /** Gives the second derivative of the given value by the fitted one, divided by the first. */
    default double bend() {
        return 0;
    }

    /** The plain axis, which changes nothing. */
    enum Even implements Ruler {
        RULER;

        @Override
        public double given(double fitted) {
            return fitted;
        }
    }
}
