package dev.batten.surface.internal;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.Curve;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A surface S(w, u) that is the sum over k of {@code curves().get(k)} at u times
 * {@code blend().weight(k)} at w.
 *
 * <p>Open curves share one domain, which is that of u. Closed curves have period 1, and each has its own domain
 * [a, a + 1] with a in [0, 1), since u = 0 may lie between its points; u then runs from 0 to 1.
 *
 * @param blend the map in w
 * @param curves one in 3-D for each of its terms
 * @param ring whether the last section is the first again, so that the surface is closed in w
 * @param flipped whether the normal is along S_u x S_w, in place of S_w x S_u
 */
public record BlendedSkin(Blend blend, List<Curve> curves, boolean ring, boolean flipped) implements Skin {
    /**
     * Checks that the parts fit together.
     *
     * @throws IllegalArgumentException if they do not
     */
    public BlendedSkin {
        curves = List.copyOf(curves);
        Blend.require(curves.size() == blend.terms(), "there must be %s curves", blend.terms());
        Curve first = curves.get(0);
        for (int k = 0; k < curves.size(); k++) {
            Curve curve = curves.get(k);
            Span span = curve.domain();
            Blend.require(curve.dimension() == 3, "curve %s is not in 3-D", k);
            Blend.require(curve.isClosed() == first.isClosed(), "only one of curves 0 and %s is closed", k);
            Blend.require(
                    curve.isClosed()
                            ? span.from() >= 0 && span.from() < 1 && span.to() == span.from() + 1
                            : span.equals(first.domain()),
                    "curve %s has the wrong domain",
                    k);
        }
        if (ring) {
            double[] knots = first.knots();
            Blend.require(
                    blend.isPeriodic()
                            && Arrays.deepEquals(
                                    first.points(knots),
                                    curves.get(blend.intervals()).points(knots)),
                    "a ring needs periodic ends, and curve %s equal to curve 0",
                    blend.intervals());
        }
        // Tensions that cannot be matched are refused here, not at the first evaluation.
        blend.weight(0);
    }

    @Override
    public double[] stations() {
        return blend.stations();
    }

    @Override
    public double[] sections(int axis, double u) {
        return terms(axis, 0, u);
    }

    @Override
    public DoubleFunction<Meridian> meridians() {
        Function<double[], Spline> solver = blend.solver();
        return u -> new BlendedMeridian(this, solver, u);
    }

    @Override
    public boolean isClosed() {
        return curves.get(0).isClosed();
    }

    @Override
    public Span domain() {
        return isClosed() ? new Span(0, 1) : curves.get(0).domain();
    }

    @Override
    public Span range(int axis) {
        DoubleSummaryStatistics all = curves.stream()
                .limit(blend.intervals() + 1L)
                .map(curve -> curve.coordinates().get(axis))
                .flatMapToDouble(spline -> Arrays.stream(spline.knots()).map(spline))
                .summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    /** Gives, for each coordinate, how much two sections may differ by rounding alone. */
    public double[] roundings() {
        return IntStream.range(0, 3)
                .mapToObj(this::range)
                .mapToDouble(span -> 32 * Scale.EPS * Math.max(span.to(), -span.from()))
                .toArray();
    }

    @Override
    public double[] creases() {
        return places(curve -> {
            double[] knots = curve.knots();
            return Arrays.stream(curve.corners()).mapToDouble(i -> knots[i]);
        });
    }

    /** Lists every u at which the pieces of any curve join, rising, with both ends of the domain. */
    public double[] breakpoints() {
        double[] joints = places(
                curve -> curve.coordinates().stream().flatMapToDouble(axis -> Arrays.stream(axis.breakpoints())));
        return DoubleStream.concat(Arrays.stream(joints), DoubleStream.of(domain().from(), domain().to()))
                .sorted()
                .distinct()
                .toArray();
    }

    /** Gathers parameter values from every curve, as values of u, rising and each once. */
    public double[] places(Function<Curve, DoubleStream> of) {
        return curves.stream()
                .flatMapToDouble(of)
                .map(t -> isClosed() ? t % 1 : t)
                .sorted()
                .distinct()
                .toArray();
    }

    /**
     * Evaluates one coordinate of one term.
     *
     * @param order 0 for the value, 1 for the derivative in u after any corner, -1 for the one before it
     * @param u a place in the domain
     */
    public double term(int k, int axis, int order, double u) {
        Curve curve = curves.get(k);
        Spline spline = curve.coordinates().get(axis);
        double start = tableOf(spline).knot(0);
        double t = u;
        if (curve.isClosed()) {
            t = u % 1;
            t = t < start || (order < 0 && t == start) ? t + 1 : t;
        }
        return order == 0 ? spline.value(t) : spline.derivative(order < 0 && t > start ? Math.nextDown(t) : t);
    }

    /** Evaluates one term. */
    public Vec point(int k, double u) {
        return Vec.of(3, axis -> term(k, axis, 0, u));
    }

    /** Evaluates one coordinate of every {@link #term}. */
    public double[] terms(int axis, int order, double u) {
        double[] terms = new double[curves.size()];
        Arrays.setAll(terms, k -> term(k, axis, order, u));
        return terms;
    }
}
