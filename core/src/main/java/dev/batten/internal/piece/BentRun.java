package dev.batten.internal.piece;

import static dev.batten.internal.piece.PieceTable.ALPHA;
import static dev.batten.internal.piece.PieceTable.BEND_STRIDE;
import static dev.batten.internal.piece.PieceTable.C0;
import static dev.batten.internal.piece.PieceTable.C2;
import static dev.batten.internal.piece.PieceTable.C3;
import static dev.batten.internal.piece.PieceTable.CHORD;
import static dev.batten.internal.piece.PieceTable.LEFT_MOMENT;
import static dev.batten.internal.piece.PieceTable.LEFT_TENSION;
import static dev.batten.internal.piece.PieceTable.OFFSET;
import static dev.batten.internal.piece.PieceTable.RIGHT_MOMENT;
import static dev.batten.internal.piece.PieceTable.RIGHT_TENSION;
import static dev.batten.internal.piece.PieceTable.STRIDE;

import dev.batten.internal.numeric.Scale;
import java.util.Objects;

/** Evaluates a run of points in one generalized cubic, through its family's batch call. */
final class BentRun {
    static final int BLOCK = 256;

    private final PieceTable table;
    private final double[] u = new double[BLOCK];
    private final double[] t = new double[BLOCK];
    private final double[] s = new double[BLOCK];
    private final double[] phi = new double[BLOCK];
    private final double[] psi = new double[BLOCK];

    BentRun(PieceTable table) {
        this.table = table;
    }

    /** Evaluates up to a block of points, all beyond the piece's start, in an interval of ordinary scale. */
    void evaluate(int interval, int piece, double[] x, double[] out, int from, int count) {
        System.arraycopy(x, from, u, 0, count);
        place(interval, piece, count);
        double[] bends = Objects.requireNonNull(table.bends);
        int bend = BEND_STRIDE * piece;
        double p = bends[bend + LEFT_TENSION];
        double q = bends[bend + RIGHT_TENSION];
        table.family.values(t, s, count, p, q, bends[bend + ALPHA], phi);
        table.family.values(s, t, count, q, p, 1 - bends[bend + ALPHA], psi);
        double a = bends[bend + LEFT_MOMENT];
        double b = bends[bend + RIGHT_MOMENT];
        double chord = bends[bend + CHORD];
        double c0 = table.pieces[STRIDE * piece + C0];
        double m0 = 2 * table.pieces[STRIDE * piece + C2];
        double m1 = 2 * table.pieces[STRIDE * piece + C3];
        double width = table.width(piece);
        double floor = table.floor(piece);
        double ceiling = table.ceiling(piece);
        for (int j = 0; j < count; j++) {
            u[j] = c0 + Evaluator.bentRise(chord * u[j], width, m0, phi[j] - a * s[j], m1, psi[j] - b * t[j]);
        }
        for (int j = 0; j < count; j++) {
            u[j] = Scale.clamp(u[j], floor, ceiling);
        }
        System.arraycopy(u, 0, out, from, count);
    }

    /** Turns the x in u into distances from the piece's start, and fills t and s. Short loops vectorise. */
    private void place(int interval, int piece, int count) {
        double left = table.knots[interval];
        double right = table.knots[interval + 1];
        double inverse = 1 / (right - left);
        double start = table.pieces[STRIDE * piece + OFFSET];
        double end = table.pieces[STRIDE * (piece + 1) + OFFSET];
        double startOrigin = start < 0 ? right : left;
        double endOrigin = end <= 0 ? right : left;
        double width = table.width(piece);
        for (int j = 0; j < count; j++) {
            s[j] = Scale.clamp((end - (u[j] - endOrigin) * inverse) / width, 0, 1);
        }
        for (int j = 0; j < count; j++) {
            u[j] = (u[j] - startOrigin) * inverse - start;
            t[j] = Math.min(u[j] / width, 1);
        }
    }
}
