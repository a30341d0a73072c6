package dev.batten.param.internal;

import dev.batten.internal.numeric.Vec;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** The straight runs of a polygon that come from rounding a smooth curve to few decimals. */
public final class RoundedRuns {
    /** Fewer runs than this may well be meant. */
    private static final int MANY = 3;

    /** A sharper turn is a corner, however coarse the numbers. */
    private static final double GENTLE = Math.toRadians(25);

    /** So many points tell how a table was rounded. */
    private static final int SAMPLE = 1000;

    private final Polygon polygon;
    private final BigDecimal digit;
    private final int count;

    private RoundedRuns(Polygon polygon, Turns turns) {
        this.polygon = polygon;
        digit = BigDecimal.ONE.scaleByPowerOfTen(-IntStream.range(0, polygon.dimension())
                .map(this::decimals)
                .max()
                .orElseThrow());
        count = (int) starts(polygon, turns)
                .filter(first -> {
                    int after = first;
                    while (turns.isInRun(after)) {
                        after++;
                    }
                    return IntStream.of(first - 1, after).anyMatch(i -> !turns.isFree(i) && explains(i));
                })
                .count();
    }

    /** Finds them, if there are many. */
    public static Optional<RoundedRuns> of(Polygon polygon, Turns turns) {
        return starts(polygon, turns).count() < MANY
                ? Optional.empty()
                : Optional.of(new RoundedRuns(polygon, turns)).filter(runs -> runs.count >= MANY);
    }

    private static IntStream starts(Polygon polygon, Turns turns) {
        return IntStream.range(0, polygon.points()).filter(i -> turns.isInRun(i) && !turns.isInRun(i - 1));
    }

    /** Takes the upper quartile, since a few points often have more digits than the rest, and a tenth have fewer. */
    private int decimals(int axis) {
        double[] values = polygon.knotValues(axis);
        int taken = Math.min(values.length, SAMPLE);
        int[] places = IntStream.range(0, taken)
                .mapToDouble(k -> values[(int) ((long) k * values.length / taken)])
                .filter(value -> value != 0)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .toArray();
        Arrays.sort(places);
        return places.length == 0 ? -Double.MAX_EXPONENT : places[3 * places.length / 4];
    }

    /** Gives one unit of the last digit. */
    public BigDecimal digit() {
        return digit;
    }

    /** Counts the runs that the rounding explains at one end or both. */
    public int count() {
        return count;
    }

    /**
     * Tells whether the turn at a point could be rounding. Beside a point that was rounded into line, the true offset
     * from the neighbours' chord is up to one digit, and rounding adds another.
     */
    public boolean explains(int i) {
        Vec before = polygon.edge(i - 1);
        Vec after = polygon.edge(i);
        double offset = before.cross(before.plus(after).unit()).norm();
        return before.angle(after) < GENTLE && offset <= 2 * Math.scalb(digit.doubleValue(), -polygon.exponent());
    }
}
