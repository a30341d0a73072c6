package dev.batten.param.internal;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.MomentSystem;
import dev.batten.strategy.internal.tension.Moments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The spline through a polygon whose tensions all coordinates share, so that the axes play no part. */
public final class TensionCurve {
    /** The condition at open ends and corners. */
    public enum Ends {
        /** S'' is the same at both knots of the end interval, or less at the end itself under tension. */
        RUN_OUT,
        /** S' is that of the parabola through three points, as in Kvasov's report. */
        PARABOLA
    }

    /** Above this tension an end that runs out tends to a natural one. */
    private static final double FADING = 4;

    private final Polygon polygon;
    private final double[] knots;
    private final List<SmoothRun> sections;
    private final Family family;
    private final int shift;
    private final double[] widths;
    private final Vec[] chords;

    /** Prepares for any number of solutions. It keeps the array of knots. */
    public TensionCurve(Polygon polygon, double[] knots, int[] corners, Family family) {
        this.polygon = polygon;
        this.knots = knots;
        this.family = family;
        sections = SmoothRun.split(polygon, corners);
        int n = polygon.edges();
        shift = -Scale.gapExponent(knots[0], knots[n]);
        widths = new double[n];
        Arrays.setAll(widths, i -> Scale.gap(knots[i], knots[i + 1], shift));
        chords = new Vec[n];
        Arrays.setAll(chords, i -> polygon.edge(i).times(1 / widths[i]));
    }

    /** Gives the coordinates for given tensions. */
    public List<Spline> splines(Bend[] bends, Ends ends) {
        return splines(solve(bends, ends));
    }

    List<Spline> splines(Arc[] arcs) {
        List<Spline> splines = new ArrayList<>();
        for (int axis = 0; axis < polygon.dimension(); axis++) {
            PieceWriter out = new PieceWriter(family, knots, polygon.knotValues(axis), Limits.NONE);
            for (Arc arc : arcs) {
                out.generalized(
                        arc.chord().get(axis), arc.start().get(axis), arc.end().get(axis), arc.bend());
                out.closeInterval(polygon.exponent() + shift);
            }
            splines.add(splineOf(out.finish()));
        }
        return splines;
    }

    Arc[] solve(Bend[] bends, Ends ends) {
        Arc[] arcs = new Arc[bends.length];
        for (SmoothRun section : sections) {
            int[] own =
                    IntStream.range(0, section.count()).map(section::interval).toArray();
            if (own.length == 1) {
                arcs[own[0]] = new Arc(family, bends[own[0]], chords[own[0]], Vec.ZERO, Vec.ZERO);
                continue;
            }
            Function<double[], Moments> solver = solver(
                    Arrays.stream(own).mapToDouble(i -> widths[i]).toArray(),
                    Arrays.stream(own).mapToObj(i -> bends[i]).toArray(Bend[]::new),
                    section.periodic(),
                    ends);
            Moments[] moments = new Moments[polygon.dimension()];
            Arrays.setAll(
                    moments,
                    axis -> solver.apply(Arrays.stream(own)
                            .mapToDouble(i -> chords[i].get(axis))
                            .toArray()));
            for (int k = 0; k < own.length; k++) {
                int local = k;
                arcs[own[k]] = new Arc(
                        family,
                        bends[own[k]],
                        chords[own[k]],
                        Vec.of(moments.length, axis -> moments[axis].start(local)),
                        Vec.of(moments.length, axis -> moments[axis].end(local)));
            }
        }
        return arcs;
    }

    /** Factors one section's system, and gives the way from a coordinate's chord slopes to its moments. */
    private Function<double[], Moments> solver(double[] h, Bend[] bends, boolean periodic, Ends ends) {
        End.Kind kind =
                periodic ? End.Kind.PERIODIC : ends == Ends.PARABOLA ? End.Kind.SLOPE : End.Kind.SECOND_DERIVATIVE;
        MomentSystem system = new MomentSystem(h, family, bends, kind, kind);
        int last = h.length - 1;
        if (periodic) {
            return slopes -> system.solve(slopes, 0, 0);
        }
        if (ends == Ends.PARABOLA) {
            return slopes -> system.solve(slopes, parabola(h, slopes, 0, 1), parabola(h, slopes, last, last - 1));
        }
        // The solution is linear in the two end moments, so two equations give those that run out.
        double left = runOut(bends[0].p(), bends[0].leftMass(family), bends[0].rightMass(family));
        double right = runOut(bends[last].q(), bends[last].rightMass(family), bends[last].leftMass(family));
        Moments byLeft = system.solve(new double[h.length], 1, 0);
        Moments byRight = system.solve(new double[h.length], 0, 1);
        double a = 1 - left * byLeft.end(0);
        double b = -left * byRight.end(0);
        double c = -right * byLeft.start(last);
        double d = 1 - right * byRight.start(last);
        double determinant = a * d - b * c;
        return slopes -> {
            Moments natural = system.solve(slopes, 0, 0);
            double e = left * natural.end(0);
            double f = right * natural.start(last);
            return system.solve(slopes, (e * d - b * f) / determinant, (a * f - e * c) / determinant);
        };
    }

    /**
     * Gives S'' at an end as a share of that at the next knot. Under high tension it must fade: an end that copied the
     * next knot's change of velocity could run backwards, however tight the interval.
     */
    private static double runOut(double tension, double outerMass, double innerMass) {
        return Math.min(1, innerMass / outerMass) / Math.max(1, tension / FADING);
    }

    private static double parabola(double[] h, double[] slopes, int outer, int inner) {
        return slopes[outer] + (slopes[outer] - slopes[inner]) * (h[outer] / (h[outer] + h[inner]));
    }
}
