package dev.batten.contract;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.contract.StrategyConformance.Property;
import dev.batten.contract.StrategyConformance.Request;
import dev.batten.contract.Tables.Table;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.internal.promise.Breaches;
import dev.batten.strategy.internal.promise.Joints;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

/** Chooses the checks of the {@link Contract} that one fit must pass, from its promises and its options. */
final class Judgement {
    private final Set<Promise> promises;
    private final Spline spline;
    private final Samples samples;
    private final FitOptions options;
    private final Contract contract;
    private final Demands demands;
    private final boolean periodic;
    private final int order;

    Judgement(Request request, Set<Promise> promises, Spline spline, Table table, boolean exact) {
        this.promises = promises;
        this.spline = spline;
        samples = request.samples();
        options = request.options();
        contract = new Contract(spline, samples, table.name(), exact);
        demands = new Demands(table.ideal());
        periodic = options.leftEnd().equals(End.PERIODIC);
        order = Joints.order(promises, request.family());
    }

    /** The check that all others rest on. */
    void covers() {
        double last = samples.x(demands.n);
        contract.check(spline.domain().from() <= samples.x(0), "has no value", samples.x(0));
        contract.check(spline.domain().to() >= last, "has no value", last);
    }

    Map<Property, Runnable> checks() {
        Map<Property, Runnable> checks = new EnumMap<>(Property.class);
        for (Promise promise : promises) {
            checks.put(Property.valueOf(promise.name()), check(promise));
        }
        checks.put(Property.OPTIONS, this::options);
        checks.put(Property.ENDS, this::ends);
        return checks;
    }

    private Runnable check(Promise promise) {
        return switch (promise) {
            case INTERPOLATES -> contract::interpolates;
            case C1 -> () -> contract.smooth(1);
            case C2 -> () -> contract.smooth(order);
            case MONOTONE -> contract::monotone;
            case CONVEX -> this::convex;
            case WITHIN_TOLERANCE -> () -> contract.within(options.tolerances(samples));
            case NO_EXTRA_EXTREMA -> this::extrema;
            case NO_EXTRA_INFLECTIONS -> this::inflections;
            case SHAPE_WITHIN_DEVIATION -> this::shapeWithinDeviation;
            case CONTINUOUS_IN_DATA -> () -> {}; // It takes the many fits of a Sweep.
        };
    }

    private void convex() {
        if (!periodic && demands.n > 1) {
            contract.convex(demands);
        }
    }

    private void extrema() {
        // Across a seam, an extremum at the first point can move to either side of it.
        atMost(Contract.changes(demands.rise) + (periodic ? 1 : 0), contract.extrema(), "extrema");
    }

    private void inflections() {
        // A point beyond a bound is moved onto it, which can add a bend.
        if (Arrays.stream(samples.y()).allMatch(y -> y >= options.lowerBound() && y <= options.upperBound())) {
            int[] bends = demands.bend.clone();
            bends[0] = bend(options.leftEnd(), 0, 1);
            bends[demands.n] = bend(options.rightEnd(), demands.n - 1, -1);
            atMost(Contract.changes(bends) + (periodic ? 2 : 0), contract.inflections(), "inflections");
        }
    }

    private void atMost(int allowed, int count, String what) {
        contract.check(count <= allowed, "the count of %s is %s, and may be %s".formatted(what, count, allowed));
    }

    private int bend(End end, int i, int inward) {
        double chord = (samples.y(i + 1) - samples.y(i)) / (samples.x(i + 1) - samples.x(i));
        return (int) Math.signum(end.kind() == End.Kind.SLOPE ? inward * (chord - end.value()) : end.value());
    }

    private void shapeWithinDeviation() {
        if (!periodic) {
            contract.shapeWithin(Breaches.deviation(samples, options, options.tolerances(samples)), demands);
        }
    }

    private void options() {
        contract.bounded(options.lowerBound(), options.upperBound());
        contract.check(!options.has(Option.MONOTONE) || contract.extrema() == 0, "is not monotone");
        options.shape().forEach(contract::has);
    }

    private void ends() {
        PieceTable table = tableOf(spline);
        int last = table.intervals();
        Piece start = new Piece(table, 0, 0);
        Piece end = new Piece(table, last - 1, table.firstPiece(last) - 1);
        if (periodic) {
            contract.joins(end, start, order);
        }
        meets(options.leftEnd(), start, 0);
        meets(options.rightEnd(), end, end.width());
    }

    private void meets(End end, Piece piece, double place) {
        if (Set.of(End.Kind.SLOPE, End.Kind.SECOND_DERIVATIVE, End.Kind.NATURAL).contains(end.kind())) {
            int derivative = end.kind() == End.Kind.SLOPE ? 1 : 2;
            double actual = piece.derivative(derivative, place);
            double size = Joints.size(piece, derivative);
            contract.check(
                    !Double.isFinite(size) || Math.abs(actual - end.value()) <= 1e-9 * size,
                    "has " + actual + " for the end " + end,
                    piece.x(place));
        }
    }
}
