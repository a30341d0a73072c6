package dev.batten.spline;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Ranges of x, each with the mean or the total of a quantity over it: monthly rainfall, age groups, a histogram. They
 * rise and do not overlap, but may leave gaps. Validated once, immutable and thread-safe.
 *
 * <p>A total is a mean times a width, so a curve fitted to totals is an amount for each unit of x.
 */
public final class Bins {
    private final double[] from;
    private final double[] to;
    private final double[] means;

    private Bins(double[] from, double[] to, double[] values, boolean totals) {
        if (from.length != values.length || to.length != values.length) {
            throw new SampleException(Message.of(
                            "unequal-lengths",
                            "there are %s starts, %s ends and %s values",
                            from.length,
                            to.length,
                            values.length)
                    .remedy("give one of each for each bin"));
        }
        if (values.length == 0) {
            throw new SampleException(
                    Message.of("too-few-points", "a curve needs at least one bin, but there is none"));
        }
        this.from = from.clone();
        this.to = to.clone();
        means = values.clone();
        for (int i = 0; i < means.length; i++) {
            requireRange(i);
            means[i] /= totals ? this.to[i] - this.from[i] : 1;
            if (!Double.isFinite(means[i])) {
                throw new SampleException(
                        Message.of("not-finite", "the bin at %s has a mean of %s", Term.points(i), means[i])
                                .remedy("correct it or leave it out"));
            }
        }
    }

    /**
     * Takes the means of bins that touch.
     *
     * @param edges strictly rising, and one more than the bins
     * @param means a finite mean for each bin
     * @return the bins
     * @throws SampleException if the numbers are not as described
     */
    public static Bins ofMeans(double[] edges, double[] means) {
        Arguments.nonNull(edges, "edges");
        Arguments.nonNull(means, "means");
        return touching(edges, means, false);
    }

    /**
     * Takes the means of bins that may leave gaps.
     *
     * @param from where each bin starts: at or after the end of the one before
     * @param to where each ends
     * @param means a finite mean for each bin
     * @return the bins
     * @throws SampleException if the numbers are not as described
     */
    public static Bins ofMeans(double[] from, double[] to, double[] means) {
        Arguments.nonNull(from, "from");
        Arguments.nonNull(to, "to");
        Arguments.nonNull(means, "means");
        return new Bins(from, to, means, false);
    }

    /**
     * Takes the totals of bins that touch.
     *
     * @param edges strictly rising, and one more than the bins
     * @param totals a finite integral over each bin
     * @return the bins
     * @throws SampleException if the numbers are not as described
     */
    public static Bins ofTotals(double[] edges, double[] totals) {
        Arguments.nonNull(edges, "edges");
        Arguments.noNaN(totals, "totals", SampleException::new);
        return touching(edges, totals, true);
    }

    /**
     * Takes the totals of bins that may leave gaps.
     *
     * @param from where each bin starts: at or after the end of the one before
     * @param to where each ends
     * @param totals a finite integral over each bin
     * @return the bins
     * @throws SampleException if the numbers are not as described
     */
    public static Bins ofTotals(double[] from, double[] to, double[] totals) {
        Arguments.nonNull(from, "from");
        Arguments.nonNull(to, "to");
        Arguments.noNaN(totals, "totals", SampleException::new);
        return new Bins(from, to, totals, true);
    }

    private static Bins touching(double[] edges, double[] values, boolean totals) {
        if (edges.length != values.length + 1) {
            throw new SampleException(
                    Message.of("unequal-lengths", "there are %s edges and %s values", edges.length, values.length)
                            .remedy("give one edge more than values"));
        }
        return new Bins(
                Arrays.copyOf(edges, values.length), Arrays.copyOfRange(edges, 1, edges.length), values, totals);
    }

    private void requireRange(int i) {
        if (!(from[i] < to[i] && Double.isFinite(to[i] - from[0]))) {
            throw new SampleException(Message.of(
                            "invalid-bin",
                            "the bin at %s runs from %s to %s",
                            Term.points(i),
                            Term.place(from[i]),
                            Term.place(to[i]))
                    .remedy(from[i] < to[i] ? "keep the bins within a finite range" : "give an end above its start"));
        }
        if (i > 0 && from[i] < to[i - 1]) {
            throw new SampleException(Message.of(
                            "bins-overlap",
                            "the bin at %s starts at %s, before the one at %s ends at %s",
                            Term.points(i),
                            Term.place(from[i]),
                            Term.points(i - 1),
                            Term.place(to[i - 1]))
                    .remedy("give bins that rise and do not overlap"));
        }
    }

    /**
     * Counts the bins.
     *
     * @return one or more
     */
    public int size() {
        return means.length;
    }

    /**
     * Gives the range of a bin.
     *
     * @param index the bin, counted from 0
     * @return its start and end
     */
    public Span span(int index) {
        return new Span(from[index], to[index]);
    }

    /**
     * Gives the mean of a bin.
     *
     * @param index the bin, counted from 0
     * @return its mean, which is its total divided by its width
     */
    public double mean(int index) {
        return means[index];
    }

    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Bins that
                && Arrays.equals(from, that.from)
                && Arrays.equals(to, that.to)
                && Arrays.equals(means, that.means);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(new double[][] {from, to, means});
    }

    @Override
    public String toString() {
        return "%s bins on [%s, %s]".formatted(size(), from[0], to[size() - 1]);
    }
}
