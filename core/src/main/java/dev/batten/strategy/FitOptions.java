package dev.batten.strategy;

import java.util.EnumSet;

/** The settings of a fit. Immutable: each {@code with} method returns a changed copy. */
public final class FitOptions {
    /** Automatic ends, and nothing else set. */
    public static final FitOptions DEFAULTS = new FitOptions(new Values());

    /** Written only before it is wrapped; the final field then publishes it safely. */
    private static final class Values {
        End left = End.AUTOMATIC;
        End right = End.AUTOMATIC;
        EnumSet<Option> given = EnumSet.noneOf(Option.class);

        Values copy() {
            Values copy = new Values();
            copy.left = left;
            copy.right = right;
            copy.given = given.clone();
            return copy;
        }
    }

    private final Values values;

    private FitOptions(Values values) {
        this.values = values;
    }

    /**
     * Sets the same condition at both ends.
     *
     * @param both the condition
     * @return the changed options
     */
    public FitOptions withEnds(End both) {
        return withEnds(both, both);
    }

    /**
     * Sets the condition at each end.
     *
     * @param left the condition at the least x
     * @param right the condition at the greatest x
     * @return the changed options
     * @throws IllegalArgumentException if only one is periodic
     */
    public FitOptions withEnds(End left, End right) {
        if (left.equals(End.PERIODIC) != right.equals(End.PERIODIC)) {
            throw new IllegalArgumentException(
                    "the ends are %s and %s; make both periodic or neither".formatted(left, right));
        }
        Values changed = values.copy();
        changed.left = left;
        changed.right = right;
        return new FitOptions(changed);
    }

    /**
     * Takes each slope from the nearest points alone, so that moving a point changes only a few intervals. The cost
     * is one order of accuracy.
     *
     * @return the changed options
     */
    public FitOptions withLocalSlopes() {
        return new FitOptions(giving(Option.LOCAL_SLOPES));
    }

    /**
     * Keeps every straight run straight, and makes a corner where one ends at a peak, a plateau or another run.
     *
     * @return the changed options
     */
    public FitOptions withCorners() {
        return new FitOptions(giving(Option.CORNERS));
    }

    /**
     * Gives the condition at the least x.
     *
     * @return the condition
     */
    public End leftEnd() {
        return values.left;
    }

    /**
     * Gives the condition at the greatest x.
     *
     * @return the condition
     */
    public End rightEnd() {
        return values.right;
    }

    /**
     * Tells whether a setting was given.
     *
     * @param option the setting
     * @return whether its {@code with} method was called
     */
    public boolean has(Option option) {
        return values.given.contains(option);
    }

    @Override
    public String toString() {
        return "ends %s and %s, %s".formatted(values.left, values.right, values.given);
    }

    private Values giving(Option option) {
        Values changed = values.copy();
        changed.given.add(option);
        return changed;
    }
}
