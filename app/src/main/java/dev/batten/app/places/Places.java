package dev.batten.app.places;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.EvenSteps;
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
