package dev.batten.surface.internal.net;

import dev.batten.Splines;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.spline.SampleException;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Carries one control point from section to section, by the strategy {@code monotone} in each coordinate. */
final class Carry {
    private Carry() {}

    /**
     * The condition at one end.
     *
     * @param kind automatic, a slope or a second derivative
     * @param value the derivative
     */
    record Terminal(End.Kind kind, Vec value) {
        static final Terminal FREE = new Terminal(End.Kind.AUTOMATIC, Vec.ZERO);

        End end(int axis) {
            return switch (kind) {
                case SLOPE -> End.slope(value.get(axis));
                case SECOND_DERIVATIVE -> End.secondDerivative(value.get(axis));
                default -> End.AUTOMATIC;
            };
        }

        /** Puts the given derivative in the place of a jet's own. */
        Jet imposed(Jet jet) {
            return new Jet(
                    kind == End.Kind.SLOPE ? value : jet.slope(),
                    kind == End.Kind.SECOND_DERIVATIVE ? value : jet.bend());
        }
    }

    /** Gives the derivatives at each station, with free ends and no peak rounded. */
    static Jet[] of(double[] w, Vec[] points) {
        return of(w, points, Terminal.FREE, Terminal.FREE, 0);
    }

    /**
     * Gives the derivatives at each station.
     *
     * @param slack how far the rounding of a peak may move a coefficient
     */
    static Jet[] of(double[] w, Vec[] points, Terminal first, Terminal last, double slack) {
        double[][] d = new double[3][];
        double[][] m = new double[3][];
        for (int axis = 0; axis < 3; axis++) {
            int k = axis;
            double[] y = Arrays.stream(points).mapToDouble(p -> p.get(k)).toArray();
            Spline spline = spline(w, y, first.end(axis), last.end(axis));
            d[axis] = Arrays.stream(w).map(spline::derivative).toArray();
            m[axis] = Arrays.stream(w).map(spline::secondDerivative).toArray();
            for (int i = 2; i < w.length - 2 && slack > 0; i++) {
                round(w, y, d[axis], m[axis], i, slack);
            }
        }
        return IntStream.range(0, w.length)
                .mapToObj(i -> new Jet(Vec.of(3, axis -> d[axis][i]), Vec.of(3, axis -> m[axis][i])))
                .toArray(Jet[]::new);
    }

    /** Leaves out an end that no monotone curve can have. It is imposed later, on its own interval alone. */
    private static Spline spline(double[] w, double[] y, End first, End last) {
        if (first.equals(End.AUTOMATIC) && last.equals(End.AUTOMATIC)) {
            return Splines.monotone(w, y);
        }
        End[][] tries = {{first, last}, {first, End.AUTOMATIC}, {End.AUTOMATIC, last}};
        for (End[] ends : tries) {
            try {
                return Splines.monotone(w, y, FitOptions.DEFAULTS.withEnds(ends[0], ends[1]));
            } catch (SampleException e) {
                if (!e.diagnostic().code().equals("end-against-data")) {
                    throw e;
                }
            }
        }
        return Splines.monotone(w, y);
    }

    /**
     * A monotone curve flattens every peak at a station. Where five stations bend round evenly the peak is meant to be
     * round, so this moves the derivatives towards those of the quartic through them.
     */
    private static void round(double[] w, double[] y, double[] d, double[] m, int i, double slack) {
        double[] table = Arrays.copyOfRange(y, i - 2, i + 3);
        double even = 0;
        double slope = 0;
        double bend = 0;
        // Newton's form: the product of the gaps so far, and its two derivatives.
        double[] product = {1, 0, 0};
        for (int order = 1; order <= 4; order++) {
            for (int k = 0; k + order <= 4; k++) {
                table[k] = (table[k + 1] - table[k]) / (w[i - 2 + k + order] - w[i - 2 + k]);
            }
            if (order == 2) {
                double least = Math.abs(Scale.median(Scale.median(table[0], table[1], 0), table[2], 0));
                even = least == 0 ? 0 : least / Coefficients.maxAbs(new double[] {table[0], table[1], table[2]});
            }
            double gap = w[i] - w[i - 3 + order];
            product = new double[] {product[0] * gap, product[1] * gap + product[0], product[2] * gap + 2 * product[1]};
            slope += table[0] * product[1];
            bend += table[0] * product[2];
        }
        Jet change = new Jet(new Vec(slope - d[i], 0, 0), new Vec(bend - m[i], 0, 0));
        double move = 0;
        for (int row = 0; row < 3; row++) {
            move = Math.max(move, change.row(Vec.ZERO, w, i, row).norm());
        }
        double share = Math.min(4 * even - 1, Math.min(1, slack / move));
        if (share > 0) {
            d[i] += share * change.slope().x();
            m[i] += share * change.bend().x();
        }
    }
}
