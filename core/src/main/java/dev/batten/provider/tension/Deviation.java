package dev.batten.provider.tension;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import dev.batten.spline.Samples;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** How far a spline may stray from a flat or straight run, which no finite tension keeps exactly. */
final class Deviation {
    /** The default, as a share of the range of the values. */
    private static final double SHARE = 1e-4;

    private final double[] tolerances;
    private final boolean given;
    private final double halfRange;

    Deviation(Samples samples, FitOptions options) {
        DoubleSummaryStatistics values = Arrays.stream(samples.y()).summaryStatistics();
        halfRange = values.getMax() / 2 - values.getMin() / 2;
        given = options.has(Option.TOLERANCE);
        tolerances = options.tolerances(samples);
    }

    /** Gives the limit on an interval, in the unit of y. Constant data, which only given ends bend, have none. */
    double limit(int interval) {
        double limit = given ? Math.min(tolerances[interval], tolerances[interval + 1]) : 2 * SHARE * halfRange;
        limit = Math.max(limit, rounding());
        return limit == 0 ? Double.POSITIVE_INFINITY : limit;
    }

    /** Gives the deviation that is not worth a remark. */
    double rounding() {
        return Scale.EPS * halfRange;
    }

    /** Reports the deviation that was reached. */
    Message note(int intervals, double reached) {
        BigDecimal bound = BigDecimal.valueOf(Math.min(reached, Double.MAX_VALUE))
                .round(new MathContext(3, RoundingMode.UP))
                .stripTrailingZeros();
        return Message.of(
                        "runs-stray",
                        "no finite tension keeps flat or straight runs exactly:"
                                + " on %s %s the curve strays by up to %s (%s)",
                        intervals,
                        intervals == 1 ? "interval" : "intervals",
                        bound.doubleValue(),
                        given ? "the limit is the tolerance" : "the limit is 0.01% of the range of y, or a tolerance")
                .option("tolerance");
    }
}
