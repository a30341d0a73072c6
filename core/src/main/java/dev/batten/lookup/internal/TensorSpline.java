package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Thirds;
import dev.batten.internal.text.Message;
import dev.batten.spline.Extrapolation;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The surface of a lookup table: on each cell, the tensor product of three cubics along each axis, which is summed from
 * the fields of the cell's corners one axis at a time. Immutable.
 *
 * <p>A query works in its thread's {@link #workspace}, which starts with the point.
 */
public final class TensorSpline {
    /** After the point come each axis's weights: of the near node's value, slope and curvature, then the far node's. */
    private static final int WEIGHTS = Lattice.MOST_AXES;

    private static final int PER_AXIS = 6;

    /** Then come the partial sums, which four axes need 8 times 27 of. */
    private static final int SUMS = WEIGHTS + PER_AXIS * Lattice.MOST_AXES;

    private static final ThreadLocal<double[]> WORKSPACE = ThreadLocal.withInitial(() -> new double[SUMS + 8 * 27]);

    // A located point is one long: its cell's lowest node, above the masks of the axes along which the upper node is
    // the nearer, along which it is off the nodes, and along which it is on a tangent beyond the end.
    private static final int OFF_NODES = 4;
    private static final int ON_TANGENT = 8;
    private static final int CELL = 12;
    private static final int MASK = 15;
    private static final long NOWHERE = -1;

    /** Fields of more than so many numbers outgrow a processor's nearer caches. */
    private static final int CACHED = 1 << 16;

    /** The doubles in a cache line. */
    private static final int LINE = 8;

    private final Faces faces;
    private final Lattice lattice;

    /** Each node's fields in turn, in the units of the scaled axes and values. */
    private final double[] fields;

    private final double unit;
    private final Extrapolation[] rules;

    TensorSpline(Faces faces, double[] fields) {
        this(faces, fields, Collections.nCopies(faces.lattice.dimension(), Extrapolation.ERROR));
    }

    private TensorSpline(Faces faces, double[] fields, List<Extrapolation> rules) {
        this.faces = faces;
        this.fields = fields;
        this.rules = List.copyOf(rules).toArray(Extrapolation[]::new);
        lattice = faces.lattice;
        unit = Math.scalb(1.0, faces.exponent);
    }

    /** Puts a stored surface together again from its {@link #derivatives}, or refuses them. */
    public static TensorSpline restore(Faces faces, double[] derivatives) {
        int each = faces.lattice.fields() - 1;
        if (derivatives.length != each * faces.values.length) {
            throw new IllegalArgumentException("there are %s derivatives, not %s for each of %s nodes"
                    .formatted(derivatives.length, each, faces.values.length));
        }
        double[] fields = new double[(each + 1) * faces.values.length];
        double scale = Math.scalb(1.0, -faces.exponent);
        for (int node = 0; node < faces.values.length; node++) {
            fields[node * (each + 1)] = faces.values[node] * scale;
            System.arraycopy(derivatives, node * each, fields, node * (each + 1) + 1, each);
        }
        TensorSpline spline = new TensorSpline(faces, fields);
        BSplineNet.checkRanges(spline);
        return spline;
    }

    /** Gives each node's fields but the value, in turn, in the units of the scaled axes and values. */
    public double[] derivatives() {
        int each = lattice.fields() - 1;
        double[] derivatives = new double[each * lattice.size()];
        for (int node = 0; node < lattice.size(); node++) {
            System.arraycopy(fields, node * (each + 1) + 1, derivatives, node * each, each);
        }
        return derivatives;
    }

    /** Copies one node's fields. */
    void readFields(int node, double[] into) {
        System.arraycopy(fields, node * into.length, into, 0, into.length);
    }

    /** Gives the data. */
    public Faces faces() {
        return faces;
    }

    /** Gives the grid. */
    public Lattice lattice() {
        return lattice;
    }

    /** Gives each axis's rule beyond its ends. */
    public List<Extrapolation> rules() {
        return List.of(rules);
    }

    Extrapolation rule(int axis) {
        return rules[axis];
    }

    /** Gives the same surface with another rule for each axis. */
    public TensorSpline withRules(List<Extrapolation> changed) {
        if (changed.size() != rules.length) {
            throw new IllegalArgumentException(
                    "there are %s rules for %s axes".formatted(changed.size(), rules.length));
        }
        return new TensorSpline(faces, fields, changed);
    }

    /** Gives this thread's array for queries, whose first entries the caller sets to the point. */
    public static double[] workspace() {
        return WORKSPACE.get();
    }

