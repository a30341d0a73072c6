package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.provider.approximation.TautString.Vertex;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Smoothing of noisy data: a {@link TautString} takes one share of the tolerance, and the one-point scheme rounds its
 * corners within the rest.
 */
public final class Taut extends ToleranceStrategy {
    /** The share of the tolerance that settles how few wiggles the curve has. */
    private static final double WIDE = 0.99;

    /** The first of these that adds no wiggle is used instead, to stay nearer the data with rounder corners. */
    private static final double[] NARROWER = {0.25, 0.5, 0.75, 0.9};

    /** The shares that a monotone curve may go on to. */
    private static final double[] WIDER = {1 - 1e-4, 1 - 1e-8, 1 - 1e-12};

    /** How often single points are made knots, before all are. */
    private static final int MOST_ROUNDS = 4;

    @Override
    public String name() {
        return "taut";
    }

    @Override
    public String description() {
        return "for noisy data: the C2 curve with the fewest wiggles within a tolerance";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.TOLERANCE, Option.BOUNDS, Option.MONOTONE);
    }

    @Override
    public Set<End.Kind> ends() {
        return Set.of(End.Kind.AUTOMATIC, End.Kind.NATURAL);
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        Band band = Band.of(samples, options);
        TautString string = new TautString(band, WIDE);
        for (int j = 0; options.has(Option.MONOTONE) && string.extrema() > 0; j++) {
            if (j == WIDER.length) {
                throw notMonotone(samples, band);
            }
            string = new TautString(band, WIDER[j]);
        }
        return Fit.of(round(narrowest(band, string), band, family)).withDiagnostics(band.notes());
    }

    private static TautString narrowest(Band band, TautString wide) {
        for (double share : NARROWER) {
            TautString narrow = new TautString(band, share);
            if (narrow.extrema() <= wide.extrema() && narrow.inflections() <= wide.inflections()) {
                return narrow;
            }
        }
        return wide;
    }

    /** Only at a knot is a computed value exact. So pins are knots, as is any point that rounding puts outside. */
    private static Spline round(TautString string, Band band, Family family) {
        boolean[] knots = new boolean[band.samples.size()];
        for (int i = 0; i < knots.length; i++) {
            knots[i] = band.tolerances[i] == 0;
        }
        for (int round = 1; ; round++) {
            Band corners = corners(string, band, knots);
            Spline spline = GuardedScheme.fit(corners, family, End.NATURAL, End.NATURAL, false);
            double[] values = band.samples.x();
            spline.values(values, values);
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
    private static Band corners(TautString string, Band band, boolean[] knots) {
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
                    leeway[k] =
                            Math.min(leeway[k], Math.max((1 - string.share) * band.tolerances[i], Double.MIN_VALUE));
                }
            }
            tolerances[k] = band.tolerances[points[k]] == 0 ? 0 : leeway[k];
        }
        return band.select(points, all.stream().mapToDouble(Vertex::y).toArray(), tolerances, leeway);
    }

    /** Names the worst reversal, in the direction that comes nearer to being possible. */
    private static SampleException notMonotone(Samples samples, Band band) {
        Reversal fall = Reversal.worst(band.low, band.high, 1);
        Reversal rise = Reversal.worst(band.high, band.low, -1);
        boolean rising = fall.size() <= rise.size();
        Reversal worst = rising ? fall : rise;
        return new SampleException(Message.of(
                        "not-monotone",
                        "no %s curve fits: from %s (%s) to %s (%s) the data %s from %s to %s,"
                                + " which their tolerances do not cover",
                        rising ? "rising" : "falling",
                        Term.points(worst.from()),
                        Term.place(samples.x(worst.from())),
                        Term.points(worst.to()),
                        Term.place(samples.x(worst.to())),
                        rising ? "fall" : "rise",
                        samples.y(worst.from()),
                        samples.y(worst.to()))
                .remedy(
                        "give them more than %s each",
                        Math.abs(samples.y(worst.from()) / 2 - samples.y(worst.to()) / 2))
                .option("monotone"));
    }

    /** Two points, and half the distance by which their gates force a curve to go back. */
    private record Reversal(int from, int to, double size) {
        static Reversal worst(double[] near, double[] far, int direction) {
            Reversal worst = new Reversal(0, 1, Double.NEGATIVE_INFINITY);
            int furthest = 0;
            for (int i = 1; i < near.length; i++) {
                double size = direction * (near[furthest] / 2 - far[i] / 2);
                worst = size > worst.size() ? new Reversal(furthest, i, size) : worst;
                furthest = direction * near[i] >= direction * near[furthest] ? i : furthest;
            }
            return worst;
        }
    }
}
