package dev.batten.spline;

import java.util.Arrays;

/**
 * A piecewise cubic as breakpoints and coefficients of powers of (x - breakpoint), laid out as SciPy's {@code PPoly}
 * takes them. Immutable and thread-safe.
 *
 * @see Spline#coefficients
 */
public final class PowerForm {
    private final double[] breakpoints;
    private final double[][] coefficients;

    PowerForm(double[] breakpoints, double[][] coefficients) {
        this.breakpoints = breakpoints;
        this.coefficients = coefficients;
    }

    /**
     * Gives the start of each piece, and the end of the last. A start is the first double within its piece, so it can
     * lie one double after that of {@link Spline#breakpoints}.
     *
     * @return a copy of them, strictly rising
     */
    public double[] breakpoints() {
        return breakpoints.clone();
    }

    /**
     * Gives the coefficients, highest power first: entry [k][j] multiplies (x - breakpoint j)^(3 - k) on piece j.
     *
     * @return a copy of the four rows
     */
    public double[][] coefficients() {
        return Arrays.stream(coefficients).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        int count = breakpoints.length - 1;
        return "%s cubics in power form on [%s, %s]".formatted(count, breakpoints[0], breakpoints[count]);
    }
}
