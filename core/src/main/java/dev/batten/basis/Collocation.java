package dev.batten.basis;

import dev.batten.family.Trait;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.solver.BandMatrix;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Coefficients from a function's values. Kvasov, "Local bases for generalized cubic splines", sections 6 and 8. */
final class Collocation {
    /** A system that magnifies its right-hand side beyond this leaves fewer than three digits. */
    private static final double GREATEST_GAIN = 1e-3 / Scale.EPS;

    private Collocation() {}

    /** (8.3): c = f - ((b h^2)[j-1] D[j] - (a h^2)[j] D[j-1]) / u at knot j, where D is a chord's slope. */
    static double[] threePoint(KnotMesh mesh, DoubleUnaryOperator function, DoubleUnaryOperator derivative) {
        double[] x = mesh.knots;
        double[] f = new double[x.length];
        for (int j = 1; j + 1 < x.length; j++) {
            f[j] = function.applyAsDouble(x[j]);
        }
        double[] coefficients = new double[mesh.size(3)];
        for (int j = 2; j + 2 < x.length; j++) {
            double left = mesh.h(j - 1);
            double right = mesh.h(j);
            double correction = 0;
            if (left > 0) {
                double slope = right > 0 ? (f[j + 1] - f[j]) / right : derivative.applyAsDouble(x[j]);
                correction -= mesh.bends[j - 1].rightMoment(mesh.family) * (left / mesh.u(j)) * left * slope;
            }
            if (right > 0) {
                double slope = left > 0 ? (f[j] - f[j - 1]) / left : derivative.applyAsDouble(x[j]);
                correction += mesh.bends[j].leftMoment(mesh.family) * (right / mesh.u(j)) * right * slope;
            }
            coefficients[j - 2] = f[j] + correction;
        }
        return coefficients;
    }

    static double[] collocate(KnotMesh mesh, Samples samples) {
        Checks.domain(mesh);
        int n = mesh.size(3);
        Checks.count("site", samples.size(), n);
        boolean positive = mesh.family.traits().contains(Trait.SHAPE_PRESERVING);
        BandMatrix matrix = BandMatrix.banded(n, 3, 3);
        BandMatrix transpose = BandMatrix.banded(n, 3, 3);
        for (int j = 0; j < n; j++) {
            double x = samples.x(j);
            if (x < mesh.start || x > mesh.end) {
                throw new SampleException(
                        "site %s, x = %s, is outside the domain [%s, %s]; move it inside"
                                .formatted(j, x, mesh.start, mesh.end),
                        j);
            }
            int i = mesh.interval(x, mesh.end);
            double[] row = mesh.splines(3, 0, i, x);
            if (j < i - 3 || j > i || (positive && row[j - i + 3] == 0)) {
                throw singular(mesh, samples, j, "its own GB-spline vanishes there");
            }
            for (int k = 0; k < 4; k++) {
                matrix.add(j, i - 3 + k, row[k]);
                transpose.add(i - 3 + k, j, row[k]);
            }
        }
        refuseDependentSites(mesh, samples, transpose);
        return matrix.factor().solve(samples.y());
    }

    /**
     * One step of inverse iteration on the transpose. It estimates the norm of the inverse, and its largest entry is
     * at the site whose equation follows most nearly from the others.
     */
    private static void refuseDependentSites(KnotMesh mesh, Samples samples, BandMatrix transpose) {
        int n = samples.size();
        BandMatrix.Factors factors;
        try {
            factors = transpose.factor();
        } catch (ArithmeticException zeroPivot) {
            // A shift the size of rounding lets the factors show where the fault lies.
            for (int j = 0; j < n; j++) {
                transpose.add(j, j, 4 * Scale.EPS);
            }
            factors = transpose.factor();
        }
        double[] gains = factors.solve(new SplittableRandom(0).doubles(n, -1, 1).toArray());
        int worst = 0;
        for (int j = 1; j < n; j++) {
            worst = Double.compare(Math.abs(gains[j]), Math.abs(gains[worst])) > 0 ? j : worst;
        }
        if (!(Math.abs(gains[worst]) <= GREATEST_GAIN)) {
            throw singular(mesh, samples, worst, "its value follows from those at its neighbours, to rounding");
        }
    }

    private static SampleException singular(KnotMesh mesh, Samples samples, int j, String reason) {
        return new SampleException(
                "site %s, x = %s, makes the system singular: %s; move the sites towards the averaged knots, here %s"
                        .formatted(j, samples.x(j), reason, mesh.knots[j + 2] + mesh.o(j + 2)),
                j);
    }
}
