package dev.batten.provider.family;

/** Lists the knots that the two tensions of an interval add. */
final class Breaks {
    private Breaks() {}

    /** Gives those of the two places that lie inside the interval, rising and distinct. */
    static double[] inside(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        boolean hasLow = low > 0 && low < 1;
        if (high > low && high < 1) {
            return hasLow ? new double[] {low, high} : new double[] {high};
        }
        return hasLow ? new double[] {low} : new double[0];
    }
}
