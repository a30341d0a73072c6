package dev.batten.strategy.internal.bins;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.strategy.internal.bins.BinSpace.REACH;
import static dev.batten.strategy.internal.bins.BinSpace.SHARED;
import static dev.batten.strategy.internal.bins.BinSpace.SPANS;
import static dev.batten.strategy.internal.bins.BinSpace.above;

import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * The C2 curve with a given mean over each bin. {@link BinProgram} gives it its looks. The promises do not rest on that
 * iteration: no coefficient is left negative if no bin is, and each bin's own coefficients then take up its last miss.
 */
public final class BinCurve {
    /** A miss above this share of the steps beside a bin shows that the iteration stopped short. */
    private static final double VISIBLE = 1e-3;

    private static final Limits NONNEGATIVE = new Limits(false, 0, Double.POSITIVE_INFINITY);

    private final Histogram cells;
    private final BinSpace space;
    private final double[] coefficients;

    private BinCurve(Histogram cells, @Nullable Executor executor) {
        this.cells = cells;
        space = new BinSpace(cells);
        coefficients = BinProgram.solve(cells, executor);
    }

    /** Refuses a request for anything that this curve would ignore, whatever the data. */
    public static void require(String strategy, String usual, Family family, FitOptions options) {
        if (!strategy.equals(usual)) {
            throw unsupported(Term.strategy(strategy), "it needs points, and the mean of a bin is not one");
        }
        if (!family.traits().containsAll(Traits.CUBICS)) {
            throw unsupported(Term.family(family.name()), "their curve is made of plain cubics");
        }
        for (Option option : Option.values()) {
            if (options.has(option)) {
                throw unsupported(Term.option(Words.of(option)), "their curve is one smooth whole");
            }
        }
        for (End end : List.of(options.leftEnd(), options.rightEnd())) {
            if (!end.equals(End.AUTOMATIC) && !end.equals(End.PERIODIC)) {
                throw unsupported(
                        Term.phrase("the end condition '%s'", Term.end(Words.of(end.kind()))),
                        "their ends are free or periodic");
            }
        }
    }

    private static IllegalArgumentException unsupported(Term what, String reason) {
        return Message.of("bins-unsupported", "bins do not go with %s: %s", what, reason)
                .remedy("leave it out")
                .refusal();
    }

    /** Fits the curve, as plain cubics of a family that has them. */
    public static Fit fit(Histogram cells, Family family, @Nullable Executor executor) {
        BinCurve curve = new BinCurve(cells, executor);
        List<Message> notes = curve.shortfall();
        if (cells.isNonnegative()) {
            curve.makeRoom();
        }
        for (int cell = 0; cell < cells.count(); cell++) {
            if (!cells.isGap(cell)) {
                curve.settle(cell);
            }
        }
        return Fit.of(curve.write(family)).withDiagnostics(notes);
    }

    private List<Message> shortfall() {
        List<Message> notes = new ArrayList<>();
        for (int cell = 0; cell < cells.count() && notes.isEmpty(); cell++) {
            if (!cells.isGap(cell)
                    && !cells.isLevel(cell)
                    && Math.abs(excess(cell, space.mean(cell))) > VISIBLE * cells.step(cell)) {
                notes.add(Message.of(
                        "bins-gave-up",
                        "the smoothing stopped short near %s; the integrals hold, but the curve may wiggle",
                        Term.place(cells.edges()[cell])));
            }
        }
        return notes;
    }

    private double excess(int cell, double[] weights) {
        return above(cells.mean(cell), SPANS * cell, weights, coefficients);
    }

    private int at(int cell, int k) {
        return (SPANS * cell + k) % coefficients.length;
    }

    private static boolean isOwn(int k) {
        return k >= SHARED && k < SPANS;
    }

    /** Lowers shared coefficients that alone would overfill a bin. That can only leave its neighbours more room. */
    private void makeRoom() {
        Arrays.setAll(coefficients, k -> Math.max(coefficients[k], 0));
        for (int cell = 0; cell < cells.count(); cell++) {
            double[] weights = space.mean(cell);
            double shared = 0;
            for (int k = 0; k < REACH; k++) {
                shared += isOwn(k) ? 0 : weights[k] * coefficients[at(cell, k)];
            }
            for (int k = 0; k < REACH && shared > cells.mean(cell) && !cells.isGap(cell); k++) {
                coefficients[at(cell, k)] *= isOwn(k) ? 1 : cells.mean(cell) / shared;
            }
        }
    }

    /** Shifts a bin's own coefficients to meet its mean, or shrinks them where they must not pass zero. */
    private void settle(int cell) {
        double[] weights = space.mean(cell);
        double excess = excess(cell, weights);
        double weight = 0;
        double own = 0;
        double shared = 0;
        for (int k = 0; k < REACH; k++) {
            double part = weights[k] * coefficients[at(cell, k)];
            weight += isOwn(k) ? weights[k] : 0;
            own += isOwn(k) ? part : 0;
            shared += isOwn(k) ? 0 : part;
        }
        for (int k = SHARED; k < SPANS; k++) {
            double old = coefficients[at(cell, k)];
            coefficients[at(cell, k)] = cells.isNonnegative() && excess > 0 && old > 0
                    ? old * Math.max(0, (cells.mean(cell) - shared) / own)
                    : old - (cells.isNonnegative() ? Math.min(excess, 0) : excess) / weight;
        }
    }

    private Spline write(Family family) {
        double[] edges = cells.edges();
        int count = cells.count();
        if (Arrays.stream(coefficients).anyMatch(c -> Double.isInfinite(Math.scalb(c, cells.exponent())))) {
            throw Message.of("overflow", "a curve with these means overflows")
                    .remedy("give them in a larger unit")
                    .refusal();
        }
        double[] values = new double[count + 1];
        Arrays.setAll(
                values,
                i -> i < count ? value(SPANS * i, 0) : cells.isPeriodic() ? values[0] : value(SPANS * i - 1, 1));
        PieceWriter out = new PieceWriter(family, edges, values, cells.isNonnegative() ? NONNEGATIVE : Limits.NONE);
        for (int cell = 0; cell < count; cell++) {
            // Slopes of ordinary size are written as they are, which keeps the spline on its fast path.
            int power = cells.exponent() - Scale.gapExponent(edges[cell], edges[cell + 1]);
            int apart = Math.abs(power) < 200 ? 0 : power;
            double factor = 1 / Scale.gap(edges[cell], edges[cell + 1], apart - cells.exponent());
            for (int span = SPANS * cell; span < SPANS * (cell + 1); span++) {
                out.cubic(
                        1.0 / SPANS,
                        factor * change(span, space.slope(span, 0)),
                        factor * change(span, space.curvature(span, 0)),
                        factor * change(span, space.curvature(span, 1)));
            }
            out.closeInterval(apart);
        }
        return splineOf(out.finish());
    }

    private double value(int span, double t) {
        double value = coefficients[(span + 1) % coefficients.length] + change(span, space.value(span, t));
        return Math.scalb(cells.isNonnegative() ? Math.max(value, 0) : value, cells.exponent());
    }

    private double change(int span, double[] weights) {
        return above(coefficients[(span + 1) % coefficients.length], span, weights, coefficients);
    }
}
