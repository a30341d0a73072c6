package dev.batten.spline;

import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.Arrays;

/**
 * Works out the {@link PowerForm} of a spline.
 *
 * <p>A piece seldom starts on a double, and with timestamps for x the nearest one is far off. So each breakpoint is
 * the first double within its piece, and the cubic is expanded anew about it. A piece that holds no double is dropped.
 */
final class PowerExpansion {
    /** Powers of x that overflow or underflow miss by far more than this share of a piece's terms. */
    private static final double SLACK = 1e-9;

    private final Spline spline;
    private final PieceTable table;
    private final double[] breakpoints;

    /** For each power from 0 to 3, the coefficient of each piece. */
    private final double[][] powers;

    private int count;

    private PowerExpansion(Spline spline, PieceTable table) {
        this.spline = spline;
        this.table = table;
        TableImage image = TableImage.of(table);
        int most = image.pieces().length / TableImage.PIECE;
        breakpoints = new double[most + 1];
        powers = new double[4][most];
        for (int i = 0; i < image.counts().length; i++) {
            for (Piece piece : Piece.allIn(table, i)) {
                add(image, piece);
            }
        }
        breakpoints[count] = spline.domain().to();
        for (int j = 0; j < count; j++) {
            finish(j);
        }
    }

    static PowerForm of(Spline spline, PieceTable table) {
        if (!spline.isPolynomial()) {
            throw Message.of(
                            "missing-trait",
                            "the pieces of %s are not polynomials",
                            Term.family(spline.family().name()))
                    .remedy("fit with %s, or approximate the spline by a BSplineForm", Term.family("extra-knots"))
                    .option("family")
                    .refusal();
        }
        PowerExpansion all = new PowerExpansion(spline, table);
        double[][] rows = new double[4][];
        Arrays.setAll(rows, k -> Arrays.copyOf(all.powers[3 - k], all.count));
        return new PowerForm(Arrays.copyOf(all.breakpoints, all.count + 1), rows);
    }

    private void add(TableImage image, Piece piece) {
        double left = image.knots()[piece.interval()];
        double right = image.knots()[piece.interval() + 1];
        double h = right - left;
        int at = TableImage.PIECE * piece.index();
        double offset = image.pieces()[at];
        double anchor = offset < 0 ? right : left;
        double x = anchor + offset * h;
        x = (x - anchor) / h < offset ? Math.nextUp(x) : x;
        if (x >= right) {
            return;
        }
        while (count > 0 && breakpoints[count - 1] >= x) {
            count--;
        }
        double u = (x - anchor) / h - offset;
        double c1 = image.pieces()[at + 2];
        double c2 = image.pieces()[at + 3];
        double c3 = image.pieces()[at + 4];
        int exponent = image.exponents().length == 0 ? 0 : image.exponents()[piece.interval()];
        double[] shifted = {0, c1 + u * (2 * c2 + 3 * u * c3), c2 + 3 * u * c3, c3};
        int scale = Math.getExponent(h);
        for (int power = 1; power <= 3; power++) {
            powers[power][count] =
                    Math.scalb(shifted[power] / Math.pow(Math.scalb(h, -scale), power), exponent - power * scale);
        }
        breakpoints[count] = requireFinite(x);
        powers[0][count++] = spline.value(x);
    }

    private void finish(int j) {
        double from = breakpoints[j];
        double to = breakpoints[j + 1];
        double h = to - from;
        if (Math.nextUp(from) == to) {
            // A layer far thinner than this step would explode across it, so the Hermite cubic stands in.
            double chord = (spline.value(to) - powers[0][j]) / h;
            double end = spline.derivative(to);
            powers[2][j] = (3 * chord - 2 * powers[1][j] - end) / h;
            powers[3][j] = (powers[1][j] + end - 2 * chord) / h / h;
        }
        double last = Math.nextDown(to);
        double step = last - from;
        double sum = 0;
        double size = Math.max(Math.abs(spline.value(to)), Double.MIN_NORMAL);
        for (int power = 0; power <= 3; power++) {
            // The power comes first, as it does in the programs that read this form.
            double term = powers[power][j] * Math.pow(step, power);
            sum += term;
            size += Math.abs(term);
        }
        double neighbours =
                Math.abs(table.knotValue(table.interval(from))) + Math.abs(table.knotValue(table.interval(from) + 1));
        if (!(Math.abs(requireFinite(sum) - spline.value(last)) <= SLACK * (size + neighbours))) {
            throw outOfRange();
        }
    }

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw outOfRange();
        }
        return value;
    }

    private static RefusalException outOfRange() {
        return Message.of("overflow", "powers of x at this scale do not fit in a double")
                .remedy("rescale the data")
                .refusal();
    }
}
