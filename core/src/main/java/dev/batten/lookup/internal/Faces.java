package dev.batten.lookup.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Message;
import java.util.Arrays;

/**
 * A table's checked values, and what they allow on each <em>face</em>: a node, an edge, a cell or anything between. A
 * face is named by its lowest node and the mask of the axes that it spans. One that would reach beyond the grid allows
 * everything.
 */
public final class Faces {
    /** In a face's senses, shifted left by twice an axis: the surface may fall along that axis. */
    static final int FALLS = 1;

    /** Likewise, it may rise. */
    static final int RISES = 2;

    /** The face has a loose edge. */
    private static final int LOOSE = 1 << (2 * Lattice.MOST_AXES);

    private static final char ANYTHING = Character.MAX_VALUE;

    final Lattice lattice;
    final double[] values;

    /** The values are divided by two to this power for all the work. */
    final int exponent;

    /** By mask, the least and then the greatest value on the face of each node. */
    final double[][] ranges;

    /** By mask and node. */
    final char[][] senses;

    private final Latitude latitude;

    /** Checks and copies the values. */
    public Faces(Lattice lattice, double[] given, Latitude latitude) {
        this.lattice = lattice;
        this.latitude = latitude;
        values = given.clone();
        check(lattice, values, latitude);
        exponent = GridAxis.unitExponent(
                Math.getExponent(Arrays.stream(values).map(Math::abs).max().orElseThrow()));
        senses = new char[lattice.corners.length][values.length];
        for (int k = 0; k < lattice.dimension(); k++) {
            markEdges(k);
        }
        for (int mask = 1; mask < senses.length; mask++) {
            joinSenses(mask);
        }
        double[] own = new double[2 * values.length];
        Arrays.setAll(own, i -> values[i / 2]);
        ranges = overFaces(own);
        if (latitude.peaks() || latitude.free() != 0) {
            widenLooseFaces(overFaces(withinOneStep(own)));
        }
    }

    static void check(Lattice lattice, double[] values, Latitude latitude) {
        if (values.length != lattice.size()) {
            throw Message.of("invalid-table", "there are %s values for a grid of %s", values.length, lattice)
                    .remedy("give %s, with the last axis running fastest", lattice.size())
                    .refusal();
        }
        if (latitude.free() >>> lattice.dimension() != 0) {
            throw Message.of("invalid-setting", "a free axis is not among the table's %s", lattice.dimension())
                    .remedy("count the axes from 0")
                    .option("free")
                    .refusal();
        }
        for (int node = 0; node < values.length; node++) {
            boolean finite = Double.isFinite(values[node]);
            if (!finite || values[node] < latitude.lower() || values[node] > latitude.upper()) {
                Message fault = Message.of(
                                "invalid-table",
                                "the value at %s is %s",
                                Arrays.toString(lattice.point(node)),
                                values[node])
                        .about(node);
                throw (finite
                                ? fault.remedy(
                                                "widen the bounds, which are %s and %s",
                                                latitude.lower(), latitude.upper())
                                        .option("bounds")
                                : fault.remedy("give a finite value at every node"))
                        .refusal();
            }
        }
    }

    private void markEdges(int k) {
        int stride = lattice.strides[k];
        int edges = lattice.axes[k].size() - 1;
        for (int line = 0; line < values.length / (edges + 1); line++) {
            int node = lattice.lineStart(line, k);
            int before = 0;
            int own = sense(node, stride);
            for (int i = 0; i < edges; i++, node += stride) {
                int after = i + 1 < edges ? sense(node + stride, stride) : 0;
                boolean loose = latitude.isFree(k) || (latitude.peaks() && (before | own | after) == (FALLS | RISES));
                senses[1 << k][node] = (char) (loose ? LOOSE | (FALLS | RISES) << (2 * k) : own << (2 * k));
                before = own;
                own = after;
            }
            senses[1 << k][node] = ANYTHING;
        }
    }

    private int sense(int node, int stride) {
        return (values[node + stride] < values[node] ? FALLS : 0) | (values[node + stride] > values[node] ? RISES : 0);
    }

    /** A face allows whatever one of its sides does. */
    private void joinSenses(int mask) {
        for (int k = 0; k < lattice.dimension(); k++) {
            if ((mask >> k & 1) != 0 && mask != 1 << k) {
                char[] sides = senses[mask ^ 1 << k];
                for (int node = 0; node < values.length; node++) {
                    senses[mask][node] |=
                            (char) (isLast(node, k) ? ANYTHING : sides[node] | sides[node + lattice.strides[k]]);
                }
            }
        }
    }

    private boolean isLast(int node, int k) {
        return senses[1 << k][node] == ANYTHING;
    }

    /** Joins the ranges of the corners of every face. */
    private double[][] overFaces(double[] atNodes) {
        double[][] all = new double[senses.length][];
        all[0] = atNodes;
        for (int mask = 1; mask < all.length; mask++) {
            int k = Integer.numberOfTrailingZeros(mask);
            double[] sides = all[mask ^ 1 << k];
            all[mask] = sides.clone();
            for (int node = 0; node < values.length; node++) {
                if (isLast(node, k)) {
                    all[mask][2 * node] = Double.NEGATIVE_INFINITY;
                    all[mask][2 * node + 1] = Double.POSITIVE_INFINITY;
                } else {
                    include(all[mask], node, sides, node + lattice.strides[k]);
                }
            }
        }
        return all;
    }

    private double[] withinOneStep(double[] own) {
        double[] near = own.clone();
        for (int k = 0; k < lattice.dimension(); k++) {
            double[] before = near.clone();
            for (int node = 0; node < values.length; node++) {
                if (!isLast(node, k)) {
                    include(near, node, before, node + lattice.strides[k]);
                    include(near, node + lattice.strides[k], before, node);
                }
            }
        }
        return near;
    }

    private static void include(double[] into, int node, double[] from, int other) {
        into[2 * node] = Math.min(into[2 * node], from[2 * other]);
        into[2 * node + 1] = Math.max(into[2 * node + 1], from[2 * other + 1]);
    }

    private void widenLooseFaces(double[][] around) {
        double lower = Math.max(latitude.lower(), -Double.MAX_VALUE);
        double upper = Math.min(latitude.upper(), Double.MAX_VALUE);
        for (int mask = 1; mask < ranges.length; mask++) {
            for (int node = 0; node < values.length; node++) {
                if (senses[mask][node] != ANYTHING && (senses[mask][node] & LOOSE) != 0) {
                    double margin = Scale.gap(around[mask][2 * node], around[mask][2 * node + 1], -1);
                    ranges[mask][2 * node] = Math.max(lower, ranges[mask][2 * node] - margin);
                    ranges[mask][2 * node + 1] = Math.min(upper, ranges[mask][2 * node + 1] + margin);
                }
            }
        }
    }

    /** Tells whether the edge from a node along an axis has to stay monotone. */
    boolean isKept(int node, int k) {
        return (senses[1 << k][node] & LOOSE) == 0;
    }

    /** Gives the grid. */
    public Lattice lattice() {
        return lattice;
    }

    /** Gives a copy of the values. */
    public double[] values() {
        return values.clone();
    }

    /** Gives what made edges loose, and the bounds. */
    public Latitude latitude() {
        return latitude;
    }
}