    /** Gives the value at the point in a workspace. It is held to its face's range, against rounding. */
    public double value(double[] work) {

        long place = locate(work, 0);
        if (place == NOWHERE) {
            return Double.NaN;
        }

        double value = sum(work, place) * unit;
        return mask(place, ON_TANGENT) == 0 ? withinFace(place, value) : reached(work, value);
    }

    /** Gives the derivative that is named by a field, at the point in a workspace. */
    public double derivative(double[] work, int field) {
        int exponent = faces.exponent;
        for (int k = 0; k < rules.length; k++) {
            exponent -= lattice.order(field, k) * lattice.axes[k].exponent;
        }
        return Math.scalb(scaledDerivative(work, field), exponent);
    }

    /** Gives a derivative in the scaled units, where it cannot overflow. */
    double scaledDerivative(double[] work, int field) {
        long place = locate(work, field);
        return place == NOWHERE ? Double.NaN : reached(work, sum(work, place));
    }

    /** Tells whether the range of the face that holds the point includes a value. */
    boolean mayReach(double[] work, double value) {
        long place = locate(work, 0);
        return place != NOWHERE && (mask(place, ON_TANGENT) != 0 || withinFace(place, value) == value);
    }

    private static int mask(long place, int which) {
        return (int) (place >> which) & MASK;
    }

    private double withinFace(long place, double value) {
        int spanned = mask(place, OFF_NODES);
        int corner = (int) (place >> CELL) + lattice.corners[mask(place, 0) & ~spanned];
        double[] ranges = faces.ranges[spanned];
        return Scale.clamp(value, ranges[2 * corner], ranges[2 * corner + 1]);
    }

    private double reached(double[] work, double result) {
        if (Double.isNaN(result)) {
            throw Message.of(
                            "outside-data",
                            "%s is too far beyond the table to follow its tangents",
                            Arrays.toString(Arrays.copyOf(work, rules.length)))
                    .remedy("stay nearer or choose another extrapolation")
                    .option("extrapolation")
                    .refusal();
        }
        return result;
    }

    /** Finds the point's cell, and sets the weights of a field there. */
    private long locate(double[] work, int field) {
        long place = 0;
        boolean defined = true;
        for (int k = 0; k < rules.length; k++) {
            GridAxis axis = lattice.axes[k];
            int order = field == 0 ? 0 : lattice.order(field, k);
            double x = work[k];
            long along = x >= axis.first() && x <= axis.last() ? inside(work, k, x, order) : outside(work, k, order);
            defined &= along != NOWHERE;
            place += along;
        }
        return defined ? place : NOWHERE;
    }

    private long inside(double[] work, int k, double x, int order) {
        GridAxis axis = lattice.axes[k];
        int i = axis.index.interval(x);
        double left = x * axis.scale - axis.scaled[i];
        double right = axis.scaled[i + 1] - x * axis.scale;
        double h = axis.scaled[i + 1] - axis.scaled[i];
        int upper = Scale.reached(left, right);
        double u = Math.min(left, right) / h;
        double toFar = (1 - 2 * upper) * h;
        int w = WEIGHTS + PER_AXIS * k;
        if (order == 0) {
            weigh(work, w, 0, u, toFar, 1, 1);
        } else {
            double near = order == 1 ? 1 / toFar : 1 / (h * h);
            weigh(work, w, order, u, toFar, near, order == 1 ? -near : near);
        }
        return (((long) i * lattice.strides[k]) << CELL) | ((upper | (u > 0 ? 1 << OFF_NODES : 0)) << k);
    }

    /** The far node's value enters by its difference from the near node's, so a level line stays level exactly. */
    private static void weigh(double[] work, int w, int order, double u, double toFar, double near, double far) {
        work[w] = order == 0 ? 1 : 0;
        work[w + 1] = near * toFar * Thirds.weight(1, order, u);
        work[w + 2] = near * toFar * toFar * Thirds.weight(2, order, u);
        work[w + 3] = far * Thirds.weight(0, order, 1 - u);
        work[w + 4] = -far * toFar * Thirds.weight(1, order, 1 - u);
        work[w + 5] = far * toFar * toFar * Thirds.weight(2, order, 1 - u);
    }

