package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.ALPHA;
import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C1;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.LEFT_TENSION;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.RIGHT_TENSION;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.family.Family;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A piece table as it is stored, in serialized splines and saved models. What these arrays mean is described at
 * {@link PieceTable}, and is fixed for good: a table with another layout must convert to and from this one.
 *
 * @param knots the knots
 * @param counts the number of pieces in each interval
 * @param pieces five numbers for each piece
 * @param lastValue the value at the last knot
 * @param bends six numbers for each piece, or none if all are cubics
 * @param exponents one for each interval, or none if all are 0
 * @param tensions left and right for each interval, or none if all are 0
 * @param limits the clamp
 */
@SuppressWarnings("ArrayRecordComponent") // a carrier of arrays, never compared
public record TableImage(
        double[] knots,
        int[] counts,
        double[] pieces,
        double lastValue,
        double[] bends,
        int[] exponents,
        double[] tensions,
        Limits limits) {
    /** The numbers that a piece takes. */
    public static final int PIECE = STRIDE;

    /** Well beyond what the ratio of any two doubles needs. */
    private static final int MOST_EXPONENT = 8192;

    /** Copies a table. */
    public static TableImage of(PieceTable table) {
        int n = table.intervals();
        int count = table.first[n];
        double[] tensions = IntStream.range(0, 2 * n)
                .mapToDouble(j -> table.tension(j / 2, j % 2))
                .toArray();
        return new TableImage(
                table.knots.clone(),
                IntStream.range(0, n)
                        .map(i -> table.first[i + 1] - table.first[i])
                        .toArray(),
                Arrays.copyOf(table.pieces, STRIDE * count),
                table.knotValue(n),
                table.bends == null ? new double[0] : Arrays.copyOf(table.bends, BEND_STRIDE * count),
                table.exponents == null ? new int[0] : table.exponents.clone(),
                Arrays.stream(tensions).allMatch(p -> p == 0) ? new double[0] : tensions,
                table.limits);
    }

    /** Gives the index of each interval's first piece, and then the number of pieces. */
    public int[] firstPieces() {
        int[] first = new int[counts.length + 1];
        for (int i = 0; i < counts.length; i++) {
            first[i + 1] = first[i] + counts[i];
        }
        return first;
    }

    /** Copies the part from one knot to a later one, given the {@link #firstPieces}. */
    public TableImage between(int from, int to, int[] first) {
        return new TableImage(
                Arrays.copyOfRange(knots, from, to + 1),
                Arrays.copyOfRange(counts, from, to),
                Arrays.copyOfRange(pieces, STRIDE * first[from], STRIDE * first[to]),
                to == counts.length ? lastValue : pieces[STRIDE * first[to] + PieceTable.C0],
                bends.length == 0
                        ? bends
                        : Arrays.copyOfRange(bends, BEND_STRIDE * first[from], BEND_STRIDE * first[to]),
                exponents.length == 0 ? exponents : Arrays.copyOfRange(exponents, from, to),
                tensions.length == 0 ? tensions : Arrays.copyOfRange(tensions, 2 * from, 2 * to),
                limits);
    }

    /**
     * Makes a table that gives the same bits as the one that was stored. It copies the arrays and checks the copies.
     *
     * @throws IllegalArgumentException if they are not those of a spline; the message names the array and the entry
     */
    public PieceTable restore(Family family) {
        int n = knots.length - 1;
        require(n >= 1, "knots", "needs at least two entries");
        requireLength(counts.length == n, "counts", n);
        requireLength(exponents.length == 0 || exponents.length == n, "exponents", n);
        requireLength(tensions.length == 0 || tensions.length == 2L * n, "tensions", 2L * n);
        require(limits.lower() <= limits.upper(), "limits", "has its lower bound above the upper");
        int[] first = new int[n + 1];
        for (int i = 0; i < n; i++) {
            requireEntry(counts[i] >= 1 && counts[i] <= pieces.length / STRIDE - first[i], "counts", i, counts[i]);
            first[i + 1] = first[i] + counts[i];
        }
        int count = first[n];
        requireLength(pieces.length == STRIDE * count, "pieces", (long) STRIDE * count);
        requireLength(
                bends.length == 0 || bends.length == (long) BEND_STRIDE * count, "bends", (long) BEND_STRIDE * count);
        double[] records = Arrays.copyOf(pieces, STRIDE * (count + 1));
        records[STRIDE * count + PieceTable.C0] = lastValue;
        double[] x = finite("knots", knots.clone());
        int[] powers = exponents.length == 0 ? null : exponents.clone();
        finite("pieces", records);
        for (int i = 0; i < n; i++) {
            int exponent = powers == null ? 0 : powers[i];
            requireEntry(exponent >= -MOST_EXPONENT && exponent <= MOST_EXPONENT, "exponents", i, exponent);
            requireEntry(
                    x[i + 1] > x[i] && (exponent != 0 || PieceTable.needsNoExponent(x[i + 1] - x[i])),
                    "knots",
                    i + 1,
                    x[i + 1]);
            checkPieces(records, first[i], first[i + 1]);
        }
        return new PieceTable(
                family,
                x,
                first,
                PieceIndex.build(first, records),
                records,
                bends.length == 0 ? null : checkedBends(),
                powers,
                checkedTensions(),
                limits);
    }

    /** Offsets run from 0 up to 1/2, and then from -1 up to but not at 0. */
    private static void checkPieces(double[] records, int from, int to) {
        for (int at = STRIDE * from; at < STRIDE * to; at += STRIDE) {
            double offset = records[at + OFFSET];
            boolean inOrder = Double.doubleToRawLongBits(offset) == 0;
            if (at > STRIDE * from) {
                double before = records[at - STRIDE + OFFSET];
                inOrder = offset > 0
                        ? offset <= 0.5 && before >= 0 && before < offset
                        : offset < 0 && offset > -1 && (before >= 0 || before < offset);
            }
            requireEntry(inOrder, "pieces", at + OFFSET, offset);
            for (int c = C1; c <= C3; c++) {
                requireEntry(Math.abs(records[at + c]) <= Double.MAX_VALUE / 16, "pieces", at + c, records[at + c]);
            }
        }
    }

    private double[] checkedBends() {
        double[] copy = finite("bends", Arrays.copyOf(bends, bends.length + BEND_STRIDE));
        for (int j = 0; j < copy.length; j++) {
            int field = j % BEND_STRIDE;
            boolean signed = field != LEFT_TENSION && field != RIGHT_TENSION && field != ALPHA;
            requireEntry(signed || (copy[j] >= 0 && (field != ALPHA || copy[j] < 1)), "bends", j, copy[j]);
        }
        return copy;
    }

    private Tensions checkedTensions() {
        double[] copy = finite("tensions", tensions.clone());
        Tensions all = new Tensions();
        for (int j = 0; j < copy.length; j++) {
            requireEntry(copy[j] >= 0, "tensions", j, copy[j]);
            if (copy[j] > 0) {
                all.raise(j / 2, j % 2 == 0 ? copy[j] : 0, j % 2 == 1 ? copy[j] : 0);
            }
        }
        return all.trimmed();
    }

    private static double[] finite(String array, double[] values) {
        for (int j = 0; j < values.length; j++) {
            requireEntry(Double.isFinite(values[j]), array, j, values[j]);
        }
        return values;
    }

    private static void requireLength(boolean holds, String array, long length) {
        require(holds, array, "should have " + length + " entries");
    }

    private static void requireEntry(boolean holds, String array, int index, double value) {
        if (!holds) {
            require(false, array, "cannot have %s at entry %s".formatted(value, index));
        }
    }

    private static void require(boolean holds, String array, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(
                    "the stored spline is damaged: '%s' %s; fit it and store it again".formatted(array, fault));
        }
    }
}
