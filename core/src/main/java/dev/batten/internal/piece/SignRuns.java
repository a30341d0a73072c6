package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.family.Trait;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The longest runs on which S' or S'' keeps one sign, 0 included. They cover the knots' range from left to right, and
 * none is empty. They are read from the pieces as they are, before any clamp, so they can judge a strategy's promises.
 */
public final class SignRuns {
    /** A derivative counts as zero within this many roundings of the piece's own slopes. */
    private static final double NOISE = 64 * Scale.EPS;

    /** Where S'' is sampled in a family that may change sign often: evenly, and halving towards both ends. */
    private static final double[] GRADED = DoubleStream.concat(
                    IntStream.rangeClosed(0, 64).mapToDouble(j -> j / 64.0),
                    IntStream.rangeClosed(7, 48)
                            .mapToDouble(j -> Math.scalb(1.0, -j))
                            .flatMap(t -> DoubleStream.of(t, 1 - t)))
            .sorted()
            .toArray();

    private static final double[] ENDS = {0, 1};

    private final PieceTable table;
    private final int order;
    private double[] starts = new double[16];
    private byte[] signs = new byte[16];
    private int count;

    // The piece being read, the places that cut it into parts with at most one change of sign, and the values there.
    private int interval;
    private int piece;
    private double width;
    private final double[] places;
    private final double[] values;

    /** Reads the runs of S' (order 1) or S'' (order 2). */
    public SignRuns(PieceTable table, int order) {
        this.table = table;
        this.order = order;
        boolean simple = table.isPolynomial() || table.family.traits().contains(Trait.SHAPE_PRESERVING);
        places = new double[(simple ? ENDS : GRADED).length + 1];
        values = new double[places.length];
        for (interval = 0; interval < table.intervals(); interval++) {
            for (piece = table.first[interval]; piece < table.first[interval + 1]; piece++) {
                width = Math.max(0, table.width(piece));
                if (!table.isCubic(piece)) {
                    read(simple ? ENDS : GRADED);
                } else if (count == 0 || !continues(signs[count - 1])) {
                    read(ENDS);
                }
            }
        }
        double end = table.knot(table.intervals());
        count -= starts[count - 1] == end ? 1 : 0;
        starts[count] = end;
    }

    /** Counts the runs. */
    public int count() {
        return count;
    }

    /** Gives where a run starts; for the index after the last, where that ends. */
    public double start(int run) {
        return starts[run];
    }

    /** Gives the sign of the derivative on a run. */
    public int sign(int run) {
        return signs[run];
    }

    /** The quick test of a cubic: the derivative's Bernstein coefficients all have the sign, well clear of noise. */
    private boolean continues(int sign) {
        double slope = table.pieces[STRIDE * piece + C1];
        double first = table.pieces[STRIDE * piece + C2] * width;
        double last = first + 3 * table.pieces[STRIDE * piece + C3] * width * width;
        double noise = 2 * NOISE * (Math.abs(slope) + Math.abs(first) + Math.abs(last));
        return order == 2
                ? sign * first > noise && sign * last > noise
                : sign * slope > noise && sign * (slope + first) > 0 && sign * (slope + first + last) > noise;
    }

    private void read(double[] shares) {
        int size = shares.length;
        for (int j = 0; j < size; j++) {
            places[j] = shares[j] * width;
        }
        double bending = sample(2, size);
        boolean cubic = table.isCubic(piece);
        if (order == 2) {
            double steepest = Math.max(Math.abs(local(1, 0)), Math.abs(local(1, width)));
            split(size, NOISE * Math.max(steepest / width, cubic ? bending : 0));
            return;
        }
        // S' is monotone between inflections, so its signs there settle the rest.
        int turns = 1;
        double from = 0;
        for (int j = 1; j < size; j++) {
            double to = places[j];
            if (Scale.sign(values[j - 1]) * Scale.sign(values[j]) < 0) {
                places[turns++] = zero(2, from, to, values[j - 1], values[j]);
            } else if (values[j] == 0 && j + 1 < size) {
                places[turns++] = to;
            }
            from = to;
        }
        places[turns++] = width;
        // The rounding of a thin piece's offset moves its ends, and with them their slopes.
        double blur = cubic ? Math.abs(table.pieces[STRIDE * piece + OFFSET]) * bending / 16 : 0;
        split(turns, NOISE * (sample(1, turns) + blur));
    }

    /** Evaluates a derivative at the first places, and gives its largest size. */
    private double sample(int derivative, int size) {
        double largest = 0;
        for (int j = 0; j < size; j++) {
            values[j] = local(derivative, places[j]);
            largest = Math.max(largest, Math.abs(values[j]));
        }
        return largest;
    }

    private void split(int size, double noise) {
        int before = sign(values[0], noise);
        for (int j = 1; j < size; j++) {
            int after = sign(values[j], noise);
            enter(places[j - 1], before == 0 ? after : before);
            if (before * after < 0) {
                enter(zero(order, places[j - 1], places[j], values[j - 1], values[j]), after);
            }
            before = after;
        }
    }

    private double zero(int derivative, double from, double to, double first, double last) {
        if (derivative == 2 && table.isCubic(piece)) {
            return from + (to - from) * (first / (first - last));
        }
        int sign = Scale.sign(first);
        return Bisection.first(from, to, u -> sign * local(derivative, u) <= 0);
    }

    /** Notes the sign from a place on. A run too short to hold a double is dropped. */
    private void enter(double u, int sign) {
        if (count > 0 && signs[count - 1] == sign) {
            return;
        }
        double x = new Piece(table, interval, piece).x(u);
        if (count > 0 && x <= starts[count - 1]) {
            x = starts[--count];
            if (count > 0 && signs[count - 1] == sign) {
                return;
            }
        }
        if (count + 1 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
            signs = Arrays.copyOf(signs, starts.length);
        }
        starts[count] = x;
        signs[count++] = (byte) sign;
    }

    private double local(int derivative, double u) {
        return Evaluator.local(table, derivative, piece, u, width - u);
    }

    private static int sign(double value, double noise) {
        return Math.abs(value) > noise ? Scale.sign(value) : 0;
    }
}
