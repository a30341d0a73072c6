package dev.batten.app.plot;

import java.util.List;

/** The values that an axis shows. Its arithmetic is in halves, so that no finite values overflow. */
public record Range(double low, double high) {
    /** Spans the finite values. */
    public static Range of(List<double[]> arrays) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (double[] values : arrays) {
            for (double value : values) {
                if (Double.isFinite(value)) {
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
        }
        return low > high ? new Range(0, 1) : new Range(low, high);
    }

    double halfSpan() {
        return high / 2 - low / 2;
    }

    /** Widens the range about its middle by a factor, and to a span that can be numbered. */
    Range padded(double factor, double leastSpan) {
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (halfSpan() < Math.max(leastSpan / 2, 16 * Math.ulp(size))) {
            return withHalfSpan(Math.max(size > 1e3 * Double.MIN_VALUE ? size / 10 : 1, leastSpan / 2));
        }
        return withHalfSpan(factor * halfSpan());
    }

    Range withHalfSpan(double half) {
        double middle = low / 2 + high / 2;
        return new Range(Math.max(-Double.MAX_VALUE, middle - half), Math.min(Double.MAX_VALUE, middle + half));
    }

    /** Gives 0 at the low end and 1 at the high end. */
    double share(double value) {
        return (value / 2 - low / 2) / halfSpan();
    }
}
