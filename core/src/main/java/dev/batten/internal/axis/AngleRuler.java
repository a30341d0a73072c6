package dev.batten.internal.axis;

import java.util.Arrays;

/**
 * An axis that goes round. An angle is fitted with whole turns added, and given from {@code low} up to but not at
 * {@code high}. The data are kept as marks, since adding a turn and taking it off again loses their last digits.
 */
public final class AngleRuler implements Ruler {
    private final double low;
    private final double high;
    private final double period;
    private final double[] marks;

    /** Takes the range, and angles in any order. */
    public AngleRuler(double low, double high, double[] data) {
        this.low = low;
        this.high = high;
        period = high - low;
        marks = Arrays.stream(data).filter(y -> y >= low && y < high).sorted().toArray();
    }

    /** Tells whether angles from a least to a greatest look like -180 to 180, rather than 0 to 360. */
    public static boolean looksSigned(double period, double least, double greatest) {
        return least < 0 && -least > greatest - period / 2;
    }

    /** Adds whole turns so that each step takes the shorter way round. One of half a turn stays as it is written. */
    public double[] unwrapped(double[] angles) {
        double[] fitted = angles.clone();
        double turns = 0;
        for (int i = 1; i < angles.length; i++) {
            double step = angles[i] / period - angles[i - 1] / period;
            boolean half = Math.abs(angles[i] - angles[i - 1]) == period / 2;
            turns -= half ? 0 : Math.rint(step);
            fitted[i] = turned(angles[i], turns);
        }
        return fitted;
    }

    /** Adds whole turns to an angle. */
    public double turned(double angle, double turns) {
        return angle + period * turns;
    }

    /** Counts the whole turns from an angle up to a fitted coordinate, rounding down. */
    public double turns(double angle, double fitted) {
        double nearest = Math.rint((fitted - angle) / period);
        return fitted >= turned(angle, nearest) ? nearest : nearest - 1;
    }

    /** Counts the whole turns by which a fitted coordinate is above the range. */
    public double turns(double fitted) {
        return turns(low, fitted);
    }

    /** Gives the shorter way round from one angle to another. */
    public double between(double from, double to) {
        return Math.IEEEremainder(to - from, period);
    }

    @Override
    public double given(double fitted) {
        double turns = turns(fitted);
        if (turned(low, turns) == fitted) {
            return low;
        }
        double angle = turned(fitted, -turns);
        int found = Arrays.binarySearch(marks, angle);
        for (int k = Math.max(0, -found - 2); k < Math.min(marks.length, -found); k++) {
            if (turned(marks[k], turns) == fitted) {
                return marks[k];
            }
        }
        return angle < low || angle >= high ? low : angle;
    }
}
