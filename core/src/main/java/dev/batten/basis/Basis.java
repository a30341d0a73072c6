package dev.batten.basis;

import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Arguments;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The GB-splines of one family on one knot vector, after Kvasov, "Local bases for generalized cubic splines".
 * Immutable and thread-safe.
 *
 * <p>Order 3 is the cubic-like one, and series are written in it; orders 2 and 1 span their first and second
 * derivatives. Spline k of order r lives between knots k and k + r + 1. With a C2 family at zero tension, order r is
 * the ordinary B-spline of degree r.
 *
 * <p>Each repeat of a knot costs one continuous derivative there, and at a fourfold knot the value itself may jump.
 * The GB-splines of a family that is not shape preserving change sign, and at a repeated knot they can grow without
 * bound as the tension rises: give such families simple knots.
 */
public final class Basis {
    private final KnotMesh mesh;

    private Basis(KnotMesh mesh) {
        this.mesh = mesh;
    }

    /**
     * Makes a basis with zero tension and the default alpha.
     *
     * @param family the family
     * @param knots five or more finite knots that never fall, none more than four times; series need eight or more
     * @return the basis
     * @throws IllegalArgumentException if the knots are not as described
     */
    public static Basis of(Family family, double... knots) {
        Arguments.nonNull(family, "family");
        Arguments.nonNull(knots, "knots");
        double[] own = knots.clone();
        Checks.knots(own, 5);
        Bend[] bends = new Bend[own.length - 1];
        Arrays.fill(bends, Bend.of(0, 0));
        return new Basis(new KnotMesh(family, own, bends));
    }

    /**
     * Makes a basis whose end knots are fourfold, so that a series begins and ends at its end coefficients.
     *
     * @param family the family
     * @param knots two or more knots as for {@link #of}; the first and last are repeated as needed
     * @return the basis, with zero tension and the default alpha
     * @throws IllegalArgumentException if the knots are not as described
     */
    public static Basis clamped(Family family, double... knots) {
        Arguments.nonNull(family, "family");
        Arguments.nonNull(knots, "knots");
        Checks.knots(knots, 2);
        double first = knots[0];
        double last = knots[knots.length - 1];
        double[] inner = Arrays.stream(knots).filter(x -> x > first && x < last).toArray();
        double[] all = new double[inner.length + 8];
        Arrays.fill(all, 0, 4, first);
        System.arraycopy(inner, 0, all, 4, inner.length);
        Arrays.fill(all, inner.length + 4, all.length, last);
        return of(family, all);
    }

    /**
     * Sets one tension everywhere.
     *
     * @param tension from 0 to 1e150
     * @return the basis with that tension
     */
    public Basis withTension(double tension) {
        return withTensions(everywhere(tension), everywhere(tension));
    }

    /**
     * Sets the tensions at both ends of each interval between distinct knots.
     *
     * @param left one for each such interval, from 0 to 1e150
     * @param right likewise
     * @return the basis with those tensions
     */
    public Basis withTensions(double[] left, double[] right) {
        Arguments.nonNull(left, "left");
        Arguments.nonNull(right, "right");
        Checks.tensions("left", left, intervals());
        Checks.tensions("right", right, intervals());
        return rebend((k, bend) -> new Bend(left[k], right[k], bend.alpha()));
    }

    /**
     * Sets the place of the inner knot in every interval, for the families that use one.
     *
     * @param alpha strictly between 0 and 1
     * @return the basis with that alpha
     */
    public Basis withAlpha(double alpha) {
        return withAlphas(everywhere(alpha));
    }

    /**
     * Sets the place of the inner knot in each interval between distinct knots.
     *
     * @param alphas one for each such interval, strictly between 0 and 1
     * @return the basis with those alphas
     */
    public Basis withAlphas(double[] alphas) {
        Arguments.nonNull(alphas, "alphas");
        Checks.alphas(alphas, intervals());
        return rebend((k, bend) -> new Bend(bend.p(), bend.q(), alphas[k]));
    }

    /**
     * Gives the family.
     *
     * @return the family
     */
    public Family family() {
        return mesh.family;
    }

    /**
     * Gives the whole knot vector.
     *
     * @return a copy of it, with its repeats
     */
    public double[] knots() {
        return mesh.knots.clone();
    }

    /**
     * Counts the GB-splines of order 3, and so the coefficients of a series.
     *
     * @return four less than the number of knots
     */
    public int size() {
        return mesh.size(3);
    }

    /**
     * Gives the range on which the GB-splines of order 3 sum to 1, and on which series are defined.
     *
     * @return the span from the fourth knot to the fourth from last
     * @throws IllegalArgumentException if the knots are too few to leave such a range
     */
    public Span domain() {
        Checks.domain(mesh);
        return new Span(mesh.start, mesh.end);
    }

