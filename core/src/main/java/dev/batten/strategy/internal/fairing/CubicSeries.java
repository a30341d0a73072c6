package dev.batten.strategy.internal.fairing;

import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;
import static dev.batten.strategy.internal.fairing.CubicSpace.REACH;

import dev.batten.internal.solver.BandRows;
import dev.batten.internal.writer.PieceWriter;
import java.util.Arrays;

/** A cubic spline as a sum of B-splines, with one or more coordinates. Immutable. */
public final class CubicSeries {
    /** One coordinate of a C2 function, or of its first or second derivative. */
    public interface Jet {
        /** Evaluates it. */
        double at(int axis, int order, double x);
    }

    private static final int ORDINARY = 400;

    private final CubicSpace space;
    private final int dimension;
    private final double[] coefficients;

    /** Takes the coefficients, with the coordinates of each side by side, and keeps them. */
    public CubicSeries(CubicSpace space, int dimension, double[] coefficients) {
        this.space = space;
        this.dimension = dimension;
        this.coefficients = coefficients;
    }

    /** The quasi-interpolant of de Boor and Fix. It is exact for a cubic spline on some of the knots. */
    public static CubicSeries of(CubicSpace space, int dimension, Jet function) {
        double[] coefficients = new double[dimension * space.size()];
        for (int k = 0; k < space.size(); k++) {
            double x = space.middleKnot(k);
            double left = space.width(k - 2);
            double right = space.width(k - 1);
            for (int axis = 0; axis < dimension; axis++) {
                coefficients[k * dimension + axis] = function.at(axis, 0, x)
                        + (right - left) / 3 * function.at(axis, 1, x)
                        - left * function.at(axis, 2, x) * right / 6;
            }
        }
        return new CubicSeries(space, dimension, coefficients);
    }

    /** Gives the B-splines. */
    public CubicSpace space() {
        return space;
    }

    /** Counts the coordinates. */
    public int dimension() {
        return dimension;
    }

    /** Gives one coordinate of a coefficient. The index wraps round. */
    public double coefficient(int k, int axis) {
        int at = k * dimension + axis;
        return coefficients[at < coefficients.length ? at : at - coefficients.length];
    }

    /** Gives the same spline on other knots, which should include these. */
    public CubicSeries on(CubicSpace finer) {
        return finer == space ? this : of(finer, dimension, this::at);
    }

    /** Adds to the coefficients. */
    public CubicSeries plus(double[] change) {
        double[] sum = new double[coefficients.length];
        Arrays.setAll(sum, k -> coefficients[k] + change[k]);
        return new CubicSeries(space, dimension, sum);
    }

    /** Combines one coordinate of a span's coefficients by a {@linkplain CubicSpace#row row}. */
    public double dot(int span, double[] row, int axis) {
        return row[0] * coefficient(span, axis)
                + row[1] * coefficient(span + 1, axis)
                + row[2] * coefficient(span + 2, axis)
                + row[3] * coefficient(span + 3, axis);
    }

    /** Gives a coordinate or a derivative of it, at a place that is first moved {@link CubicSpace#inside}. */
    public double at(int axis, int order, double x) {
        double place = space.inside(x);
        int span = space.span(place);
        double value = dot(span, space.row(span, order, place, new double[ORDER]), axis);
        for (int k = 0; k < order; k++) {
            value /= space.width(span);
        }
        return value;
    }

    /** Writes the first coordinate at rising places into an array, and gives that. */
    public double[] values(double[] x, double[] out) {
        double[] row = new double[ORDER];
        for (int i = 0, span = 0; i < x.length; i++) {
            span = space.spanFrom(span, x[i]);
            out[i] = dot(span, space.row(span, 0, x[i], row), 0);
        }
        return out;
    }

    /**
     * Gives the roughness at each {@linkplain CubicSpace#roughness site} and coordinate, as rows in a change of the
     * coefficients. The targets make it zero.
     */
    public BandRows roughness(int order) {
        BandRows rows = new BandRows(coefficients.length, dimension * REACH);
        double[] spread = new double[dimension * REACH];
        for (int j = 0; j < space.sites(order); j++) {
            double[] row = space.roughness(j, order);
            for (int axis = 0; axis < dimension; axis++) {
                double value = 0;
                for (int k = 0; k < REACH; k++) {
                    value += row[k] * (coefficient(j + k, axis) - coefficient(j + 2, axis));
                }
                for (int k = 0; k < spread.length; k++) {
                    spread[k] = k % dimension == axis ? row[k / dimension] : 0;
                }
                rows.add(j * dimension, spread, -value, 1);
            }
        }
        return rows;
    }

    /** Gives the slopes of the control polygon's sides, which are the coefficients of S': two more than the spans. */
    public double[] sides(int axis) {
        double[] sides = new double[space.spans() + 2];
        Arrays.setAll(
                sides,
                k -> 3
                        * (coefficient(k + 1, axis) - coefficient(k, axis))
                        / (space.width(k - 2) + space.width(k - 1) + space.width(k)));
        return sides;
    }

    /** Gives one coordinate at each knot. Equal coefficients give just their value. */
    public double[] knotValues(int axis) {
        double[] values = new double[space.spans() + 1];
        double[] row = new double[ORDER];
        for (int j = 0; j < space.spans(); j++) {
            space.row(j, 0, space.knot(j), row);
            double middle = coefficient(j + 1, axis);
            values[j] =
                    middle + (row[0] * (coefficient(j, axis) - middle) + row[2] * (coefficient(j + 2, axis) - middle));
        }
        values[0] = space.isClosed() ? values[0] : coefficient(0, axis);
        values[space.spans()] = space.isClosed() ? values[0] : coefficient(space.size() - 1, axis);
        return values;
    }

    /**
     * Writes an interval for each of some spans. Both derivatives come from the sides, so they are continuous to their
     * own rounding, however far the values are from zero.
     *
     * @param sides the {@link #sides} of one coordinate
     * @param slopeExponent the power of two by which they are to be multiplied
     * @param from the first span
     * @param to the span after the last
     */
    public void write(PieceWriter writer, double[] sides, int slopeExponent, int from, int to) {
        // A table that carries no exponent is evaluated faster.
        int apart = Math.abs(slopeExponent) < ORDINARY ? 0 : slopeExponent;
        double unit = Math.scalb(1.0, slopeExponent - apart);
        for (int j = from; j < to; j++) {
            double h = space.width(j);
            double first = h / (space.width(j - 1) + h) * (sides[j + 1] - sides[j]);
            double last = h / (h + space.width(j + 1)) * (sides[j + 2] - sides[j + 1]);
            double slope = space.width(j - 1) == 0 ? sides[j] : sides[j + 1] - first;
            writer.cubicInterval(slope * unit, 2 * first * unit, 2 * last * unit, apart);
        }
    }
}
