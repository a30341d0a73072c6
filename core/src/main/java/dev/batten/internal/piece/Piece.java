package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;
import java.util.ArrayList;
import java.util.List;

/**
 * A passing view of one piece, for work that is not on the evaluation path. Places within it are given as u, from 0
 * to its width, in its interval's coordinate.
 *
 * @param table the table
 * @param interval the interval that holds the piece
 * @param index the piece's number in the table
 */
public record Piece(PieceTable table, int interval, int index) {
    /** Lists the pieces of one interval. */
    public static List<Piece> allIn(PieceTable table, int interval) {
        List<Piece> all = new ArrayList<>();
        for (int index = table.first[interval]; index < table.first[interval + 1]; index++) {
            all.add(new Piece(table, interval, index));
        }
        return all;
    }

    /** Gives the piece's share of its interval. */
    public double width() {
        return Math.max(0, table.width(index));
    }

    /** Gives the piece's start, measured from the nearer end of its interval. */
    private double offset() {
        return table.pieces[STRIDE * index + OFFSET];
    }

    /** Tells whether the piece is a plain cubic. */
    public boolean isCubic() {
        return table.isCubic(index);
    }

    /** Gives the value at the piece's start. */
    public double startValue() {
        return table.pieces[STRIDE * index + C0];
    }

    /** Gives a derivative in u, or for order 0 the rise from the start, before any clamp and exponent. */
    public double local(int order, double u) {
        return Evaluator.local(table, order, index, u, width() - u);
    }

    /** Writes the first and second {@link #local} derivatives at the start of a piece, then those at its end. */
    public static void limits(PieceTable table, int index, double[] out) {
        double width = Math.max(0, table.width(index));
        out[0] = Evaluator.local(table, 1, index, 0, width);
        out[1] = Evaluator.local(table, 2, index, 0, width);
        out[2] = Evaluator.local(table, 1, index, width, 0);
        out[3] = Evaluator.local(table, 2, index, width, 0);
    }

    /** Gives a derivative in x, of order 1 or 2, from this piece alone: at its ends, the one-sided limit. */
    public double derivative(int order, double u) {
        int shift = widthExponent();
        double h = Scale.gap(table.knots[interval], table.knots[interval + 1], -shift);
        return Math.scalb(local(order, u) / (order == 1 ? h : h * h), table.exponent(interval) - order * shift);
    }

    /** Gives the x of a place in the piece, rounded to a double within the interval. */
    public double x(double u) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double offset = table.pieces[STRIDE * (u < width() ? index : index + 1) + OFFSET];
        boolean fromRight = u < width() ? offset < 0 : offset <= 0;
        int shift = widthExponent();
        double step = (u < width() ? offset + u : offset) * Scale.gap(left, right, -shift);
        return Scale.clamp(Scale.advance(fromRight ? right : left, step, shift), left, right);
    }

    /** Gives the place of an x of the interval, limited to the piece. */
    public double place(double x) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        if (x == right) {
            return width();
        }
        double offset = offset();
        int shift = -widthExponent();
        double t = Scale.gap(offset < 0 ? right : left, x, shift) / Scale.gap(left, right, shift);
        return Scale.clamp(t - offset, 0, width());
    }

    private int widthExponent() {
        return Scale.gapExponent(table.knots[interval], table.knots[interval + 1]);
    }
}
