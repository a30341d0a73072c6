package dev.batten.nurbs.internal.weights;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import dev.batten.param.internal.bspline.Cubics;
import dev.batten.param.internal.bspline.KnotVector;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * Seeks weights under which a plane interpolant changes its sense of turning no more often than its points do.
 *
 * <p>The curvature has the sign of det(H, H', H'') for the homogeneous spline H, which is a cubic on each span. Its
 * shortfall from a small margin is driven to zero by Levenberg-Marquardt steps in the logarithms of the weights. A
 * weight's influence dies away within a few spans, so the Jacobian is taken as banded and a step takes linear time.
 */
public final class Inflections {
    public static final int MAX_POINTS = 5000;

    private static final int MAX_STEPS = 60;
    private static final int SAMPLES = 12;
    private static final int REACH = 8;
    private static final double MARGIN = 0.03;
    private static final double NUDGE = 1e-6;

    /** No weight changes by more than e to this power. */
    private static final double MAX_LOG = 3;

    /** Turns below this angle count as straight. */
    private static final double STRAIGHT = 1e-10;

    private final Interpolant interpolant;
    private final CubicSystem system;
    private final KnotVector knots;
    private final double floorShare;
    private final int spans;
    private final double[] chords;

    /** The sine of half the polygon's turn at each point; an open end repeats its neighbour's. */
    private final double[] turns;

    public Inflections(Interpolant interpolant, double floorShare) {
        this.interpolant = interpolant;
        this.floorShare = floorShare;
        system = interpolant.system;
        knots = system.knots();
        int size = system.size;
        spans = system.sites.length - 1;
        chords = new double[spans];
        double[][] unit = new double[spans][];
        for (int i = 0; i < spans; i++) {
            double dx = interpolant.offsets[0][(i + 1) % size] - interpolant.offsets[0][i];
            double dy = interpolant.offsets[1][(i + 1) % size] - interpolant.offsets[1][i];
            chords[i] = Math.hypot(dx, dy);
            unit[i] = new double[] {dx / chords[i], dy / chords[i]};
        }
        turns = new double[size];
        for (int i = 0; i < size && size > 2; i++) {
            int at = system.closed ? i : Math.min(Math.max(i, 1), size - 2);
            double[] a = unit[Math.floorMod(at - 1, spans)];
            double[] b = unit[at];
            double turn = Math.sin(Math.atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]) / 2);
            turns[i] = Math.abs(turn) < STRAIGHT ? 0 : turn;
        }
    }

    /** Counts the curve's inflections beyond those of its points. */
    public int unwanted(Weighting weighting) {
        DoubleStream.Builder values = DoubleStream.builder();
        for (double[] bend : bends(weighting)) {
            // A cubic is monotone between the roots of its derivative, so these places show every change of sign.
            double a = bend[3] - 3 * bend[2] + 3 * bend[1] - bend[0];
            double b = bend[2] - 2 * bend[1] + bend[0];
            double c = bend[1] - bend[0];
            double q = -(b + Math.copySign(Math.sqrt(Math.max(0, b * b - a * c)), b));
            DoubleStream.of(0, q / a, c / q, 1)
                    .filter(t -> t >= 0 && t <= 1)
                    .sorted()
                    .forEach(t -> values.add(Cubics.value(bend, t)));
        }
        return Math.max(0, signChanges(values.build().toArray()) - signChanges(turns));
    }

    private int signChanges(double[] values) {
        double[] clear =
                Arrays.stream(values).filter(x -> Math.abs(x) >= STRAIGHT).toArray();
        int changes = 0;
        for (int i = system.closed ? 0 : 1; i < clear.length; i++) {
            changes += Scale.sign(clear[i]) == Scale.sign(clear[Math.floorMod(i - 1, clear.length)]) ? 0 : 1;
        }
        return changes;
    }

    /** Gives weights near the given ones that reach the floor and leave no unwanted inflection, if it finds any. */
    public Optional<Weighting> remove(Weighting given) {
        double[] logs = new double[system.size];
        double[] shortfall = shortfall(scaled(given, logs));
        double damping = 1;
        for (int step = 0; step < MAX_STEPS; step++) {
            Row[] jacobian = jacobian(given, logs, shortfall);
            double cost = cost(shortfall);
            do {
                if (damping > 1e8) {
                    return Optional.empty();
                }
                double[] next = next(jacobian, shortfall, logs, damping);
                Weighting trial = scaled(given, next);
                double[] after = shortfall(trial);
                if (trial.least() >= floorShare * Coefficients.min(trial.assigned) && unwanted(trial) == 0) {
                    return Optional.of(trial);
                }
                if (cost(after) < cost) {
                    logs = next;
                    shortfall = after;
                    damping = Math.max(damping / 4, 1e-6);
                } else {
                    damping *= 4;
                }
            } while (cost(shortfall) >= cost);
        }
        return Optional.empty();
    }

    private double[] next(Row[] jacobian, double[] shortfall, double[] logs, double damping) {
        int band = 2 * REACH;
        BandMatrix normal =
                system.closed ? BandMatrix.cyclic(logs.length, band, band) : BandMatrix.banded(logs.length, band, band);
        double[] descent = new double[logs.length];
        for (int r = 0; r < jacobian.length; r++) {
            if (shortfall[r] > 0) {
                jacobian[r].addSquareTo(normal, 1);
                jacobian[r].addTo(descent, -shortfall[r]);
            }
        }
        for (int i = 0; i < logs.length; i++) {
            normal.add(i, i, damping);
        }
        double[] next = normal.factor().solve(descent);
        Arrays.setAll(next, i -> Scale.clamp(logs[i] + next[i], -MAX_LOG, MAX_LOG));
        return next;
    }

    /** Differences all weights of one colour at once; those of a colour are too far apart to share a row. */
    private Row[] jacobian(Weighting given, double[] logs, double[] shortfall) {
        int size = logs.length;
        int width = Math.min(size, 2 * REACH);
        int whole = size / width * width;
        int[] colours = new int[size];
        Arrays.setAll(colours, i -> i < whole ? i % width : width + i - whole);
        double[][] nudged = new double[width + size - whole][];
        for (int colour = 0; colour < nudged.length; colour++) {
            double[] moved = logs.clone();
            for (int i = 0; i < size; i++) {
                moved[i] += colours[i] == colour ? NUDGE : 0;
            }
            nudged[colour] = shortfall(scaled(given, moved));
        }
        Row[] rows = new Row[shortfall.length];
        for (int r = 0; r < rows.length; r++) {
            int first = r / (SAMPLES + 2) + 1 - width / 2;
            first = system.closed ? first : Math.min(Math.max(first, 0), size - width);
            double[] entries = new double[shortfall[r] > 0 ? width : 0];
            for (int j = 0; j < entries.length; j++) {
                entries[j] = (nudged[colours[Math.floorMod(first + j, size)]][r] - shortfall[r]) / NUDGE;
            }
            rows[r] = new Row(first, entries);
        }
        return rows;
    }

    private Weighting scaled(Weighting given, double[] logs) {
        double[] w = new double[logs.length];
        Arrays.setAll(w, i -> given.assigned[i] * Math.exp(logs[i]));
        return new Weighting(system, w);
    }

    /** Gives, for each span, by how much its sampled bends and its two middle weights fall short. */
    private double[] shortfall(Weighting weighting) {
        double[][] bends = bends(weighting);
        double[] shortfall = new double[spans * (SAMPLES + 2)];
        for (int i = 0; i < spans; i++) {
            int next = (i + 1) % system.size;
            boolean oneSense = Scale.sign(turns[i]) * Scale.sign(turns[next]) >= 0;
            double left = Math.abs(turns[i]);
            double right = Math.abs(turns[next]);
            for (int j = 0; j < SAMPLES; j++) {
                double t = j / (SAMPLES - 1.0);
                // Where the points inflect, only the ends of the span have a sense to keep.
                double sense = oneSense ? turns[i] + turns[next] : j == 0 ? turns[i] : t == 1 ? turns[next] : 0;
                double bend = Scale.sign(sense) * Cubics.value(bends[i], t);
                shortfall[i * (SAMPLES + 2) + j] =
                        sense == 0 ? 0 : Math.max(0, MARGIN * Math.min(left, right) - bend) / Math.sqrt(left + right);
            }
            double least = Math.min(weighting.assigned[i], weighting.assigned[next]);
            for (int j = 0; j < 2; j++) {
                shortfall[i * (SAMPLES + 2) + SAMPLES + j] =
                        Math.max(0, 1.25 * floorShare - weighting.rational[i + 1 + j] / least);
            }
        }
        return shortfall;
    }

    /** Gives det(H, H', H'') on each span in Bernstein form, in units of the span's chord and weights. */
    private double[][] bends(Weighting weighting) {
        double[] xs = interpolant.numerator(weighting, 0);
        double[] ys = interpolant.numerator(weighting, 1);
        double[][] bends = new double[spans][];
        for (int i = 0; i < spans; i++) {
            double[] x = knots.bezier(xs, i + 3);
            double[] y = knots.bezier(ys, i + 3);
            double[] w = knots.bezier(weighting.rational, i + 3);
            double mean = (weighting.assigned[i] + weighting.assigned[(i + 1) % system.size]) / 2;
            for (int j = 0; j < 4; j++) {
                x[j] = (x[j] - w[j] * interpolant.offsets[0][i]) / chords[i] / mean;
                y[j] = (y[j] - w[j] * interpolant.offsets[1][i]) / chords[i] / mean;
                w[j] /= mean;
            }
            bends[i] = new double[] {
                18 * minor(x, y, w, 0, 1, 2),
                6 * minor(x, y, w, 0, 1, 3),
                6 * minor(x, y, w, 0, 2, 3),
                18 * minor(x, y, w, 1, 2, 3)
            };
        }
        return bends;
    }

    private static double minor(double[] x, double[] y, double[] w, int i, int j, int k) {
        return w[i] * (x[j] * y[k] - x[k] * y[j])
                - w[j] * (x[i] * y[k] - x[k] * y[i])
                + w[k] * (x[i] * y[j] - x[j] * y[i]);
    }

    private static double cost(double[] shortfall) {
        return Arrays.stream(shortfall).map(x -> x * x).sum();
    }
}
