package dev.batten.spline;

import dev.batten.internal.numeric.EvenSteps;
import dev.batten.internal.text.Message;
import java.util.stream.IntStream;

/**
 * A closed range of x, which may be a single point.
 *
 * @param from its least x
 * @param to its greatest x
 */
public record Span(double from, double to) {
    /**
     * Tells a point from a stretch.
     *
     * @return whether both ends are the same
     */
    public boolean isPoint() {
        return from == to;
    }

    /**
     * Spreads places evenly, as {@code --samples} does. The ends are exact, and short decimals stay short: eleven
     * places from 0 to 1 include 0.3.
     *
     * @param count how many, from 2 to 1e9
     * @return the places, in order
     * @throws IllegalArgumentException if the count is out of range, or the span is not finite or runs backwards
     */
    public double[] evenly(int count) {
        requireFinite();
        if (count < 2 || count > EvenSteps.MOST) {
            throw Message.of("invalid-setting", "the count is %s", count)
                    .remedy("give 2 to %s", EvenSteps.MOST)
                    .option("samples")
                    .refusal();
        }
        return EvenSteps.over(from, to, count).toArray();
    }

    /**
     * Steps from the start as far as the end allows, as {@code --step} does. Three steps of 0.1 make 0.3.
     *
     * @param step the distance between places
     * @return the places, in order
     * @throws IllegalArgumentException if the step is not positive and finite or gives over 1e9 places, or the span is
     *     not finite or runs backwards
     */
    public double[] every(double step) {
        requireFinite();
        if (!(step > 0 && Double.isFinite(step) && EvenSteps.fit(from, to, step))) {
            throw Message.of("invalid-setting", "the step is %s", step)
                    .remedy("give a finite one above 0, for at most %s places", EvenSteps.MOST)
                    .option("step")
                    .refusal();
        }
        return EvenSteps.by(from, to, step).toArray();
    }

    /** Gives {@link #evenly}, unless two places are the same double. */
    double[] distinctlyEven(int count) {
        double[] x = evenly(count);
        if (IntStream.range(1, count).anyMatch(i -> x[i] <= x[i - 1])) {
            throw Message.of(
                            "invalid-setting",
                            "doubles are too coarse for %s even places from %s to %s",
                            count,
                            from,
                            to)
                    .remedy("give a smaller count")
                    .option("samples")
                    .refusal();
        }
        return x;
    }

    private void requireFinite() {
        if (!(Double.isFinite(from) && Double.isFinite(to) && from <= to)) {
            throw Message.of("invalid-setting", "the span runs from %s to %s", from, to)
                    .remedy("give finite ends, the lesser first")
                    .refusal();
        }
    }
}
