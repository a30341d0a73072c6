package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSite;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.survey.SelfCrossing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a thin edge from turning inside out. An affine motion of a section cannot make it cross itself, so where a
 * slice does, the derivatives of the sections on both sides step towards the affine motion that fits them best.
 * Unlike motions on the two sides can still cross, and are then slowed to a mere shift.
 */
final class EdgeGuard {
    /** How much a section keeps of what is not affine. */
    private static final double[] SHARES = {1, 0.5, 0.25, 0.125, 0.0625, 0};

    /** After that, how much it keeps of what is no shift. */
    private static final double[] PACES = {0.5, 0.25, 0};

    /** Once an edge has crossed, it must hold with this many times the shares, to leave room between the slices. */
    private static final double MARGIN = 2;

    private static final int PARTS = 8;

    /** Before that, it is left alone unless it truly crosses, on this many. */
    private static final int CLOSE_PARTS = 32;

    private static final int POINTS_IN_SPAN = 4;

    /** A section with less than this share of its length across is a line. */
    private static final double LINE = 1e-9;

    private final double[] w;
    private final Vec[][] points;
    private final Jet[][] free;
    private final Jet[][] affine;
    private final CubicSite[] sites;
    private final int[] levels;

    /** Takes the straightened control points and their derivatives, by section. */
    EdgeGuard(double[] w, KnotVector knots, Vec[][] points, Jet[][] free, int normalAxis) {
        this.w = w;
        this.points = points;
        this.free = free;
        sites = CubicSite.at(knots, Lines.subdivided(knots.breakpoints(), POINTS_IN_SPAN));
        levels = new int[w.length];
        affine = new Jet[w.length][];
        Arrays.setAll(affine, i -> affine(points[i], free[i], normalAxis));
    }

    /** Gives the derivatives to use. Every round lowers a share, so this ends. */
    Jet[][] jets() {
        // Nothing can be done beside a section that crosses itself.
        boolean[] hopeless = new boolean[w.length];
        IntStream.range(0, w.length).forEach(i -> hopeless[i] = crosses(points[i]));
        BitSet changed = new BitSet();
        changed.set(0, w.length);
        while (!changed.isEmpty()) {
            BitSet lowered = new BitSet();
            for (int i = 0; i + 1 < w.length; i++) {
                if ((changed.get(i) || changed.get(i + 1)) && !hopeless[i] && !hopeless[i + 1] && fails(i)) {
                    lowered.set(i, i + 2);
                }
            }
            changed.clear();
            lowered.stream()
                    .filter(i -> levels[i] < SHARES.length + PACES.length - 1)
                    .forEach(changed::set);
            changed.stream().forEach(i -> levels[i]++);
        }
        return IntStream.range(0, w.length).mapToObj(i -> mixed(i, 1)).toArray(Jet[][]::new);
    }

    private Jet[] mixed(int i, double margin) {
        if (levels[i] >= SHARES.length) {
            Jet shift = Arrays.stream(affine[i]).reduce(Jet::plus).orElseThrow().times(1.0 / affine[i].length);
            return Arrays.stream(affine[i])
                    .map(jet -> shift.towards(jet, PACES[levels[i] - SHARES.length]))
                    .toArray(Jet[]::new);
        }
        double share = margin * SHARES[levels[i]];
        return share == 1
                ? free[i]
                : IntStream.range(0, free[i].length)
                        .mapToObj(j -> affine[i][j].towards(free[i][j], share))
                        .toArray(Jet[]::new);
    }

    private boolean fails(int i) {
        return levels[i] + levels[i + 1] > 0
                ? fails(i, MARGIN, PARTS) || fails(i, 1, CLOSE_PARTS)
                : fails(i, MARGIN, PARTS) && fails(i, 1, CLOSE_PARTS);
    }

    private boolean fails(int i, double margin, int parts) {
        double[] ends = {w[i], w[i + 1]};
        Jet[][] jets = {mixed(i, margin), mixed(i + 1, margin)};
        double[][][] columns = IntStream.range(0, points[i].length)
                .mapToObj(j -> byAxis(IntStream.range(0, 6)
                        .mapToObj(r -> jets[r / 3][j].row(points[i + r / 3][j], ends, r / 3, r % 3))
                        .toArray(Vec[]::new)))
                .toArray(double[][][]::new);
        return Arrays.stream(
                        CubicSite.at(new KnotVector(3, NetSkin.thirds(ends)), Lines.subdivided(ends, parts)), 1, parts)
                .anyMatch(slice -> crosses(Arrays.stream(columns)
                        .map(column -> slice.of(column, 0))
                        .toArray(Vec[]::new)));
    }

    private boolean crosses(Vec[] controls) {
        double[][] byAxis = byAxis(controls);
        return SelfCrossing.within(
                Arrays.stream(sites).map(site -> site.of(byAxis, 0)).toArray(Vec[]::new));
    }

    private static double[][] byAxis(Vec[] points) {
        return Coefficients.transpose(
                Arrays.stream(points).map(p -> p.toArray(3)).toArray(double[][]::new));
    }

    /** Projects the derivatives on 1 and on the two coordinates in the plane, made orthonormal by Gram and Schmidt. */
    private static Jet[] affine(Vec[] points, Jet[] jets, int normalAxis) {
        int n = points.length;
        double size = Box.of(points).clearSize();
        List<double[]> basis = new ArrayList<>();
        Jet[] fit = new Jet[n];
        Arrays.fill(fit, new Jet(Vec.ZERO, Vec.ZERO));
        for (int k = 0; k < 3; k++) {
            int axis = (normalAxis + k) % 3;
            double[] v = Arrays.stream(points)
                    .mapToDouble(p -> axis == normalAxis
                            ? 1
                            : p.minus(points[0]).over(size).get(axis))
                    .toArray();
            for (double[] known : basis) {
                double part = dot(v, known);
                Arrays.setAll(v, j -> v[j] - part * known[j]);
            }
            double norm = Math.sqrt(dot(v, v));
            if (norm > LINE) {
                Arrays.setAll(v, j -> v[j] / norm);
                basis.add(v);
                Jet part = IntStream.range(0, n)
                        .mapToObj(j -> jets[j].times(v[j]))
                        .reduce(Jet::plus)
                        .orElseThrow();
                Arrays.setAll(fit, j -> fit[j].plus(part.times(v[j])));
            }
        }
        return fit;
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
    }
}
