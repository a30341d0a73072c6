package dev.batten.contract;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.text.Words;
import dev.batten.shape.internal.Comparison;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.Shape;
import dev.batten.strategy.internal.promise.Joints;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Each promise as a check on sampled values. None of them uses the shape report. */
final class Contract {
    private static final double EPS = Math.ulp(1.0);

    private final Spline spline;
    private final PieceTable table;
    private final Samples samples;
    private final String name;
    private final double[] breakpoints;

    /** How far a value may miss its sample, or leave the range of two. */
    private final double slack;

    /** Demands to the last bit that the spline meets its samples and stays between them. */
    Contract(Spline spline, Samples samples, String name) {
        this(spline, samples, name, true);
    }

    Contract(Spline spline, Samples samples, String name, boolean exact) {
        slack = exact
                ? 0
                : 256 * EPS * Arrays.stream(samples.y()).map(Math::abs).max().orElseThrow();
        this.spline = spline;
        this.samples = samples;
        this.name = name;
        table = tableOf(spline);
        breakpoints = spline.breakpoints();
    }

    void check(boolean holds, String what, double where) {
        if (!holds) {
            check(false, what + " at x = " + where);
        }
    }

    void check(boolean holds, String what) {
        if (!holds) {
            throw new Breach(what, " in " + name + ": " + Words.rows(samples.x(), samples.y()));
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
            double value = spline.value(samples.x(i));
            check(Math.abs(value - samples.y(i)) <= slack, "is " + value + " instead of " + samples.y(i), samples.x(i));
        }
    }

