package dev.batten.strategy.internal.bins;

import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Bins;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Bins as a row of touching cells, and the shape that they ask of a curve. A gap is a cell too; its mean lies on the
 * line between its neighbours, and only guides the shape. Means and widths are divided by powers of two, so that the
 * largest of each is near 1.
 */
public final class Histogram {
    /** A bin that is never negative and this far below a neighbour is as good as zero. */
    private static final double NEGLIGIBLE = 1e-7;

    /** Widths count as no less than this share of the largest, which keeps their powers within range. */
    private static final double NARROWEST = 0x1p-200;

    private final boolean periodic;
    private final double[] edges;

    private final double[] widths;
    private final double[] means;
    private final int[] rises;
    private final BitSet gaps = new BitSet();
    private final int exponent;
    private final boolean nonnegative;

    /** Lays out the cells. */
    public Histogram(Bins bins, boolean periodic) {
        this.periodic = periodic;
        double[] places = new double[2 * bins.size()];
        double[] values = new double[2 * bins.size()];
        int count = 0;
        places[0] = bins.span(0).from();
        for (int i = 0; i < bins.size(); i++) {
            Span span = bins.span(i);
            if (span.from() > places[count]) {
                gaps.set(count);
                places[++count] = span.from();
            }
            values[count] = bins.mean(i);
            places[++count] = span.to();
        }
        edges = Arrays.copyOf(places, count + 1);
        nonnegative = Arrays.stream(values).allMatch(value -> value >= 0);
        exponent = largestExponent(values);
        means = IntStream.range(0, count)
                .mapToDouble(i -> Math.scalb(values[i], -exponent))
                .toArray();
        widths = IntStream.range(0, count)
                .mapToDouble(i -> edges[i + 1] - edges[i])
                .toArray();
        int widest = largestExponent(widths);
        Arrays.setAll(widths, i -> Math.max(Math.scalb(widths[i], -widest), NARROWEST));
        gaps.stream().forEach(i -> {
            double share = pitch(i - 1) / (pitch(i - 1) + pitch(i));
            means[i] = means[i - 1] + share * (means[i + 1] - means[i - 1]);
        });
        rises = IntStream.range(0, count).map(this::compare).toArray();
    }

    private Histogram(Histogram whole, int from, int to) {
        periodic = false;
        edges = new double[0];
        exponent = whole.exponent;
        nonnegative = whole.nonnegative;
        widths = IntStream.range(from, to).mapToDouble(whole::width).toArray();
        means = IntStream.range(from, to).mapToDouble(whole::mean).toArray();
        rises = IntStream.range(from, to).map(whole::rise).toArray();
        IntStream.range(from, to).filter(whole::isGap).forEach(cell -> gaps.set(cell - from));
    }

    /** Gives a stretch of the cells, without edges. On a loop it may run past the seam. */
    Histogram part(int from, int to) {
        return new Histogram(this, from, to);
    }

    private static int largestExponent(double[] values) {
        return Scale.exponent(Arrays.stream(values).map(Math::abs).max().orElseThrow());
    }

    int count() {
        return means.length;
    }

    boolean isPeriodic() {
        return periodic;
    }

    /** Tells whether no bin is negative. */
    public boolean isNonnegative() {
        return nonnegative;
    }

    boolean isGap(int cell) {
        return gaps.get(index(cell));
    }

    /** Gives the true edges, in an array that nothing may change. */
    double[] edges() {
        return edges;
    }

    /** Gives the power of two by which the means here are to be multiplied. */
    int exponent() {
        return exponent;
    }

    /** Brings any number of a cell into range: round the period, or else to the nearer end. */
    int index(int cell) {
        return periodic ? Math.floorMod(cell, count()) : Math.max(0, Math.min(cell, count() - 1));
    }

    double mean(int cell) {
        return means[index(cell)];
    }

    double width(int cell) {
        return widths[index(cell)];
    }

    /** Gives the distance from a cell's centre to the next. */
    private double pitch(int cell) {
        return (width(cell) + width(cell + 1)) / 2;
    }

    /** Gives the larger of the steps to the two neighbours. */
    double step(int cell) {
        return Math.max(Math.abs(mean(cell) - mean(cell - 1)), Math.abs(mean(cell + 1) - mean(cell)));
    }

    /** Gives the largest step of a cell and its neighbours. */
    double stepNear(int cell) {
        return Math.max(step(cell), Math.max(step(cell - 1), step(cell + 1)));
    }