    private long outside(double[] work, int k, int order) {
        GridAxis axis = lattice.axes[k];
        double x = axis.snap(work[k]);
        if (x >= axis.first() && x <= axis.last()) {
            return inside(work, k, x, order);
        }
        if (rules[k] == Extrapolation.ERROR && Double.isNaN(x)) {
            throw Message.of("outside-data", "input %s of the point, on axis %s, is NaN", "xyzw".charAt(k), k)
                    .remedy("pass a number")
                    .refusal();
        }
        if (rules[k] == Extrapolation.ERROR) {
            throw axis.outside(k, x).refusal();
        }
        if (rules[k] == Extrapolation.NAN || Double.isNaN(x)) {
            return NOWHERE;
        }
        if (rules[k] == Extrapolation.PERIODIC) {
            return Double.isInfinite(x) ? NOWHERE : inside(work, k, Scale.wrap(x, axis.first(), axis.last()), order);
        }
        double end = x < axis.first() ? axis.first() : axis.last();
        long along = inside(work, k, end, 0);
        int w = WEIGHTS + PER_AXIS * k;
        work[w] = order == 0 ? 1 : 0;
        if (rules[k] == Extrapolation.HOLD) {
            return along;
        }
        work[w + 1] = order == 0 ? Scale.gap(end, x, -axis.exponent) : order == 1 ? 1 : 0;
        return along | (1L << (ON_TANGENT + k));
    }

    private double sum(double[] work, long place) {
        int cell = (int) (place >> CELL);
        int nearest = mask(place, 0);
        int[] corners = lattice.corners;
        if (fields.length > CACHED) {
            work[SUMS] = fetch(cell);
        }
        if (rules.length == 2) {
            return sumOfTwo(work, cell, nearest);
        }
        int each = lattice.fields();
        int at = SUMS;
        for (int corner = 0; corner < corners.length; corner += 2) {
            int near = (cell + corners[corner ^ nearest]) * each;
            int far = (cell + corners[(corner + 1) ^ nearest]) * each;
            at = reduce(fields, near, far, each / 3, work, 0, at);
        }
        for (int k = 1; k < rules.length - 1; k++) {
            int end = at;
            int rest = lattice.slope(k);
            at = SUMS;
            for (int near = SUMS; near < end; near += 6 * rest) {
                at = reduce(work, near, near + 3 * rest, rest, work, k, at);
            }
        }
        return combine(work, SUMS, SUMS + 3, 1, work, WEIGHTS + PER_AXIS * (rules.length - 1));
    }

    /**
     * Reads a number from each cache line of a cell, so that the waits for memory overlap. The caller stores the sum
     * only to keep the compiler from dropping the reads.
     */
    private double fetch(int cell) {
        int[] corners = lattice.corners;
        int each = lattice.fields();
        long sum = Double.doubleToRawLongBits(faces.ranges[corners.length - 1][2 * cell]);
        for (int row = 0; row < corners.length / 2; row++) {
            int start = (cell + corners[row]) * each;
            for (int at = start + 2 * each - 1; at > start; at -= LINE) {
                sum += Double.doubleToRawLongBits(fields[at]);
            }
            sum += Double.doubleToRawLongBits(fields[start]);
        }
        return sum;
    }

    /** The same sum for two axes, in registers. */
    private double sumOfTwo(double[] work, int cell, int nearest) {
        int[] corners = lattice.corners;
        int a = 9 * (cell + corners[nearest]);
        int b = 9 * (cell + corners[nearest ^ 1]);
        int c = 9 * (cell + corners[nearest ^ 2]);
        int d = 9 * (cell + corners[nearest ^ 3]);
        return combine(
                combine(fields, a, b, 3, work, WEIGHTS),
                combine(fields, a + 1, b + 1, 3, work, WEIGHTS),
                combine(fields, a + 2, b + 2, 3, work, WEIGHTS),
                combine(fields, c, d, 3, work, WEIGHTS),
                combine(fields, c + 1, d + 1, 3, work, WEIGHTS),
                combine(fields, c + 2, d + 2, 3, work, WEIGHTS),
                work,
                WEIGHTS + PER_AXIS);
    }

    /** Sums one axis out of the fields of two corners, and gives the place after the results. */
    private static int reduce(double[] from, int near, int far, int rest, double[] work, int k, int at) {
        int w = WEIGHTS + PER_AXIS * k;
        for (int b = 0; b < rest; b += 3) {
            double value = combine(from, near + b, far + b, rest, work, w);
            double slope = combine(from, near + b + 1, far + b + 1, rest, work, w);
            double curvature = combine(from, near + b + 2, far + b + 2, rest, work, w);
            work[at + b] = value;
            work[at + b + 1] = slope;
            work[at + b + 2] = curvature;
        }
        return at + rest;
    }

    private static double combine(double[] from, int near, int far, int gap, double[] work, int w) {
        return combine(
                from[near],
                from[near + gap],
                from[near + 2 * gap],
                from[far],
                from[far + gap],
                from[far + 2 * gap],
                work,
                w);
    }

    private static double combine(
            double y0, double d0, double m0, double y1, double d1, double m1, double[] work, int w) {
        return work[w] * y0
                + (work[w + 3] * (y1 - y0)
                        + (work[w + 1] * d0 + work[w + 4] * d1)
                        + (work[w + 2] * m0 + work[w + 5] * m1));
    }
}
