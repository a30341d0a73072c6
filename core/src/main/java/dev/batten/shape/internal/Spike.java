package dev.batten.shape.internal;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Optional;

/**
 * A place where an interpolant bends far more sharply than its data suggest.
 *
 * @param knot the x of the nearest sample
 * @param secondDerivative S'' there
 * @param ratio its size over what the nearby second differences suggest
 */
public record Spike(double knot, double secondDerivative, double ratio) {
    /** A cubic spline stays under 6, and {@code monotone} and most rough tables under 10. */
    private static final double LEAST_RATIO = 20;

    /** Finds the worst spike, if there is one, of a spline whose knots are the samples. */
    public static Optional<Spike> worst(Spline spline, Samples samples) {
        Chords chords = new Chords(samples);
        PieceTable table = tableOf(spline);
        Spike worst = new Spike(0, 0, LEAST_RATIO);
        for (int i = 0; i < chords.count(); i++) {
            Piece piece = new Piece(table, i, sharpest(table, i));
            // One cubic cannot hold a spike.
            double suggested = piece.index() == table.firstPiece(i) ? 0 : suggested(chords, i);
            if (suggested > 0) {
                double second = piece.derivative(2, 0);
                double ratio = Math.abs(chords.scaledCurvature(i, second)) / suggested;
                if (ratio > worst.ratio && Double.isFinite(ratio)) {
                    boolean left = piece.x(0) < samples.x(i) / 2 + samples.x(i + 1) / 2;
                    worst = new Spike(samples.x(left ? i : i + 1), second, ratio);
                }
            }
        }
        return worst.ratio > LEAST_RATIO ? Optional.of(worst) : Optional.empty();
    }

    /** Finds the piece that starts at an interval's most sharply bent joint, or the first if no joint is bent. */
    private static int sharpest(PieceTable table, int interval) {
        int sharpest = table.firstPiece(interval);
        double most = 0;
        for (int j = sharpest + 1; j < table.firstPiece(interval + 1); j++) {
            double size = Math.abs(new Piece(table, interval, j).local(2, 0));
            if (size > most) {
                most = size;
                sharpest = j;
            }
        }
        return sharpest;
    }

    /** Gives h S'' on an interval if it took the whole bend of one of its knots, or had the bend of a knot beyond. */
    private static double suggested(Chords chords, int interval) {
        double most = 0;
        for (int k = Math.max(1, interval - 1); k <= Math.min(chords.count() - 1, interval + 2); k++) {
            double bend = chords.bend(k - 1, k) == 0 ? 0 : Math.abs(chords.slope(k) - chords.slope(k - 1));
            double share = 2 * chords.width(interval) / (chords.width(k - 1) + chords.width(k));
            most = Math.max(most, bend * (k == interval || k == interval + 1 ? Math.max(1, share) : share));
        }
        return most;
    }
}