    void monotone() {
        for (int i = 0; i + 1 < samples.size(); i++) {
            double y0 = samples.y(i);
            double y1 = samples.y(i + 1);
            double direction = Double.compare(y1 + 0.0, y0 + 0.0);
            double rounding = 8 * Math.ulp(Math.max(Math.abs(y0), Math.abs(y1))) + slack;
            double h = samples.x(i + 1) - samples.x(i);
            double before = y0;
            for (double x : places(i)) {
                double value = spline.value(x);
                check(
                        value >= Math.min(y0, y1) - slack && value <= Math.max(y0, y1) + slack,
                        "leaves the range of its two samples",
                        x);
                check(direction * (value / 2 - before / 2) >= -rounding, "runs against the data", x);
                double slope = spline.derivative(x);
                check(!Double.isNaN(slope + 0 * Math.signum(spline.secondDerivative(x))), "a derivative is NaN", x);
                check(
                        x == samples.x(i + 1) || direction * Math.signum(slope) >= 0 || Math.abs(slope) * h < slack,
                        "has the wrong slope",
                        x);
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
        double size = Arrays.stream(x).map(spline::value).map(Math::abs).max().orElseThrow();
        int phase = 0;
        for (int j = 1; j + 1 < x.length; j++) {
            double t = (x[j] - x[j - 1]) / (x[j + 1] - x[j - 1]);
            double sag = spline.value(x[j - 1]) * (1 - t) + spline.value(x[j + 1]) * t - spline.value(x[j]);
            int sign = Math.abs(sag) > 256 * EPS * size ? (int) Math.signum(sag) : 0;
            phase = sign == 0 || sign == allowed[phase] ? phase : 1;
            check(sign == 0 || sign == allowed[phase], "bends the wrong way by " + sag, x[j]);
        }
    }

    void within(double[] tolerances) {
        for (int i = 0; i < samples.size(); i++) {
            double miss = Math.abs(spline.value(samples.x(i)) - samples.y(i));
            check(miss <= tolerances[i], "misses by %s, over %s,".formatted(miss, tolerances[i]), samples.x(i));
        }
    }

    void bounded(double lower, double upper) {
        for (double x : places()) {
            double value = spline.value(x);
            check(value >= lower && value <= upper, Double.isNaN(value) ? "is NaN" : "leaves its bounds", x);
        }
    }

    private double[] places() {
        return IntStream.range(0, samples.size() - 1)
                .mapToObj(this::places)
                .flatMapToDouble(Arrays::stream)
                .distinct()
                .toArray();
    }

    /** A value is computed from those at the spline's own knots on either side, and inherits their rounding. */
    private double rounding(double x) {
        int i = table.interval(x);
        double ends = Math.max(Math.abs(table.knotValue(i)), Math.abs(table.knotValue(i + 1)));
        return 256 * EPS * Math.max(ends, Math.abs(spline.value(x)));
    }

    void has(Shape shape) {
        int[] signs = shape == Shape.RISING || shape == Shape.FALLING ? rises() : bends();
        int wrong = shape == Shape.RISING || shape == Shape.CONVEX ? -1 : 1;
        check(Arrays.stream(signs).noneMatch(sign -> sign == wrong), "is not " + Words.of(shape));
    }

    /** Counts the turns of the sampled values. */
    int extrema() {
        return changes(rises());
    }

    private int[] rises() {
        double[] x = places();
        IntStream.Builder signs = IntStream.builder();
        for (int j = 1, from = 0; j < x.length; j++) {
            double rise = spline.value(x[j]) - spline.value(x[from]);
            if (Math.abs(rise) > Math.max(rounding(x[j]), rounding(x[from]))) {
                signs.add((int) Math.signum(rise));
                from = j;
            }
        }
        return signs.build().toArray();
    }

    /** Counts how often the sampled values change sides of the chord of their neighbours. */
    int inflections() {
        return changes(bends());
    }

    private int[] bends() {
        double[] x = places();
        int[] signs = new int[x.length];
        for (int j = 1; j + 1 < x.length; j++) {
            double t = (x[j] - x[j - 1]) / (x[j + 1] - x[j - 1]);
            double sag = spline.value(x[j - 1]) * (1 - t) + spline.value(x[j + 1]) * t - spline.value(x[j]);
            signs[j] = Math.abs(sag) > Math.max(rounding(x[j - 1]), rounding(x[j])) ? (int) Math.signum(sag) : 0;
        }
        return signs;
    }

    static int changes(int[] signs) {
        return Comparison.changes(j -> signs[j], signs.length);
    }

    void shapeWithin(double deviation, Demands demands) {
        for (int i = 0; i < demands.n; i++) {
            int[] allowed = demands.allowed(i);
            boolean straight = allowed != null && allowed[0] == 0 && allowed[1] == 0;
            if (allowed != null && allowed[0] != 0 && allowed[1] != 0) {
                convex(i, allowed);
            }
            int rise = demands.rise[i];
            boolean turns =
                    (i > 0 && demands.rise[i - 1] == -rise) || (i + 1 < demands.n && demands.rise[i + 1] == -rise);
            double before = samples.y(i);
            for (double x : places(i)) {
                double t = (x - samples.x(i)) / (samples.x(i + 1) - samples.x(i));
                double value = spline.value(x);
                double stray = Math.abs(value - (samples.y(i) * (1 - t) + samples.y(i + 1) * t));
                check(!straight || stray <= deviation + rounding(x), "strays by " + stray, x);
                check(turns || rise * (value - before) >= -rounding(x), "runs against the data", x);
                before = value;
            }
        }
    }

    /** Compares the values and the one-sided limits of derivatives at every joint. */
    void smooth(int order) {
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
                // A spline that need not keep shape can swing far beyond its knots' values.
                double swing = Math.max(Math.abs(rise), Math.abs(piece.local(0, piece.width() / 3)));
                boolean scaled = size > 1e100
                        || size < 1e-100
                        || spline.domain().to() > 1e100
                        || spline.domain().to() < 1e-100;
                check(
                        scaled || Math.abs(piece.startValue() + rise - end) <= 1e-11 * (size + swing),
                        "S jumps by " + (piece.startValue() + rise - end),
                        piece.x(piece.width()));
            }
        }
    }

    void joins(Piece left, Piece right, int order) {
        for (int k = 1; k <= order; k++) {
            if (Joints.jumps(left, right, k, 1e-9)) {
                check(
                        false,
                        "derivative %s jumps from %s to %s"
                                .formatted(k, left.derivative(k, left.width()), right.derivative(k, 0)),
                        right.x(0));
            }
        }
    }
}
