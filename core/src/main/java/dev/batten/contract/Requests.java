package dev.batten.contract;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Shape;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;

/** Draws options for one table from those that a strategy declares. */
final class Requests {
    private final Strategy strategy;
    private final Samples samples;
    private final Random random;
    private final DoubleSummaryStatistics values;
    private final double tolerance;
    private final boolean approximates;
    private boolean demanding;

    Requests(Strategy strategy, Samples samples, Random random) {
        this.strategy = strategy;
        this.samples = samples;
        this.random = random;
        values = Arrays.stream(samples.y()).summaryStatistics();
        double range = Math.max(values.getMax() - values.getMin(), Double.MIN_NORMAL);
        tolerance = range * Math.pow(10, -4 * random.nextDouble());
        approximates = strategy.promises().contains(Promise.WITHIN_TOLERANCE);
    }

    /** Tells whether the options drawn ask for something that the data may forbid. */
    boolean mayBeRefused() {
        return demanding;
    }

    /** Gives the least that the strategy needs. */
    FitOptions plain() {
        return approximates ? FitOptions.DEFAULTS.withTolerance(tolerance) : FitOptions.DEFAULTS;
    }

    FitOptions varied(Family family, boolean periodic) {
        int n = samples.size() - 1;
        FitOptions options = approximates && takesNoTolerance() && random.nextBoolean() ? FitOptions.DEFAULTS : plain();
        options = periodic ? options.withEnds(End.PERIODIC) : options.withEnds(end(0), end(n - 1));
        if (draws(Option.TENSION)) {
            options = options.withTensions(tensions(n), tensions(n));
        } else if (draws(Option.TOLERANCE)) {
            double[] each =
                    random.doubles(n + 1).map(r -> r < 0.15 ? 0 : r * tolerance).toArray();
            demanding |= approximates && Arrays.stream(each).anyMatch(e -> e == 0);
            options = options.withTolerances(each);
        } else if (draws(Option.TOLERANCE)) {
            demanding |= approximates && Arrays.stream(samples.y()).anyMatch(y -> y == 0);
            options = options.withPercentTolerance(10 * random.nextDouble());
        }
        if (family.traits().contains(Trait.USES_ALPHA) && draws(Option.ALPHA)) {
            options = options.withAlphas(random.doubles(n, 0.1, 0.9).toArray());
        }
        if (draws(Option.BOUNDS) && values.getMin() < values.getMax()) {
            double cut = random.nextBoolean() ? 0 : tolerance / 4;
            demanding |= cut > 0;
            options = options.withBounds(values.getMin() + cut, values.getMax());
        } else if (draws(Option.UNGUARDED)
                && !options.leftEnd().equals(End.PINNED)
                && !options.rightEnd().equals(End.PINNED)) {
            options = options.withUnguarded();
        }
        if (draws(Option.MONOTONE)) {
            demanding |= options.has(Option.TOLERANCE) && Contract.changes(new Demands(samples).rise) > 0;
            options = ifAllowed(options.withMonotone(), options);
        } else if (draws(Option.SHAPE)) {
            Shape direction = (samples.y(n) >= samples.y(0)) == (random.nextInt(4) > 0) ? Shape.RISING : Shape.FALLING;
            Shape bend = random.nextBoolean() ? Shape.CONVEX : Shape.CONCAVE;
            int kind = random.nextInt(3);
            demanding |= options.has(Option.TOLERANCE);
            options = ifAllowed(options.withShape(kind == 0 ? bend : direction, kind == 1 ? direction : bend), options);
        }
        return draws(Option.LOCAL_SLOPES) ? options.withLocalSlopes() : options;
    }

    private boolean takesNoTolerance() {
        return ifAllowed(FitOptions.DEFAULTS, plain()).equals(FitOptions.DEFAULTS);
    }

    /** A strategy may refuse settings that are at odds whatever the data, such as a rising periodic curve. */
    private FitOptions ifAllowed(FitOptions wanted, FitOptions otherwise) {
        try {
            strategy.check(wanted);
            return wanted;
        } catch (IllegalArgumentException e) {
            return otherwise;
        }
    }

    private boolean draws(Option option) {
        return strategy.options().contains(option) && random.nextInt(3) == 0;
    }

    private double[] tensions(int count) {
        return random.doubles(count)
                .map(r -> r < 0.3 ? 0 : Math.pow(10, 4 * r - 2))
                .toArray();
    }

    private End end(int interval) {
        double h = samples.x(interval + 1) - samples.x(interval);
        double chord = (samples.y(interval + 1) - samples.y(interval)) / h;
        double factor = random.nextInt(6) == 0 ? random.nextInt(2) : Math.exp(random.nextGaussian());
        boolean ordinary = Math.abs(Math.getExponent(chord / h)) < 500 && Math.abs(Math.getExponent(h)) < 100;
        End end = switch (random.nextInt(8)) {
            case 0 -> ordinary ? End.slope(chord * factor) : End.AUTOMATIC;
            case 1 ->
                ordinary ? End.secondDerivative(chord / h * factor * (random.nextBoolean() ? 1 : -1)) : End.NATURAL;
            case 2 -> End.PINNED;
            case 3 -> End.NATURAL;
            default -> End.AUTOMATIC;
        };
        end = strategy.ends().contains(end.kind()) ? end : End.AUTOMATIC;
        demanding |= !end.equals(End.AUTOMATIC) && !end.equals(End.NATURAL);
        return end;
    }
}
