package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.TautString;
import dev.batten.strategy.internal.fairing.TautString.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A taut string through a share of a band, and the spline that rounds its corners within the rest.
 *
 * @param band the points and their tolerances
 * @param share the share of each tolerance that the string may take
 * @param string the string
 */
record TautFit(Band band, double share, TautString string) {
    /** The share that settles how few wiggles the curve has, and those that a known shape may go on to. */
    private static final double[] WIDE = {0.99, 1 - 1e-4, 1 - 1e-8, 1 - 1e-12};

    /** The first of these that adds no wiggle is used instead, to stay nearer the data with rounder corners. */
    private static final double[] NARROWER = {0.25, 0.5, 0.75, 0.9};

    /** How often single points are made knots, before all are. */
    private static final int MOST_ROUNDS = 4;

    /**
     * Pulls the string with the fewest wiggles, through gates that allow a shape.
     *
     * @throws SampleException if the band forbids the shape
     */
    static TautFit widest(Band band, KnownShape shape) {
        for (double share : WIDE) {
            Gates gates = band.gates(share);
            TautString string = gates.string();
            if ((!shape.monotone() || string.extrema() == 0) && shape.isAllowedBy(gates)) {
                return new TautFit(band, share, string);
            }
        }
        throw shape.refusal(band);
    }

    TautFit narrowest() {
        for (double less : NARROWER) {
            TautString narrow = band.gates(less).string();
            if (narrow.extrema() <= string.extrema() && narrow.inflections() <= string.inflections()) {
                return new TautFit(band, less, narrow);
            }
        }
        return this;
    }

    /** Gives a string of the very shape. Where a line fits, the taut one may have the opposite. */
    TautFit shaped(KnownShape shape) {
        TautFit narrow = narrowest();
        return shape.isShapeOf(narrow.string)
                ? narrow
                : new TautFit(
                        band,
                        share,
                        shape.along(string).polygonIn(band.gates(share)).string());
    }

    /** Only at a knot is a computed value exact. So pins are knots, as is any point that rounding puts outside. */
    Spline round(Family family, End left, End right) {
        boolean[] knots = new boolean[band.samples.size()];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = band.tolerances[i] == 0;
        }
        for (int round = 1; ; round++) {
            Band corners = corners(knots);
            Spline spline = GuardedScheme.fit(corners, family, left, right, false);
            double[] values = band.valuesOf(spline);
            boolean within = true;
            for (int i = 0; i < knots.length; i++) {
                boolean outside = values[i] != band.hold(i, values[i]);
                within &= !outside;
                knots[i] |= outside || round == MOST_ROUNDS;
            }
            if (within || round > MOST_ROUNDS) {
                return spline;
            }
        }
    }

    /** Gives each knot the least tolerance that the string leaves between its two neighbours. */
    private Band corners(boolean[] knots) {
        List<Vertex> path = string.vertices();
        List<Vertex> all = new ArrayList<>(List.of(path.get(0)));
        for (int k = 1; k < path.size(); k++) {
            for (int i = path.get(k - 1).point() + 1; i < path.get(k).point(); i++) {
                if (knots[i]) {
                    all.add(string.between(path.get(k - 1), path.get(k), i));
                }
            }
            all.add(path.get(k));
        }
        int[] points = all.stream().mapToInt(Vertex::point).toArray();
        double[] tolerances = new double[points.length];
        double[] leeway = new double[points.length];
        Arrays.fill(leeway, Double.POSITIVE_INFINITY);
        for (int k = 1; k + 1 < points.length; k++) {
            for (int i = points[k - 1] + 1; i < points[k + 1]; i++) {
                if (band.tolerances[i] > 0) {
                    leeway[k] = Math.min(leeway[k], Math.max((1 - share) * band.tolerances[i], Double.MIN_VALUE));
                }
            }
            tolerances[k] = band.tolerances[points[k]] == 0 ? 0 : leeway[k];
        }
        return band.select(points, all.stream().mapToDouble(Vertex::y).toArray(), tolerances, leeway);
    }
}