    /** Gives the smaller of a cell's steps; at an end, the only one. */
    double lesserStep(int cell) {
        return hasNext(cell - 1) && hasNext(cell)
                ? Math.min(Math.abs(mean(cell) - mean(cell - 1)), Math.abs(mean(cell + 1) - mean(cell)))
                : step(cell);
    }

    private boolean hasNext(int cell) {
        return periodic || (cell >= 0 && cell < count() - 1);
    }

    /** Gives the sign of the step to the next cell. */
    private int rise(int cell) {
        return hasNext(cell) ? rises[index(cell)] : 0;
    }

    /** Works that sign out. Equal totals on widths that only rounding parts are level. */
    private int compare(int cell) {
        double a = mean(cell);
        double b = mean(cell + 1);
        double place = Math.max(Math.abs(edges[index(cell)]), Math.abs(edges[index(cell + 1) + 1]));
        double width = edges[index(cell) + 1] - edges[index(cell)];
        boolean equalTotals = ties(a * width(cell), b * width(cell + 1), 1)
                && ties(width(cell), width(cell + 1), Math.min(place / width, 1e8));
        return ties(a, b, 1) || equalTotals ? 0 : Scale.sign(b - a);
    }

    private static boolean ties(double a, double b, double roundings) {
        return Math.abs(a - b) <= 4 * Scale.EPS * roundings * Math.abs(a);
    }

    /** Counts the peaks and dips of the steps. On a loop, one at the seam counts too. */
    public int extrema() {
        int[] signs = Arrays.stream(rises).filter(sign -> sign != 0).toArray();
        int ends = periodic ? 0 : 1;

        return (int) IntStream.range(ends, signs.length)
                .filter(i -> signs[i] != signs[Math.floorMod(i - 1, signs.length)])
                .count();
    }

    /** Gives the sign that S' should have in a cell, or 0 in a peak or dip. */
    int direction(int cell) {
        return isRoundPair(cell - 1) || isRoundPair(cell) ? 0 : Integer.signum(rise(cell - 1) + rise(cell));
    }

    /** Gives the sign that S'' should have from a cell's centre to the next, or 0 if the two do not agree on one. */
    int bendAfter(int cell) {
        return bend(cell) == bend(cell + 1) ? bend(cell) : 0;
    }

    /** Gives 1 for a cell above both neighbours, -1 for one below both, and otherwise 0. */
    int turn(int cell) {
        return rise(cell - 1) * rise(cell) < 0 && !isLevel(cell) ? rise(cell - 1) : 0;
    }

    private int bend(int cell) {
        if (!hasNext(cell - 1) || !hasNext(cell)) {
            // An end goes on as the two cells next to it do, if they agree.
            return count() < 4 ? 0 : bendAfter(cell <= 0 ? 1 : count() - 3);
        }
        double before = (mean(cell) - mean(cell - 1)) / pitch(cell - 1);
        double after = (mean(cell + 1) - mean(cell)) / pitch(cell);
        return Math.abs(after - before) <= NEGLIGIBLE * Math.abs(before) ? 0 : Scale.sign(after - before);
    }

    /** Two equal cells that make a peak or a dip are its two halves, not a plateau. */
    private boolean isRoundPair(int cell) {
        return rise(cell) == 0 && rise(cell - 1) * rise(cell + 1) < 0;
    }

    /**
     * Tells whether the curve is level throughout a cell: a zero, or part of a run of equal means. Where such a run
     * meets another or a zero, no continuous curve keeps both level, and its last cell yields.
     */
    boolean isLevel(int cell) {
        return isZero(cell)
                || (isInRun(cell)
                        && !(rise(cell - 1) != 0 && isFirm(cell - 1))
                        && !(rise(cell) != 0 && isFirm(cell + 1)));
    }

    private boolean isFirm(int cell) {
        return isZero(cell) || isInRun(cell);
    }

    private boolean isZero(int cell) {
        return nonnegative && mean(cell) <= NEGLIGIBLE * step(cell) && (mean(cell) == 0 || !isGap(cell));
    }

    private boolean isInRun(int cell) {
        return step(cell) == 0 || startsRun(cell - 1) || startsRun(cell);
    }

    private boolean startsRun(int cell) {
        return hasNext(cell) && rise(cell) == 0 && !isRoundPair(cell);
    }
}
