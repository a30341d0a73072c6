package dev.batten.param.internal.bspline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Rewrites piecewise cubics as B-splines. A coefficient is the blossom, at its three inner knots, of any piece under
 * it; the wider inner one is taken, so that a thin piece never magnifies rounding. The result is compared with every
 * piece, and where it strays by more than rounding the knots are repeated, until at three each it is a plain copy.
 */
final class Transcription {
    private static final int MAX_ROUNDS = 8;

    private final double[] mesh;
    private final int[] repeats;

    private Cubics cubics;

    /** For each spline, a bound on its distance from the result. */
    public final double[] deviations;

    public Transcription(double[] mesh, List<Patchwork> splines, int[] multiplicities) {
        this.mesh = mesh;
        repeats = multiplicities.clone();
        deviations = new double[splines.size()];
        cubics = transcribe(splines);
        for (int round = 0; tighten(splines) && round <= MAX_ROUNDS; round++) {
            if (round == MAX_ROUNDS) {
                Arrays.fill(repeats, 1, mesh.length - 1, 3);
            }
            cubics = transcribe(splines);
        }
    }

    /** Gives the result. */
    public Cubics cubics() {
        return cubics;
    }

    private Cubics transcribe(List<Patchwork> splines) {
        // For each knot, the cell that starts there.
        int[] cells = IntStream.range(0, mesh.length)
                .flatMap(j -> IntStream.range(0, repeats[j]).map(copy -> j))
                .toArray();
        KnotVector knots =
                new KnotVector(3, Arrays.stream(cells).mapToDouble(j -> mesh[j]).toArray());
        double[] t = knots.t;
        double[][] coefficients = new double[splines.size()][knots.count];
        for (int i = 0; i < knots.count; i++) {
            // An inner span that is at least half of both keeps the blossom's arguments close to it.
            int widest = t[i + 2] - t[i + 1] >= t[i + 3] - t[i + 2] ? i + 1 : i + 2;
            if (t[i + 1] == t[i + 3]) {
                widest = t[i] < t[i + 1] ? i : i + 3;
            }
            int cell = cells[widest];
            for (int k = 0; k < coefficients.length; k++) {
                double[] b = splines.get(k).bezier(cell);
                for (int r = 3; r >= 1; r--) {
                    double share = (t[i + r] - mesh[cell]) / (mesh[cell + 1] - mesh[cell]);
                    for (int j = 0; j < r; j++) {
                        b[j] = KnotVector.mix(b[j], b[j + 1], share);
                    }
                }
                coefficients[k][i] = b[0];
            }
        }
        return new Cubics(knots, coefficients);
    }

    /** Measures the deviations, repeats the knots of each cell that strays, and tells whether it repeated any. */
    private boolean tighten(List<Patchwork> splines) {
        int[] before = repeats.clone();
        int[] spans = cubics.knots.spans();
        Arrays.fill(deviations, 0);
        for (int k = 0; k < deviations.length; k++) {
            for (int cell = 0; cell < spans.length; cell++) {
                double[] wanted = splines.get(k).bezier(cell);
                double[] made = cubics.knots.bezier(cubics.coefficients[k], spans[cell]);
                double distance = DoubleStream.of(
                                made[0] - wanted[0], made[1] - wanted[1], made[2] - wanted[2], made[3] - wanted[3])
                        .map(Math::abs)
                        .reduce(0, Math::max);
                double rounding = splines.get(k).rounding(cell);
                deviations[k] = Math.max(deviations[k], distance + rounding);
                if (distance > rounding) {
                    for (int j = cell; j <= cell + 1; j++) {
                        repeats[j] = before[j] < 3 ? before[j] + 1 : before[j];
                    }
                }
            }
        }
        return !Arrays.equals(before, repeats);
    }
}
