package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSite;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Span;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Lines;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Puts curves on one small cubic knot vector. Each is interpolated at the Greville points, and the spans that miss the
 * most are halved until none misses. A crease is a triple knot, and smooth loops get periodic knots.
 */
public final class CommonKnots {
    private static final int MOST_SPANS = 4096;
    private static final int MOST_ROUNDS = 100;
    private static final int PROBES_IN_SPAN = 8;
    private static final int EVEN_PROBES = 257;

    /**
     * One curve, and how near to come to it.
     *
     * @param curve the point at each u
     * @param allowed the distance allowed anywhere
     * @param places where else to measure
     * @param limits the distance allowed at each of those
     * @param box what the curve is cut back to, and no control point leaves
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    public record Target(DoubleFunction<Vec> curve, double allowed, double[] places, double[] limits, Box box) {
        Vec at(double u) {
            Vec point = curve.apply(u);
            return Vec.of(3, axis -> box.clamp(axis, point.get(axis)));
        }
    }

    private final List<Target> targets;
    private final double[] creases;
    private final boolean closed;
    private final boolean periodic;
    private final double[] misses;
    private KnotVector knots;
    private boolean met;

    /** By curve, then by axis. Periodic ones end with their first three again. */
    private final double[][][] coefficients;

    public CommonKnots(List<Target> targets, Span domain, double[] creases, boolean closed) {
        this.targets = targets;
        this.creases = creases;
        this.closed = closed;
        periodic = closed && creases.length == 0;
        misses = new double[targets.size()];
        coefficients = new double[targets.size()][][];
        double[] even = Lines.even(domain, EVEN_PROBES);
        double[] breaks = Lines.through(domain, creases, periodic ? 5 : 2);
        for (int round = 0; ; round++) {
            knots = knots(breaks);
            interpolate();
            double[] errors = errors(breaks, even);
            double worst = Coefficients.max(errors);
            double[] finer = Cubics.bisect(breaks, span -> errors[span] > Math.max(1, worst / 4));
            met = worst <= 1;
            if (finer.length == breaks.length || finer.length > MOST_SPANS + creases.length || round == MOST_ROUNDS) {
                break;
            }
            breaks = finer;
        }
    }

    private KnotVector knots(double[] breaks) {
        int spans = breaks.length - 1;
        DoubleStream all = periodic
                ? IntStream.rangeClosed(-3, spans + 3)
                        .mapToDouble(k -> breaks[Math.floorMod(k, spans)] + Math.floorDiv(k, spans))
                : IntStream.rangeClosed(0, spans)
                        .flatMap(k -> IntStream.generate(() -> k)
                                .limit(k % spans == 0 ? 4 : Arrays.binarySearch(creases, breaks[k]) >= 0 ? 3 : 1))
                        .mapToDouble(k -> breaks[k]);
        return new KnotVector(3, all.toArray());
    }

    private void interpolate() {
        int count = knots.count - (periodic ? 3 : 0);
        BandMatrix matrix = periodic ? BandMatrix.cyclic(count, 2, 2) : BandMatrix.banded(count, 3, 3);
        double[] sites = new double[count];
        double[] basis = new double[4];
        for (int j = 0; j < count; j++) {
            // The first periodic B-spline is also the one a period on, whose span has knots enough on both sides.
            int i = periodic && j == 0 ? count : j;
            double site = knots.greville(i);
            int span = periodic ? (site < knots.t[i + 2] ? i + 1 : i + 2) : knots.span(site);
            knots.basis(span, site, basis);
            for (int k = 0; k < 4; k++) {
                if (basis[k] != 0) {
                    matrix.add(j, span - 3 + k, basis[k]);
                }
            }
            sites[j] = periodic ? site - Math.floor(site) : site;
        }
        BandMatrix.Factors factors = matrix.factor();
        for (int k = 0; k < coefficients.length; k++) {
            Target target = targets.get(k);
            Vec[] points = Arrays.stream(sites).mapToObj(target::at).toArray(Vec[]::new);
            coefficients[k] = IntStream.range(0, 3)
                    .mapToObj(axis -> solve(factors, points, target.box(), axis))
                    .toArray(double[][]::new);
        }
    }

    /** Where a coordinate stands still, so do its coefficients: a flat bottom or a stem gets no ripples. */
    private double[] solve(BandMatrix.Factors factors, Vec[] points, Box box, int axis) {
        int n = points.length;
        double[] values = Arrays.stream(points).mapToDouble(p -> p.get(axis)).toArray();
        double[] solved =
                factors.solve(Arrays.stream(values).map(v -> v - values[0]).toArray());
        double[] result = new double[knots.count];
        Arrays.setAll(result, i -> {
            int j = i % n;
            boolean end = !periodic && knots.t[j + 1] == knots.t[j + 3];
            return end || (values[j] == values[(j + 1) % n] && values[j] == values[(j + n - 1) % n])
                    ? values[j]
                    : box.clamp(axis, values[0] + solved[j]);
        });
        return result;
    }

    /** Gives for each span the greatest miss as a share of what is allowed, and notes each curve's own. */
    private double[] errors(double[] breaks, double[] even) {
        double[] errors = new double[breaks.length - 1];
        double[] probes = DoubleStream.concat(
                        Arrays.stream(Lines.subdivided(breaks, PROBES_IN_SPAN)), Arrays.stream(even))
                .toArray();
        CubicSite[] sites = CubicSite.at(knots, probes);
        for (int k = 0; k < misses.length; k++) {
            Target target = targets.get(k);
            misses[k] = 0;
            for (int l = -target.places().length; l < probes.length; l++) {
                double u = l < 0 ? target.places()[~l] : probes[l];
                CubicSite site = l < 0 ? new CubicSite(knots, u, false) : sites[l];
                double miss = site.of(coefficients[k], 0).distance(target.at(u));
                int found = Arrays.binarySearch(breaks, u);
                int span = Math.min(found < 0 ? -found - 2 : found, errors.length - 1);
                double allowed = l < 0 ? target.limits()[~l] : target.allowed();
                errors[span] = Math.max(errors[span], miss == 0 ? 0 : miss / allowed);
                misses[k] = Math.max(misses[k], miss);
            }
        }
        return errors;
    }

    /** Tells whether every curve is as near as was asked. If not, the limit on spans was reached. */
    public boolean isMet() {
        return met;
    }

    /** Gives the greatest sampled distance from a curve. */
    public double miss(int curve) {
        return misses[curve];
    }

    /** Gives the knots, which are not clamped for smooth loops. */
    public KnotVector knots() {
        return knots;
    }

    /** Gives the control points of a curve. */
    public Vec[] points(int curve) {
        return IntStream.range(0, knots.count)
                .mapToObj(j -> Vec.of(3, axis -> coefficients[curve][axis][j]))
                .toArray(Vec[]::new);
    }

    /** Rewrites control points for the clamped knots, by axis. */
    public double[][] clamped(Vec[] points) {
        double[][] byAxis = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            int k = axis;
            double[] own = Arrays.stream(points).mapToDouble(p -> p.get(k)).toArray();
            byAxis[axis] = periodic ? knots.clamp(own) : own;
            if (closed) {
                byAxis[axis][own.length - 1] = byAxis[axis][0];
            }
        }
        return byAxis;
    }
}
