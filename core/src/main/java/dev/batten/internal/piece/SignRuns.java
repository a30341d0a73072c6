package dev.batten.internal.piece;

import dev.batten.family.Trait;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Scale;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Cuts a spline into the longest runs on which S' or S'' keeps one sign, 0 included. It reads the pieces as they
 * are, before any clamp, so it can judge a strategy's promises.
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

    /**
     * One run.
     *
     * @param from where it starts
     * @param to where it ends, above from
     * @param sign the sign of the derivative on it
     */
    public record Run(double from, double to, int sign) {}

    /** A stretch of one piece, from the end of the part before it. */
    private record Part(double to, int sign) {}

    private SignRuns() {}

    /** Lists the runs of S' (order 1) or S'' (order 2), which cover the knots' range from left to right. */
    public static List<Run> of(PieceTable table, int order) {
        boolean simple = table.family.traits().contains(Trait.SHAPE_PRESERVING);
        List<Run> runs = new ArrayList<>();
        double start = table.knot(0);
        double end = start;
        int sign = 0;
        for (int i = 0; i < table.intervals(); i++) {
            for (Piece piece : Piece.allIn(table, i)) {
                for (Part part : parts(piece, order, simple || piece.isCubic() ? ENDS : GRADED)) {
                    double to = piece.x(part.to());
                    if (to > end) {
                        if (part.sign() != sign && end > start) {
                            runs.add(new Run(start, end, sign));
                            start = end;
                        }
                        sign = part.sign();
                        end = to;
                    }
                }
            }
        }
        runs.add(new Run(start, end, sign));
        return List.copyOf(runs);
    }

    private static List<Part> parts(Piece piece, int order, double[] shares) {
        double width = piece.width();
        double[] places = new double[shares.length];
        Arrays.setAll(places, j -> shares[j] * width);
        double floor = largest(piece, 1, places) / width;
        if (piece.isCubic()) {
            floor = Math.max(floor, largest(piece, 2, places));
        }
        List<Part> bending = split(piece, 2, places, order == 2 ? NOISE * floor : 0);
        if (order == 2) {
            return bending;
        }
        // S' is monotone between inflections, so its signs there settle the rest.
        double[] turns = new double[bending.size() + 1];
        for (int j = 0; j < bending.size(); j++) {
            turns[j + 1] = bending.get(j).to();
        }
        // The rounding of a thin piece's offset moves its ends, and with them their slopes.
        double blur = piece.isCubic() ? Math.abs(piece.offset()) * largest(piece, 2, turns) / 16 : 0;
        return split(piece, 1, turns, NOISE * (largest(piece, 1, turns) + blur));
    }

    private static double largest(Piece piece, int order, double[] places) {
        double largest = 0;
        for (double u : places) {
            largest = Math.max(largest, Math.abs(piece.local(order, u)));
        }
        return largest;
    }

    /** Splits a piece by the sign of a derivative that changes sign at most once between the given places. */
    private static List<Part> split(Piece piece, int order, double[] places, double noise) {
        List<Part> parts = new ArrayList<>();
        int before = sign(piece.local(order, 0), noise);
        for (int j = 1; j < places.length; j++) {
            int after = sign(piece.local(order, places[j]), noise);
            if (before * after < 0) {
                int old = before;
                double cut = Bisection.first(places[j - 1], places[j], u -> old * piece.local(order, u) <= 0);
                parts.add(new Part(cut, before));
                parts.add(new Part(places[j], after));
            } else {
                parts.add(new Part(places[j], after == 0 ? before : after));
            }
            before = after;
        }
        return parts;
    }

    private static int sign(double value, double noise) {
        return Math.abs(value) > noise ? Scale.sign(value) : 0;
    }
}
