package dev.batten.strategy.internal.fairing;

import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.SumOfSquares;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A weighted mean for each place of some measurements, in units that are powers of two near their extent. Values are
 * counted from the level in their range that is nearest to zero. Nothing may change the arrays.
 */
public final class WeightedMeans {
    /** The standard deviations of measurements. */
    public interface Deviations {
        /** Gives that of one row, at its place. */
        double of(int place, int row);
    }

    public final double[] x;
    public final double[] y;

    /** The inverse variance of each mean. */
    public final double[] weights;

    /** The weighted squares of the measurements about their means. */
    public final double scatter;

    public final int xExponent;
    public final int yExponent;
    private final double level;

    /**
     * Takes the means.
     *
     * @param domain the range of x; an end with no measurement gets its neighbour's value, and no weight
     */
    public WeightedMeans(Repeats data, Deviations deviations, Span domain) {
        DoubleSummaryStatistics values =
                IntStream.range(0, data.rows()).mapToDouble(data::y).summaryStatistics();
        level = Scale.clamp(0, values.getMin(), values.getMax());
        xExponent = Scale.gapExponent(domain.from(), domain.to());
        yExponent = values.getMin() < values.getMax()
                ? Scale.gapExponent(values.getMin(), values.getMax())
                : level == 0 ? 0 : Scale.exponent(level);
        double range = Math.max(scaled(values.getMax()) - scaled(values.getMin()), 1);
        int before = domain.from() < data.x()[0] ? 1 : 0;
        int n = before + data.places() + (domain.to() > data.x()[data.places() - 1] ? 1 : 0);
        x = new double[n];
        y = new double[n];
        weights = new double[n];
        double squares = 0;
        for (int place = 0, i = before; place < data.places(); place++, i++) {
            x[i] = Math.scalb(data.x()[place], -xExponent);
            for (int row = data.start(place); row < data.start(place + 1); row++) {
                double deviation = Scale.clamp(scaledRise(deviations.of(place, row)), Noise.FLOOR * range, range);
                double weight = 1 / (deviation * deviation);
                double miss = scaled(data.y(row)) - y[i];
                squares += miss * miss * weight * (weights[i] / (weights[i] + weight));
                weights[i] += weight;
                y[i] += miss * (weight / weights[i]);
            }
        }
        scatter = squares;
        x[0] = Math.scalb(domain.from(), -xExponent);
        x[n - 1] = Math.scalb(domain.to(), -xExponent);
        y[0] = y[before];
        y[n - 1] = y[before + data.places() - 1];
    }

    /** Converts a true value. */
    public double scaled(double value) {
        return Scale.gap(level, value, -yExponent);
    }

    /** Converts a true difference of values. */
    public double scaledRise(double rise) {
        return Math.scalb(rise, -yExponent);
    }

    /** Converts a true S' or S''. */
    public double scaledDerivative(int order, double value) {
        return Math.scalb(value, order * xExponent - yExponent);
    }

    /** Converts to a true value, which is finite. */
    public double trueValue(double value) {
        return Scale.clamp(Scale.advance(level, value, yExponent), -Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Gives the inverse deviation of the first weighted mean at or after a place, or else of the last. */
    public double precision(double place) {
        int found = Arrays.binarySearch(x, place);
        int i = Math.min(found >= 0 ? found : -found - 1, x.length - 1);
        return Math.sqrt(weights[i] > 0 ? weights[i] : weights[i == 0 ? 1 : i - 1]);
    }

    /** Sums a multiple of the weighted squares of a spline's misses, in the change of its coefficients. */
    public SumOfSquares squares(CubicSeries base, double factor) {
        CubicSpace space = base.space();
        SumOfSquares squares = space.squares(1);
        double[] row = new double[ORDER];
        for (int i = 0, span = 0; i < x.length; i++) {
            span = space.spanFrom(span, x[i]);
            space.row(span, 0, x[i], row);
            squares.add(span, row, y[i] - base.dot(span, row, 0), factor * weights[i]);
        }
        return squares;
    }
}
