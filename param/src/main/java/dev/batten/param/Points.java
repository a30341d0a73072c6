package dev.batten.param;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.param.internal.Polygon;
import dev.batten.spline.SampleException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Points in order along an open or closed path in 2-D or 3-D. Validated once, immutable and thread-safe.
 *
 * <p>Neighbours that differ only by rounding are merged into the first of them, and a closed path drops a repeat of
 * its first point. Indices count the points that remain, unless they are called source indices: those count the
 * points as given.
 */
public final class Points {
    private static final int MOST_NOTES = 5;

    private final double[][] coordinates;
    private final Polygon polygon;
    private final int[] sources;
    private final int given;
    private final int[] corners;
    private final List<Diagnostic> notes;

    private Points(
            double[][] coordinates, Polygon polygon, int[] sources, int given, int[] corners, List<Diagnostic> notes) {
        this.coordinates = coordinates;
        this.polygon = polygon;
        this.sources = sources;
        this.given = given;
        this.corners = corners;
        this.notes = List.copyOf(notes);
    }

    /**
     * Copies and validates a path with two ends.
     *
     * @param coordinates the arrays x and y, or x, y and z
     * @return the points
     * @throws SampleException if the arrays differ in length, a number is not finite or all the points are the same
     */
    public static Points open(double[]... coordinates) {
        Arguments.noneNull(coordinates, "coordinates");
        return of(coordinates, false);
    }

    /**
     * Copies and validates a loop. The first point may be repeated at the end or not; the result is the same.
     *
     * @param coordinates the arrays x and y, or x, y and z
     * @return the points
     * @throws SampleException if the arrays differ in length, a number is not finite or fewer than three points
     *     remain
     */
    public static Points closed(double[]... coordinates) {
        Arguments.noneNull(coordinates, "coordinates");
        return of(coordinates, true);
    }

    private static Points of(double[][] source, boolean closed) {
        double[][] all = Arrays.stream(source).map(double[]::clone).toArray(double[][]::new);
        validate(all);
        int given = all[0].length;
        requireEnough(given, given, closed);
        Polygon raw = new Polygon(all, false);
        double size = IntStream.range(0, given)
                .mapToDouble(i -> raw.between(0, i).norm())
                .max()
                .orElseThrow();
        int[] kept = new int[given];
        int count = 1;
        List<Diagnostic> notes = new ArrayList<>();
        for (int i = 1; i < given; i++) {
            if (!coincide(raw, kept[count - 1], i, size)) {
                kept[count++] = i;
            } else if (notes.size() < MOST_NOTES) {
                notes.add(Message.of(
                        "point-merged",
                        "%s repeats %s and was merged with it",
                        Term.points(i),
                        Term.points(kept[count - 1])));
            }
        }
        if (given - count > MOST_NOTES) {
            notes.add(Message.of("points-merged", "%s repeated points were merged in all", given - count));
        }
        int end = given;
        while (closed && count > 1 && coincide(raw, 0, kept[count - 1], size)) {
            end = kept[--count];
        }
        requireEnough(count, given, closed);
        int[] sources = Arrays.copyOf(kept, count + 1);
        sources[count] = end;
        double[][] merged = new double[all.length][count];
        for (int axis = 0; axis < all.length; axis++) {
            double[] values = all[axis];
            Arrays.setAll(merged[axis], i -> values[sources[i]]);
        }
        return new Points(merged, new Polygon(merged, closed), sources, given, new int[0], notes);
    }

    private static void validate(double[][] all) {
        if (all.length != 2 && all.length != 3) {
            throw new SampleException(Message.of("unlike-parts", "there are %s arrays of coordinates", all.length)
                    .remedy("give x and y, or x, y and z"));
        }
        for (int axis = 0; axis < all.length; axis++) {
            char name = "xyz".charAt(axis);
            if (all[axis].length != all[0].length) {
                throw new SampleException(Message.of(
                                "unequal-lengths",
                                "x has %s values and %s has %s",
                                all[0].length,
                                name,
                                all[axis].length)
                        .remedy("give one %s for each x", name));
            }
            for (int i = 0; i < all[axis].length; i++) {
                if (!Double.isFinite(all[axis][i])) {
                    throw new SampleException(Message.of(
                                    "not-finite",
                                    "%s has %s = %s, which is not finite",
                                    Term.points(i),
                                    name,
                                    all[axis][i])
                            .remedy("correct it or leave it out"));
                }
            }
        }
    }

    private static void requireEnough(int distinct, int given, boolean closed) {
        if (distinct < (closed ? 3 : 2)) {
            throw new SampleException(Message.of(
                            "too-few-points",
                            "%s different points, but there are %s%s",
                            closed ? "a closed curve needs at least three" : "a curve needs at least two",
                            distinct,
                            distinct < given ? " among the " + given + " given" : "")
                    .remedy("add more"));
        }
    }

