package dev.batten.shape.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;

/** The demand that periodic ends make of a table. */
public final class Periodicity {
    private Periodicity() {}

    /** Refuses a table whose end values differ by more than rounding. So sin(0) and sin(2 pi) pass. */
    public static void require(Samples samples) {
        int last = samples.size() - 1;
        double largest = 0;
        for (int i = 0; i <= last; i++) {
            largest = Math.max(largest, Math.abs(samples.y(i)));
        }
        if (Math.abs(samples.y(last) - samples.y(0)) > 16 * Scale.EPS * largest) {
            throw new SampleException(Message.of(
                            "not-periodic",
                            "periodic ends need equal first and last values, but they are %s and %s",
                            new Term.Ordinate(samples.y(0)),
                            new Term.Ordinate(samples.y(last)))
                    .remedy("repeat the first value one period later, or choose other ends")
                    .option("ends")
                    .about(0, last));
        }
    }
}
