package dev.batten.strategy;

/**
 * How a fitted spline moves with the values of its samples: the derivatives dS(x)/dy. Where the spline has two
 * one-sided derivatives, as at tied values, they are the mean of the two sides' formulas. Immutable and thread-safe.
 *
 * @see FitOptions#withSensitivities
 */
public interface Sensitivities {
    /**
     * Differentiates the value at one place. With periodic ends the first and the last sample are one, numbered 0.
     *
     * @param x a place within the samples
     * @return the derivatives that are not zero; they sum to 1
     * @throws IllegalArgumentException if x is outside the samples
     */
    Row at(double x);

    /** The derivatives of one value, as a sparse row. */
    interface Row {
        /**
         * Counts the entries.
         *
         * @return how many samples the value depends on
         */
        int size();

        /**
         * Tells which sample an entry belongs to. The samples rise with the entries.
         *
         * @param entry from 0 up to the size
         * @return the sample, counted from 0
         */
        int node(int entry);

        /**
         * Gives one entry.
         *
         * @param entry from 0 up to the size
         * @return dS(x)/dy for its sample
         */
        double weight(int entry);

        /**
         * Looks a sample up.
         *
         * @param node the sample, counted from 0
         * @return dS(x)/dy for it, which is 0 if it has no entry
         */
        default double of(int node) {
            for (int entry = 0; entry < size(); entry++) {
                if (node(entry) == node) {
                    return weight(entry);
                }
            }
            return 0;
        }
    }
}
