package dev.batten.app.places;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.EvenSteps;
import dev.batten.internal.numeric.Scale;
import java.util.function.IntToDoubleFunction;

/** A run of places. They are computed as they are needed, so output of any length takes no memory. */
public record Places(int count, IntToDoubleFunction at) {
    /** The most places that a flag may ask for. */
    public static final int MOST = EvenSteps.MOST;

    /** A run on one of several curves. */
    public record On(Member curve, Places places) {}

    /** Spreads places evenly, with the ends exact. */
    public static Places evenly(double from, double to, int count) {
        return new Places(count, EvenSteps.over(from, to, count).at());
    }

    /** Spreads places evenly along a log axis, with the ends exact. */
    public static Places geometric(double from, double to, int count) {
        double start = StrictMath.log10(from);
        double end = StrictMath.log10(to);
        int last = count - 1;
        return new Places(count, i -> {
            if (i == 0 || i == last) {
                return i == 0 ? from : to;
            }
            double power = (start * (last - i) + end * i) / last;
            return Scale.clamp(tidy(StrictMath.pow(10, power), power), from, to);
        });
    }

    /** Gives the decimal of up to ten digits from which a power of ten differs by rounding alone, if there is one. */
    private static double tidy(double place, double power) {
        int decimals = 9 - (int) Math.floor(power);
        double scale = StrictMath.pow(10, Math.abs(decimals));
        double round = decimals > 0 ? Math.rint(place * scale) / scale : Math.rint(place / scale) * scale;
        return Math.abs(round - place) <= 4 * (1 + Math.abs(power)) * Scale.EPS * place ? round : place;
    }

    /** Steps from one end as far as the other allows. */
    public static Places stepping(double from, double to, double step) {
        if (!EvenSteps.fit(from, to, step)) {
            throw new BadUsage(
                    "--step %s gives more than %s rows, which is the limit; take a larger one",
                    Decimals.shortest(step), MOST);
        }
        EvenSteps steps = EvenSteps.by(from, to, step);
        return new Places(steps.count(), steps.at());
    }
}
