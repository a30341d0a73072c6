package dev.batten.strategy.internal.fairing;

import dev.batten.internal.solver.SumOfSquares;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The cubic B-splines on some knots, clamped or periodic. Span j depends on the coefficients j to j + 3, which wrap
 * round on a loop. Immutable.
 */
public final class CubicSpace {
    /** The coefficients on which a span depends. */
    public static final int ORDER = 4;

    /** The coefficients on which a {@link #roughness} depends. */
    public static final int REACH = ORDER + 1;

    /** How much wider than its neighbour a span may be. It is not 3, which even data would meet exactly. */
    private static final double GRADE = 3.1;

    private final double[] knots;
    private final double[] widths;
    private final boolean closed;

    /** For each span, its four Bezier ordinates as combinations of its four coefficients. */
    private final double[] bezier;

    /** Takes rising knots, and keeps them. The last knot of a loop is the first, one period on. */
    public CubicSpace(double[] knots, boolean closed) {
        this(
                knots,
                IntStream.range(1, knots.length)
                        .mapToDouble(j -> knots[j] - knots[j - 1])
                        .toArray(),
                closed);
    }

    /** Takes the spans' widths, and keeps them. The knots run from 0, and their rounding does not touch the splines. */
    public static CubicSpace ofWidths(double[] widths, boolean closed) {
        double[] knots = new double[widths.length + 1];
        for (int j = 0; j < widths.length; j++) {
            knots[j + 1] = knots[j] + widths[j];
        }
        return new CubicSpace(knots, widths, closed);
    }

    private CubicSpace(double[] knots, double[] widths, boolean closed) {
        this.knots = knots;
        this.widths = widths;
        this.closed = closed;
        bezier = new double[ORDER * ORDER * spans()];
        for (int j = 0; j < spans(); j++) {
            extract(j);
        }
    }

    /** Boehm's construction: cut each side of the control polygon in the ratio of three spans, then join the cuts. */
    private void extract(int j) {
        double before = width(j - 1);
        double h = width(j);
        double after = width(j + 1);
        int at = ORDER * ORDER * j;
        double own = before + h + after;
        bezier[at + 5] = (h + after) / own;
        bezier[at + 6] = before / own;
        bezier[at + 9] = after / own;
        bezier[at + 10] = (before + h) / own;
        bezier[at] = h / (before + h) * (h / (width(j - 2) + before + h));
        bezier[at + 2] = before / (before + h) * bezier[at + 6];
        bezier[at + 1] = 1 - bezier[at] - bezier[at + 2];
        bezier[at + 15] = h / (h + after) * (h / (h + after + width(j + 2)));
        bezier[at + 13] = after / (h + after) * bezier[at + 9];
        bezier[at + 14] = 1 - bezier[at + 15] - bezier[at + 13];
    }

    /** Tells whether the splines are periodic. */
    public boolean isClosed() {
        return closed;
    }

    /** Counts the spans. */
    public int spans() {
        return knots.length - 1;
    }

    /** Counts the coefficients. */
    public int size() {
        return closed ? spans() : spans() + 3;
    }

    /** Gives one knot. */
    public double knot(int j) {
        return knots[j];
    }

    /** Gives the middle one of the five knots of a coefficient's B-spline. */
    public double middleKnot(int k) {
        return knots[closed ? Math.floorMod(k - 1, spans()) : Math.max(0, Math.min(k - 1, spans()))];
    }

    /** Gives the width of a span. Beyond the ends it wraps round on a loop, and is 0 otherwise. */
    public double width(int span) {
        if (span >= 0 && span < spans()) {
            return widths[span];
        }
        return closed ? width(Math.floorMod(span, spans())) : 0;
    }

    /** Moves a place into the knots' range: by whole periods on a loop, and otherwise to the nearer end. */
    public double inside(double x) {
        double period = knots[spans()] - knots[0];
        double moved = closed && !(x >= knots[0] && x <= knots[spans()])
                ? x - period * Math.floor((x - knots[0]) / period)
                : x;
        return Math.min(Math.max(moved, knots[0]), knots[spans()]);
    }

    /** Finds the span of a place within the knots. A knot belongs to the span on its right, bar the last. */
    public int span(double x) {
        int found = Arrays.binarySearch(knots, x);
        return Math.max(0, Math.min(found >= 0 ? found : -found - 2, spans() - 1));
    }

