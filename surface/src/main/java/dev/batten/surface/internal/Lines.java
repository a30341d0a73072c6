package dev.batten.surface.internal;

import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Places the lines of a grid. */
public final class Lines {
    private Lines() {}

    public static void check(int wCount, int uCount, int least, int most) {
        if (wCount < least || uCount < least || (long) wCount * uCount > most) {
            throw Message.of("invalid-setting", "the grid is %s by %s", wCount, uCount)
                    .remedy("give at least %s each way and at most %s points", least, most)
                    .option("grid")
                    .refusal();
        }
    }

    public static double[] even(Span span, int count) {
        return through(span, new double[0], count);
    }

    /** Cuts each step between some lines into equal parts. */
    public static double[] subdivided(double[] lines, int parts) {
        double[] all = new double[(lines.length - 1) * parts + 1];
        Arrays.setAll(
                all,
                k -> k % parts == 0
                        ? lines[k / parts]
                        : KnotVector.mix(lines[k / parts], lines[k / parts + 1], (double) (k % parts) / parts));
        return all;
    }

    /** Spaces lines evenly between the ends and some rising marks, with more than the count if the marks need it. */
    public static double[] through(Span span, double[] marks, int count) {
        double[] fixed = DoubleStream.concat(
                        Arrays.stream(marks).filter(t -> t > span.from() && t < span.to()), DoubleStream.of(span.to()))
                .toArray();
        int steps = Math.max(count - 1, fixed.length);
        double[] lines = new double[steps + 1];
        lines[0] = span.from();
        int from = 0;
        for (int k = 0; k < fixed.length; k++) {
            int nearest = (int) Math.round((fixed[k] - span.from()) / (span.to() - span.from()) * steps);
            int to = Math.min(Math.max(nearest, from + 1), steps - (fixed.length - 1 - k));
            for (int j = from + 1; j < to; j++) {
                lines[j] = lines[from] + (fixed[k] - lines[from]) * (j - from) / (to - from);
            }
            lines[to] = fixed[k];
            from = to;
        }
        return lines;
    }
}
