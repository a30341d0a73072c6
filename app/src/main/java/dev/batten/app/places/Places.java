package dev.batten.app.places;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.internal.json.Decimals;
import java.math.BigDecimal;
import java.util.function.IntToDoubleFunction;

/** A run of places. They are computed as they are needed, so output of any length takes no memory. */
public record Places(int count, IntToDoubleFunction at) {
    /** The most places that a flag may ask for. */
    public static final int MOST = 1_000_000_000;

    /** Whole numbers up to here are doubles, with room for one addition. */
    private static final double EXACT = 0x1p52;

    /** A run on one of several curves. */
    public record On(Member curve, Places places) {}

    /** Spreads places evenly, with the ends exact. */
    public static Places evenly(double from, double to, int count) {
        int last = count - 1;
        Lattice ends = Lattice.of(from, to, last);
        return new Places(count, i -> {
            if (i == 0 || i == last) {
                return i == 0 ? from : to;
            }
            if (ends.exact()) {
                return (ends.a() * (last - i) + ends.b() * i) / (ends.scale() * last);
            }
            double half = (to / 2 - from / 2) * ((double) i / last);
            return Math.min(to, from + half + half);
        });
    }

    /** Steps from one end as far as the other allows. */
    public static Places stepping(double from, double to, double step) {
        double steps = 2 * ((to / 2 - from / 2) / step);
        if (!(steps < MOST)) {
            throw new BadUsage(
                    "--step %s gives more than %s rows, which is the limit; take a larger one",
                    Decimals.shortest(step), MOST);
        }
        Lattice start = Lattice.of(from, step, steps + 1);
        IntToDoubleFunction at =
                i -> start.exact() ? (start.a() + i * start.b()) / start.scale() : 2 * (from / 2 + i * (step / 2));
        int last = (int) Math.rint(steps);
        double roundOff = 2 * Math.ulp(Math.max(Math.abs(from), Math.abs(to)));
        int count = at.applyAsDouble(last) - to <= roundOff ? last + 1 : last;
        return new Places(count, i -> i == 0 ? from : Math.min(to, at.applyAsDouble(i)));
    }

    /** Two short decimals as whole numbers over a power of ten, so that three steps of 0.1 make 0.3. */
    private record Lattice(double a, double b, double scale, boolean exact) {
        static Lattice of(double first, double second, double mostTimes) {
            BigDecimal a = new BigDecimal(Decimals.shortest(first));
            BigDecimal b = new BigDecimal(Decimals.shortest(second));
            int digits = Math.max(0, Math.max(a.scale(), b.scale()));
            double wholeA = a.scaleByPowerOfTen(digits).doubleValue();
            double wholeB = b.scaleByPowerOfTen(digits).doubleValue();
            double scale = Math.pow(10, digits);
            double largest = Math.max(scale, Math.max(Math.abs(wholeA), Math.abs(wholeB)));
            return new Lattice(wholeA, wholeB, scale, largest * mostTimes < EXACT);
        }
    }
}