    /**
     * Gives the averaged knots: the coefficients of S(x) = x. For the cubic they are the Greville abscissae.
     *
     * @return one for each GB-spline of order 3
     */
    public double[] averagedKnots() {
        return IntStream.range(2, size() + 2)
                .mapToDouble(j -> mesh.knots[j] + mesh.o(j))
                .toArray();
    }

    /**
     * Gives the GB-splines of one order. Those of orders 2 and 3 sum to 1 on the domain; those of order 1 do not.
     *
     * @param order 1, 2 or 3
     * @return them from left to right; spline k starts at knot k
     */
    public List<BasisFunction> functions(int order) {
        if (order < 1 || order > 3) {
            throw new IllegalArgumentException("the order is %s; choose 1, 2 or 3".formatted(order));
        }
        return IntStream.range(0, mesh.size(order))
                .mapToObj(k -> new BasisFunction(mesh, order, k))
                .toList();
    }

    /**
     * Makes a series from its coefficients.
     *
     * @param coefficients a finite number for each GB-spline of order 3
     * @return the series
     */
    public Series series(double... coefficients) {
        Arguments.nonNull(coefficients, "coefficients");
        return new Series(this, mesh, coefficients.clone());
    }

    /**
     * Finds the coefficients of a spline, over this basis's domain.
     *
     * @param spline a sum of these GB-splines: one piece of this family and these tensions to an interval
     * @return the series
     * @throws IllegalArgumentException if it is no such sum, as seen at the knots and at places between them
     */
    public Series fromSpline(Spline spline) {
        Arguments.nonNull(spline, "spline");
        Series series = fromHermiteForm(Expansion.pieces(mesh, spline));
        Expansion.confirm(mesh, series, spline);
        return series;
    }

    /**
     * Finds the coefficients of a curve in Hermite form. Any values and slopes will do where the knots are double; at
     * a simple knot the second derivatives that they imply must agree.
     *
     * @param pieces one for each interval between distinct knots of the domain
     * @return the series
     * @throws IllegalArgumentException if the pieces are less smooth at a knot than its multiplicity demands
     */
    public Series fromHermiteForm(List<HermitePiece> pieces) {
        Arguments.noneNull(pieces, "pieces");
        return series(Expansion.coefficients(mesh, pieces));
    }

    /**
     * Approximates a function by its values at the averaged knots, Kvasov's (8.2). This reproduces straight lines,
     * and with a shape-preserving family it keeps the function's sign, monotonicity and convexity.
     *
     * @param function defined at the averaged knots, which reach beyond the domain unless the basis is clamped
     * @return the series
     */
    public Series approximateOnePoint(DoubleUnaryOperator function) {
        return series(Arrays.stream(averagedKnots())
                .map(Checks.finite("function", function))
                .toArray());
    }

    /**
     * Approximates a function from its values at three knots for each coefficient, Kvasov's (8.3). This reproduces
     * straight lines, and cubics with the cubic family.
     *
     * @param function defined at every knot but the first and last
     * @return the series
     * @throws IllegalArgumentException if a knot is repeated, since the derivative is needed there
     */
    public Series approximateThreePoint(DoubleUnaryOperator function) {
        return approximateThreePoint(function, x -> {
            throw new IllegalArgumentException(
                    "the knot at x = %s is repeated; give the function's derivative too".formatted(x));
        });
    }

    /**
     * Does the same as {@link #approximateThreePoint(DoubleUnaryOperator)}, on any knots.
     *
     * @param function defined at every knot but the first and last
     * @param derivative its derivative, which is asked for at repeated knots only
     * @return the series
     */
    public Series approximateThreePoint(DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
        return series(Collocation.threePoint(
                mesh, Checks.finite("function", function), Checks.finite("derivative", derivative)));
    }

    /**
     * Interpolates at any sites, in linear time. With a shape-preserving family there is a solution exactly when each
     * GB-spline is positive at its own site; the averaged knots of a clamped basis are a good choice.
     *
     * @param samples one site in the domain for each GB-spline of order 3, with the value there
     * @return the series
     * @throws dev.batten.spline.SampleException naming a site, if the system is singular or within rounding of it
     */
    public Series interpolate(Samples samples) {
        Arguments.nonNull(samples, "samples");
        return series(Collocation.collocate(mesh, samples));
    }

    @Override
    public String toString() {
        return "%s basis of %s GB-splines".formatted(family().name(), size());
    }

    private int intervals() {
        return (int)
                IntStream.range(0, mesh.bends.length).filter(i -> mesh.h(i) > 0).count();
    }

    private double[] everywhere(double value) {
        double[] values = new double[intervals()];
        Arrays.fill(values, value);
        return values;
    }

    private Basis rebend(BiFunction<Integer, Bend, Bend> change) {
        Bend[] bends = mesh.bends.clone();
        int k = 0;
        for (int i = 0; i < bends.length; i++) {
            if (mesh.h(i) > 0) {
                bends[i] = change.apply(k++, bends[i]);
            }
        }
        return new Basis(new KnotMesh(mesh.family, mesh.knots, bends));
    }
}
