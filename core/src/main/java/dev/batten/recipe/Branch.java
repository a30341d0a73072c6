package dev.batten.recipe;

import static dev.batten.spline.internal.SplineAccess.sharedX;
import static dev.batten.spline.internal.SplineAccess.sharedY;
import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.axis.Ruler;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One unbroken part of a {@link Trace}: a spline, or a lone point between gaps or jumps. Immutable and serializable.
 *
 * <p>The spline is in the coordinates that were fitted: natural logarithms on a log axis, and angles with whole turns
 * added. On such axes a branch keeps its points too, so that the trace can give them back to the last bit.
 */
public final class Branch implements Serializable {
    private static final long serialVersionUID = 1;
    private static final double[] NONE = {};

    /** The x of the points, or none. */
    final double[] x;

    /** Their y. */
    final double[] y;

    /** The spline, or null for a lone point. */
    final @Nullable Spline spline;

    Branch(double[] x, double[] y, @Nullable Spline spline) {
        this.x = x;
        this.y = y;
        this.spline = spline;
    }

    /**
     * Takes a spline on linear axes.
     *
     * @param spline the spline
     * @return the branch, which keeps no points
     */
    public static Branch of(Spline spline) {
        Arguments.nonNull(spline, "spline");
        return new Branch(NONE, NONE, spline);
    }

    /**
     * Takes a spline on any axes.
     *
     * @param points what it was fitted to, in their own units
     * @param spline the spline in the fitted coordinates, from the first point to the last; logarithms are those of
     *     {@link StrictMath#log}
     * @return the branch
     */
    public static Branch of(Samples points, Spline spline) {
        Arguments.nonNull(points, "points");
        Arguments.nonNull(spline, "spline");
        return new Branch(sharedX(points), sharedY(points), spline);
    }

    /**
     * Makes a lone point. It has a value at its own x alone, and no derivatives.
     *
     * @param x its place
     * @param y its value
     * @return the branch
     * @throws IllegalArgumentException unless both are finite
     */
    public static Branch point(double x, double y) {
        Arguments.notNaN(x, "x");
        Arguments.notNaN(y, "y");
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw Message.of("not-finite", "the lone point (%s, %s) is not finite", x, y)
                    .remedy("correct it or leave it out")
                    .refusal();
        }
        return new Branch(new double[] {x}, new double[] {y}, null);
    }

    /**
     * Gives the range of x, in its own unit.
     *
     * @return the span, which is a point if the branch is
     */
    public Span domain() {
        return spline != null && x.length == 0 ? spline.domain() : new Span(x[0], x[x.length - 1]);
    }

    /**
     * Gives the spline, in the fitted coordinates.
     *
     * @return the spline, unless the branch is a lone point
     */
    public Optional<Spline> spline() {
        return Optional.ofNullable(spline);
    }

    /**
     * Gives the x of the points that the branch keeps.
     *
     * @return a copy of them; none for a spline that came without points
     */
    public double[] x() {
        return x.clone();
    }

    /**
     * Gives the y of the points that the branch keeps.
     *
     * @return a copy of them
     */
    public double[] y() {
        return y.clone();
    }

    /** Drops the intervals between knots that are longer than a gap. */
    List<Branch> without(double gap, Recipe axes) {
        if (spline == null) {
            return List.of(this);
        }
        Ruler across = axes.across(x);
        Ruler up = axes.up(y);
        double[] knots = spline.knots();
        double[] places = Arrays.stream(knots).map(across::given).toArray();
        int[] starts = TraceFitting.starts(places, gap, false);
        if (starts.length == 2) {
            return List.of(this);
        }
        TableImage whole = TableImage.of(tableOf(spline));
        int[] firstPieces = whole.firstPieces();
        List<Branch> parts = new ArrayList<>();
        for (int b = 0; b + 1 < starts.length; b++) {
            double[] xs = Arrays.copyOfRange(places, starts[b], starts[b + 1]);
            double[] ys = Arrays.stream(knots, starts[b], starts[b + 1])
                    .map(spline::value)
                    .map(up::given)
                    .toArray();
            if (xs.length == 1) {
                parts.add(point(xs[0], ys[0]));
            } else {
                Spline part = splineOf(
                        whole.between(starts[b], starts[b + 1] - 1, firstPieces).restore(spline.family()));
                parts.add(x.length == 0 ? of(part) : of(Samples.of(xs, ys), part));
            }
        }
        return parts;
    }

    @Override
    public String toString() {
        Span span = domain();
        return spline == null
                ? "lone point (%s, %s)".formatted(x[0], y[0])
                : "branch on [%s, %s]".formatted(span.from(), span.to());
    }

    /**
     * Checks what was read.
     *
     * @return a copy that shares no array with the stream
     * @throws InvalidObjectException if the stream is damaged
     */
    private Object readResolve() throws InvalidObjectException {
        return Serials.restore(
                "branch",
                () -> spline == null ? point(x[0], y[0]) : x.length == 0 ? of(spline) : of(Samples.of(x, y), spline));
    }
}
