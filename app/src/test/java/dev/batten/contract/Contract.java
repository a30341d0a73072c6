package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Each promise as a check on sampled values. None of them uses the shape report. */
final class Contract {
    private static final double EPS = Math.ulp(1.0);

    private final Spline spline;
    private final Samples samples;
    private final String name;
    private final double[] breakpoints;

    Contract(Spline spline, Samples samples, String name) {
        this.spline = spline;
        this.samples = samples;
        this.name = name;
        breakpoints = spline.breakpoints();
    }

    void check(boolean holds, String what, double where) {
        if (!holds) {
            fail("%s: %s at x = %s%nx = %s%ny = %s"
                    .formatted(name, what, where, Arrays.toString(samples.x()), Arrays.toString(samples.y())));
        }
    }

    /** Places across an interval, and across each of its pieces, however thin. */
    double[] places(int interval) {
        double left = samples.x(interval);
        double right = samples.x(interval + 1);
        double[] cuts = DoubleStream.concat(
                        DoubleStream.of(left, right), Arrays.stream(breakpoints).filter(x -> x > left && x < right))
                .sorted()
                .toArray();
        DoubleStream.Builder places = DoubleStream.builder();
        for (int j = 0; j + 1 < cuts.length; j++) {
            for (double t : new double[] {0, 1e-4, 0.01, 0.15, 0.3, 0.5, 0.7, 0.85, 0.99, 1 - 1e-4}) {
                places.add(Math.min(Math.max(cuts[j] * (1 - t) + cuts[j + 1] * t, left), right));
            }
        }
        return places.add(right).build().sorted().distinct().toArray();
    }

    void interpolates() {
        for (int i = 0; i < samples.size(); i++) {
            assertEquals(samples.y(i), spline.value(samples.x(i)), 0.0, name + ", sample " + i);
        }
    }

    void monotone() {
        for (int i = 0; i + 1 < samples.size(); i++) {
            double y0 = samples.y(i);
            double y1 = samples.y(i + 1);
            double direction = Double.compare(y1 + 0.0, y0 + 0.0);
            double rounding = 8 * Math.ulp(Math.max(Math.abs(y0), Math.abs(y1)));
            double before = y0;
            for (double x : places(i)) {
                double value = spline.value(x);
                check(value >= Math.min(y0, y1) && value <= Math.max(y0, y1), "leaves the range: " + value, x);
                check(direction * (value / 2 - before / 2) >= -rounding, "runs against the data", x);
                double slope = spline.derivative(x);
                check(!Double.isNaN(slope + 0 * Math.signum(spline.secondDerivative(x))), "a derivative is NaN", x);
                check(x == samples.x(i + 1) || direction * Math.signum(slope) >= 0, "has the wrong slope", x);
                before = value;
            }
        }
    }

    /** Judges the bend from values alone: by how far each lies from the chord of its neighbours. */
    void convex(Demands demands) {
        for (int i = 0; i + 1 < samples.size(); i++) {
            int[] allowed = demands.allowed(i);
            if (allowed != null) {
                convex(i, allowed);
            }
        }
    }

    void convex(int interval, int[] allowed) {
        double[] x = places(interval);
        double size = Math.max(Math.abs(samples.y(interval)), Math.abs(samples.y(interval + 1)));
        int phase = 0;
        for (int j = 1; j + 1 < x.length; j++) {
            double t = (x[j] - x[j - 1]) / (x[j + 1] - x[j - 1]);
            double sag = spline.value(x[j - 1]) * (1 - t) + spline.value(x[j + 1]) * t - spline.value(x[j]);
            int sign = Math.abs(sag) > 256 * EPS * size ? (int) Math.signum(sag) : 0;
            phase = sign == 0 || sign == allowed[phase] ? phase : 1;
            check(sign == 0 || sign == allowed[phase], "bends the wrong way by " + sag, x[j]);
        }
    }

    /**
     * Compares the one-sided limits at every joint, before any clamp. They are read from the pieces, because a layer
     * can be thinner than the gap between two doubles. The table is scaled to where derivatives are finite.
     */
    void smooth(int order) {
        PieceTable table = spline.table();
        Piece before = null;
        for (int i = 0; i < table.intervals(); i++) {
            for (Piece piece : Piece.allIn(table, i)) {
                if (before != null) {
                    joins(before, piece, order);
                }
                before = piece;
                double end = table.firstPiece(i + 1) == piece.index() + 1
                        ? table.knotValue(i + 1)
                        : new Piece(table, i, piece.index() + 1).startValue();
                double size = Math.abs(table.knotValue(i)) + Math.abs(table.knotValue(i + 1));
                double rise = piece.local(0, piece.width());
                boolean scaled = size > 1e100
                        || size < 1e-100
                        || spline.domain().to() > 1e100
                        || spline.domain().to() < 1e-100;
                check(
                        scaled || Math.abs(piece.startValue() + rise - end) <= 1e-11 * (size + Math.abs(rise)),
                        "S jumps by " + (piece.startValue() + rise - end),
                        piece.x(piece.width()));
            }
        }
    }

    void joins(Piece left, Piece right, int order) {
        for (int k = 1; k <= order; k++) {
            double from = left.derivative(k, left.width());
            double to = right.derivative(k, 0);
            double size = Math.max(size(left, k), size(right, k));
            if (Double.isFinite(size) && size > 1e-290) {
                check(
                        Math.abs(from - to) <= 1e-9 * size,
                        "derivative %s jumps from %s to %s".formatted(k, from, to),
                        right.x(0));
            }
        }
    }

    /** The scale against which a derivative's rounding is judged; S'' inherits that of S' over the interval. */
    static double size(Piece piece, int order) {
        double own = Math.max(Math.abs(piece.derivative(order, 0)), Math.abs(piece.derivative(order, piece.width())));
        double h = piece.table().knot(piece.interval() + 1) - piece.table().knot(piece.interval());
        double rise =
                piece.table().knotValue(piece.interval() + 1) - piece.table().knotValue(piece.interval());
        return order == 1 ? Math.max(own, 1e-4 * Math.abs(rise / h)) : Math.max(own, 1e-4 * size(piece, 1) / h);
    }
}
