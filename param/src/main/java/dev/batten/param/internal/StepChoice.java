package dev.batten.param.internal;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Bend;
import java.util.Arrays;
import java.util.List;

/**
 * The best of three sets of steps for a polygon: centripetal, chord, and chord at unit covariance. It has the least
 * product of two figures, since each alone is fooled by some class of shapes. One is how badly each point is predicted
 * by its neighbours, and the other is how lumpy the plain cubic spline is. Neither looks across a corner.
 *
 * @param steps the steps chosen
 * @param isClearlyBetter whether they beat centripetal steps by far, in the product or in lumpiness alone
 *
 * <p>The first is the sum of the squared offsets of each point across the cubic through its four neighbours, and the
 * second the total variation of the cube root of the spline's curvature. For unit covariance, no direction counts as
 * thinner than 1% of the widest.
 */
@SuppressWarnings("ArrayRecordComponent")
public record StepChoice(double[] steps, boolean isClearlyBetter) {
    /** No direction is taken to spread less than this share of the widest. */
    private static final double THINNEST = 0.01;

    /** A later candidate must win by more than rounding could. */
    private static final double TIE = 1 + 1e-6;

    /** Nine in ten unevenly sampled ellipses gain this factor, and about one in a hundred random walks. */
    private static final double CLEARLY = 8;

    private static final int[] NEIGHBOURS = {-2, -1, 1, 2};
    private static final int PROBES = 8;

    private record Score(double misses, double lumpiness) {
        double product() {
            return misses * lumpiness;
        }
    }

    /** Chooses. The steps stay centripetal where no five points lie between corners, or all lie in line. */
    public static StepChoice of(Polygon polygon, int[] corners) {
        double[] chords = polygon.lengths();
        double[] centripetal = Arrays.stream(chords).map(Math::sqrt).toArray();
        StepChoice best = new StepChoice(centripetal, false);
        Score plain = score(polygon, corners, centripetal);
        double least = plain.product();
        if (least == 0) {
            return best;
        }
        double[] whitened =
                Whitening.of(polygon, spread -> Math.max(spread, THINNEST)).lengths();
        for (double[] steps : List.of(chords, whitened)) {
            Score score = score(polygon, corners, steps);
            if (TIE * score.product() < least) {
                least = score.product();
                best = new StepChoice(
                        steps, CLEARLY * least < plain.product() || CLEARLY * score.lumpiness < plain.lumpiness);
            }
        }
        return best;
    }

    private static Score score(Polygon polygon, int[] corners, double[] steps) {
        double total = Arrays.stream(steps).sum();
        double[] knots = new double[steps.length + 1];
        for (int i = 0; i < steps.length; i++) {
            knots[i + 1] = knots[i] + steps[i] / total;
            if (!(knots[i + 1] - knots[i] > Math.ulp(2.0))) {
                return new Score(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
            }
        }
        List<SmoothRun> runs = SmoothRun.split(polygon, corners);
        double misses =
                runs.stream().mapToDouble(run -> misses(polygon, run, steps)).sum();
        if (misses <= polygon.points() * Polygon.NEGLIGIBLE * Polygon.NEGLIGIBLE) {
            return new Score(0, 0);
        }
        Bend[] bends = new Bend[steps.length];
        Arrays.fill(bends, Bend.of(0, 0));
        Family cubic = Catalog.installed().families().named("cubic");
        Arc[] arcs = new TensionCurve(polygon, knots, corners, cubic).solve(bends, TensionCurve.Ends.RUN_OUT);
        return new Score(
                misses,
                runs.stream().mapToDouble(run -> lumpiness(polygon, run, arcs)).sum());
    }

    /** Sums the squares of each point's offset across the cubic through its four neighbours, in Lagrange's form. */
    private static double misses(Polygon polygon, SmoothRun run, double[] steps) {
        int n = steps.length;
        int margin = run.periodic() && n > NEIGHBOURS.length ? 0 : 2;
        double sum = 0;
        for (int k = margin; k < run.count() - margin / 2 && polygon.points() > NEIGHBOURS.length; k++) {
            int i = run.interval(k);
            double before = steps[(i + n - 1) % n];
            double[] t = {-before - steps[(i + n - 2) % n], -before, steps[i], steps[i] + steps[(i + 1) % n]};
            Vec miss = Vec.ZERO;
            Vec tangent = Vec.ZERO;
            for (int a = 0; a < t.length; a++) {
                double basis = 1;
                double rate = 0;
                for (int b = 0; b < t.length; b++) {
                    if (b != a) {
                        basis *= t[b] / (t[b] - t[a]);
                        rate -= 1 / t[b];
                    }
                }
                Vec term = polygon.between(i, Math.floorMod(i + NEIGHBOURS[a], polygon.points()))
                        .times(basis);
                miss = miss.plus(term);
                tangent = tangent.plus(term.times(rate));
            }
            Vec across = miss.cross(tangent.unit());
            sum += across.dot(across);
        }
        return sum;
    }

    /** Gives the total variation of the cube root of the curvature. As a vector along the binormal, it has a sign. */
    private static double lumpiness(Polygon polygon, SmoothRun run, Arc[] arcs) {
        double sum = 0;
        Vec last = Vec.ZERO;
        for (int k = 0; k < run.count(); k++) {
            int i = run.interval(k);
            double width = polygon.edge(i).norm() / arcs[i].chord().norm();
            for (int probe = k == 0 ? 0 : 1; probe <= PROBES; probe++) {
                double t = (double) probe / PROBES;
                Vec velocity = arcs[i].velocity(t, 1 - t);
                Vec turn = velocity.cross(arcs[i].acceleration(t, 1 - t)).over(width);
                Vec root =
                        turn.norm() == 0 ? Vec.ZERO : turn.unit().times(StrictMath.cbrt(turn.norm()) / velocity.norm());
                sum += k + probe == 0 ? 0 : root.distance(last);
                last = root;
            }
        }
        return sum;
    }
}