    /** Finds the span of a place by walking up from another span, which is quicker for rising places. */
    public int spanFrom(int start, double x) {
        int span = start;
        while (span + 2 < knots.length && x >= knots[span + 1]) {
            span++;
        }
        return span;
    }

    /** Fills a row with the weights of a span's coefficients in h^order times a derivative, of order 0 to 3, at x. */
    public double[] row(int span, int order, double x, double[] row) {
        return rowAtShare(span, order, (x - knots[span]) / width(span), row);
    }

    /** Does the same at a share u of the span. */
    public double[] rowAtShare(int span, int order, double u, double[] row) {
        double v = 1 - u;
        return switch (order) {
            case 0 -> mix(span, v * v * v, 3 * u * v * v, 3 * u * u * v, u * u * u, row);
            case 1 -> mix(span, -3 * v * v, 3 * v * (v - 2 * u), 3 * u * (2 * v - u), 3 * u * u, row);
            case 2 -> mix(span, 6 * v, 6 * (u - 2 * v), 6 * (v - 2 * u), 6 * u, row);
            default -> mix(span, -6, 18, -18, 6, row);
        };
    }

    /** Fills a row with the weights of a span's coefficients in a combination of its Bezier ordinates. */
    public double[] mix(int span, double b0, double b1, double b2, double b3, double[] row) {
        int at = ORDER * ORDER * span;
        row[0] = b0 * bezier[at];
        row[1] = b0 * bezier[at + 1] + b1 * bezier[at + 5] + b2 * bezier[at + 9] + b3 * bezier[at + 13];
        row[2] = b0 * bezier[at + 2] + b1 * bezier[at + 6] + b2 * bezier[at + 10] + b3 * bezier[at + 14];
        row[3] = b3 * bezier[at + 15];
        return row;
    }

    /** Counts the sites of a {@link #roughness}. */
    public int sites(int order) {
        return order == 3 || closed ? spans() : spans() - 1;
    }

    /**
     * Gives the weights of five coefficients in a measure of roughness. For order 3 it is h^3 S''' on a span. For order
     * 4 it is h^3 times the jump of S''' at the span's end, where h is the geometric mean of the widths that meet
     * there.
     */
    public double[] roughness(int span, int order) {
        double[] own = row(span, 3, knots[span], new double[REACH]);
        if (order == 4) {
            int next = (span + 1) % spans();
            double[] after = row(next, 3, knots[next], new double[ORDER]);
            double ratio = width(next) / width(span);
            double factor = ratio * Math.sqrt(ratio);
            Arrays.setAll(own, k -> (k == 0 ? 0 : after[k - 1] / factor) - own[k] * factor);
        }
        return own;
    }

    /** Starts a sum of squares with so many unknowns for each coefficient, side by side. */
    public SumOfSquares squares(int unknowns) {

        return new SumOfSquares(unknowns * size(), unknowns * REACH, closed);
    }

    /** Marks a span and its two neighbours. */
    public void mark(boolean[] marks, int span) {
        for (int j = span - 1; j <= span + 1; j++) {
            marks[closed ? Math.floorMod(j, spans()) : Math.max(0, Math.min(j, spans() - 1))] = true;
        }
    }

    /** Halves some spans, and then any that is far wider than a neighbour. A span that holds no double stays. */
    public CubicSpace halved(IntPredicate which) {
        CubicSpace space = split(which);
        for (int before = 0; before < space.spans(); ) {
            before = space.spans();
            space = space.split(space::isWide);
        }
        return space;
    }

    /** Halves all spans until there are so many, or no more can be had, and grades them. */
    public CubicSpace atLeast(int count) {
        CubicSpace space = this;
        for (int before = 0; before < space.spans() && space.spans() < count; ) {
            before = space.spans();
            space = space.split(j -> true);
        }
        return space.halved(j -> false);
    }

    private boolean isWide(int j) {
        return (width(j - 1) > 0 && width(j) > GRADE * width(j - 1))
                || (width(j + 1) > 0 && width(j) > GRADE * width(j + 1));
    }

    private CubicSpace split(IntPredicate which) {
        double[] finer = new double[2 * spans() + 1];
        int count = 0;
        for (int j = 0; j < spans(); j++) {
            finer[count++] = knots[j];
            double middle = knots[j] + width(j) / 2;
            if (which.test(j) && middle > knots[j] && middle < knots[j + 1]) {
                finer[count++] = middle;
            }
        }
        finer[count++] = knots[spans()];
        return count == knots.length ? this : new CubicSpace(Arrays.copyOf(finer, count), closed);
    }
}