    private static boolean coincide(Polygon raw, int first, int second, double size) {
        Vec step = raw.between(first, second);
        Vec rounding = raw.rounding(first);
        Vec beyond = Vec.of(3, axis -> Math.max(0, Math.abs(step.get(axis)) - rounding.get(axis)));
        return beyond.norm() <= Polygon.NEGLIGIBLE * size;
    }

    /**
     * Marks more corners: points at which a curve may change direction abruptly. An open end is never a corner.
     *
     * @param sourceIndices the points, counted from 0 as they were given
     * @return the changed points
     * @throws IllegalArgumentException if there is no such point
     */
    public Points withCorners(int... sourceIndices) {
        Arguments.nonNull(sourceIndices, "sourceIndices");
        return adding(Arrays.stream(sourceIndices).map(this::indexOf));
    }

    /**
     * Marks as corners, besides any others, the points at which the polygon turns by more than an angle.
     *
     * @param degrees the angle, from 0 (straight on) to 180 (straight back)
     * @return the changed points
     * @throws IllegalArgumentException if the angle is out of range
     */
    public Points withCornersAbove(double degrees) {
        if (!(degrees >= 0 && degrees <= 180)) {
            throw Message.of("invalid-setting", "the corner angle is %s", degrees)
                    .remedy("give 0 to 180 degrees")
                    .option("corners")
                    .refusal();
        }
        // The margin keeps rounding from choosing among turns of just that angle.
        double limit = Math.toRadians(degrees) + Math.sqrt(Math.ulp(1.0));
        return adding(IntStream.range(0, size()).filter(i -> polygon.turn(i) > limit));
    }

    private Points adding(IntStream more) {
        int[] all = IntStream.concat(Arrays.stream(corners), more)
                .filter(i -> isClosed() || (i > 0 && i < size() - 1))
                .distinct()
                .sorted()
                .toArray();
        return new Points(coordinates, polygon, sources, given, all, notes);
    }

    /**
     * Counts the coordinates of a point.
     *
     * @return 2 or 3
     */
    public int dimension() {
        return coordinates.length;
    }

    /**
     * Tells whether the last point is joined to the first.
     *
     * @return whether the path is a loop
     */
    public boolean isClosed() {
        return polygon.isClosed();
    }

    /**
     * Counts the points that remain after merging.
     *
     * @return two or more
     */
    public int size() {
        return polygon.points();
    }

    /**
     * Counts the steps from point to point. A curve has one knot more.
     *
     * @return the size for a loop, else one less
     */
    public int intervals() {
        return polygon.edges();
    }

    /**
     * Gives one point.
     *
     * @param index the point, counted from 0
     * @return a copy of its coordinates
     */
    public double[] point(int index) {
        return Vec.of(dimension(), axis -> coordinates[axis][index]).toArray(dimension());
    }

    /**
     * Gives one coordinate of every point.
     *
     * @param axis 0 for x, 1 for y, 2 for z
     * @return a copy, with {@link #size} values
     */
    public double[] coordinates(int axis) {
        return coordinates[axis].clone();
    }

    /**
     * Tells which of the given points a point is.
     *
     * @param index the point, counted from 0 after merging
     * @return its source index
     */
    public int sourceIndex(int index) {
        return sources[Objects.checkIndex(index, size())];
    }

    /**
     * Tells what became of a given point.
     *
     * @param sourceIndex the point, counted from 0 as given
     * @return its index after merging
     * @throws IllegalArgumentException if there is no such point
     */
    public int indexOf(int sourceIndex) {
        if (sourceIndex < 0 || sourceIndex >= given) {
            throw Message.of("invalid-setting", "there is no point %s", sourceIndex)
                    .remedy("give an index from 0 to %s", given - 1)
                    .option("corners")
                    .refusal();
        }
        int found = Arrays.binarySearch(sources, sourceIndex);
        return (found >= 0 ? found : -found - 2) % size();
    }

    /**
     * Lists the corners.
     *
     * @return their indices after merging, rising
     */
    public int[] corners() {
        return corners.clone();
    }

    /**
     * Tells of the points that were merged.
     *
     * @return a few lines, which use source indices
     */
    public List<String> notes() {
        return Message.texts(notes);
    }

    /**
     * Tells the same as data.
     *
     * @return one for each of the {@link #notes}
     */
    public List<Diagnostic> diagnostics() {
        return notes;
    }

    Polygon polygon() {
        return polygon;
    }

    /** Points are equal if what remains after merging is, and so are their corners. */
    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Points that
                && isClosed() == that.isClosed()
                && Arrays.deepEquals(coordinates, that.coordinates)
                && Arrays.equals(corners, that.corners);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(coordinates) + Arrays.hashCode(corners);
    }

    @Override
    public String toString() {
        return "%s points in %s-D, %s".formatted(size(), dimension(), isClosed() ? "closed" : "open");
    }
}
