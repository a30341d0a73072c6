package dev.batten.provider.approximation;

import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.TautString;
import dev.batten.strategy.internal.fairing.WeightedMeans;
import dev.batten.strategy.internal.fairing.Wiggles;
import dev.batten.strategy.internal.fairing.Wiggles.Flip;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** Turns gates into the signs that a fair spline is to have, allowing for its ends and for what the user knows. */
final class FairPattern {
    /** How near the end, as a share of the first interval, a given slope is enforced on the string. */
    private static final double NEAR = 0x1p-14;

    private final WeightedMeans data;
    private final CubicSeries pilot;
    private final End[] ends;

    FairPattern(WeightedMeans data, CubicSeries pilot, FitOptions options) {
        this.data = data;
        this.pilot = pilot;
        ends = new End[] {options.leftEnd(), options.rightEnd()};
    }

    /** Gives the signs of a periodic spline. With no inflection it is a constant. */
    Wiggles ofLoop(Gates gates) {
        int lap = data.x.length - 1;
        double period = data.x[lap] - data.x[0];
        IntToDoubleFunction place = i -> data.x[i % lap] + (Math.floorDiv(i, lap) - 1) * period;
        IntToDoubleFunction origin = i -> (data.x[i % lap] - data.x[0]) + Math.floorDiv(i, lap) * period;
        Gates laps = new Gates(
                Samples.of(
                        each(3 * lap, origin),
                        each(3 * lap, i -> gates.centres().y(i % lap))),
                each(3 * lap, i -> gates.low()[i % lap]),
                each(3 * lap, i -> gates.high()[i % lap]));
        return Wiggles.ofLoop(laps.string(), lap, place, x -> pilot.at(0, 1, x), pilot.space());
    }

    /** Gives the signs of a spline with two ends, from gates and their string. */
    Wiggles of(Gates plain, TautString plainString, KnownShape known) {
        Gates gates = sloped(plain);
        TautString string = gates.low().length == plain.low().length ? plainString : gates.string();
        KnownShape shape = known.along(string);
        int direction = shape.direction();
        if (shape.bend() != 0) {
            return new Wiggles(shape.bend(), List.of(), direction, direction);
        }
        Wiggles own =
                Wiggles.of(string, i -> Math.scalb(gates.centres().x(i), -data.xExponent), x -> pilot.at(0, 1, x));
        if (direction != 0) {
            List<Flip> flips = own.flips().stream()
                    .map(flip -> new Flip(flip.x(), flip.from(), flip.to(), direction))
                    .toList();
            own = new Wiggles(own.bend(), flips, direction, direction);
        }
        return bent(own, string.firstBend() == 0);
    }

    /** Adds an inflection beside each end whose given S'' is against the string's bend. */
    private Wiggles bent(Wiggles own, boolean straight) {
        int n = data.x.length - 1;
        int first = ends[0].kind() == End.Kind.SECOND_DERIVATIVE ? Scale.sign(ends[0].value()) : 0;
        int last = ends[1].kind() == End.Kind.SECOND_DERIVATIVE ? Scale.sign(ends[1].value()) : 0;
        int bend = straight && (first != 0 || last != 0) ? (first != 0 ? first : last) : own.bend();
        List<Flip> flips = new ArrayList<>(own.flips());
        double from = own.flips().isEmpty() ? data.x[n] : own.flips().get(0).from();
        double to = own.flips().isEmpty()
                ? data.x[0]
                : own.flips().get(flips.size() - 1).to();
        if (last == (flips.size() % 2 == 0 ? -bend : bend)) {
            double x = data.x[n] - (data.x[n] - Math.max(data.x[n - 1], to)) / 3;
            flips.add(new Flip(x, x, x, own.lastSlope()));
        }
        if (first == -bend) {
            double x = data.x[0] + (Math.min(data.x[1], from) - data.x[0]) / 3;
            flips.add(0, new Flip(x, x, x, own.firstSlope()));
        }
        return new Wiggles(first == 0 ? bend : first, flips, own.firstSlope(), own.lastSlope());
    }

    /**
     * Makes the string leave each end at any given slope. Of a few values there, it takes those with the fewest
     * wiggles, and no more inflections than the data's own values give.
     */
    private Gates sloped(Gates gates) {
        if (ends[0].kind() != End.Kind.SLOPE && ends[1].kind() != End.Kind.SLOPE) {
            return gates;
        }
        int n = data.x.length - 1;
        List<IntToDoubleFunction> choices = List.of(
                i -> data.trueValue(data.y[i]),
                i -> data.trueValue(pilot.at(0, 0, data.x[i])),
                i -> Double.NEGATIVE_INFINITY,
                i -> Double.POSITIVE_INFINITY);
        Gates best = gates;
        TautString fewest = null;
        for (IntToDoubleFunction value : choices) {
            Gates trial = sloped(sloped(gates, 0, value.applyAsDouble(0)), 1, value.applyAsDouble(n));
            TautString string = trial.string();
            if (fewest == null
                    || (string.inflections() <= fewest.inflections()
                            && string.extrema() <= fewest.extrema()
                            && string.inflections() + string.extrema() < fewest.inflections() + fewest.extrema())) {
                best = trial;
                fewest = string;
            }
        }
        return best;
    }

    /** Shuts the gate at one end as near a value as it allows, and another just inside it along the given slope. */
    private Gates sloped(Gates gates, int side, double value) {
        int n = gates.low().length - 1;
        int end = side * n;
        double[] x = gates.centres().x();
        double step = x[side == 0 ? 1 : n - 1] - x[end];
        double near = x[end] + Math.copySign(Math.max(NEAR * Math.abs(step), Math.ulp(x[end])), step);
        double y = Scale.clamp(value, gates.low()[end], gates.high()[end]);
        double inner = y + ends[side].value() * (near - x[end]);
        if (ends[side].kind() != End.Kind.SLOPE
                || !(Math.abs(near - x[end]) < Math.abs(step) && Double.isFinite(inner))) {
            return gates;
        }
        return new Gates(
                Samples.of(
                        spliced(x, side, x[end], near), spliced(gates.centres().y(), side, y, inner)),
                spliced(gates.low(), side, y, inner),
                spliced(gates.high(), side, y, inner));
    }

    /** Replaces the entry at one end by two. */
    private static double[] spliced(double[] values, int side, double outer, double inner) {
        double[] longer = new double[values.length + 1];
        System.arraycopy(values, 0, longer, 1 - side, values.length);
        longer[side * values.length] = outer;
        longer[side == 0 ? 1 : values.length - 1] = inner;
        return longer;
    }

    static double[] each(int count, IntToDoubleFunction value) {
        double[] values = new double[count];
        Arrays.setAll(values, value);
        return values;
    }
}
