package dev.batten.internal.axis;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import java.util.Arrays;

/**
 * A logarithmic axis. Since exp(log(y)) is seldom y, it keeps the data as marks: a mark's logarithm gives the mark, and
 * what lies between two logarithms stays between their marks. StrictMath gives every machine the same bits.
 */
public final class LogRuler implements Ruler {
    private final double[] marks;
    private final double[] logs;

    /** Takes positive values, in any order. */
    public LogRuler(double[] data) {
        marks = data.clone();
        Arrays.sort(marks);
        logs = logs(marks);
    }

    /** Gives the fitted coordinates of some values. */
    public static double[] logs(double[] values) {
        double[] logs = new double[values.length];
        Arrays.setAll(logs, i -> StrictMath.log(values[i]));
        return logs;
    }

    /** Words the refusal of a value that has no logarithm. */
    public static Message notPositive(Object what, double value) {
        return Message.of("not-positive", "%s is %s, but a log axis has only values above 0", what, value)
                .remedy("correct it, leave it out or keep that axis linear")
                .option("log");
    }

    @Override
    public double fitted(double given) {
        return StrictMath.log(given);
    }

    @Override
    public double given(double fitted) {
        int found = Arrays.binarySearch(logs, fitted + 0.0);
        if (found >= 0) {
            return marks[found];
        }
        int next = -found - 1;
        return Scale.clamp(
                StrictMath.exp(fitted),
                next > 0 ? marks[next - 1] : 0,
                next < marks.length ? marks[next] : Double.POSITIVE_INFINITY);
    }

    @Override
    public double stretch(double given) {
        return given;
    }

    @Override
    public double bend() {
        return 1;
    }
}
