package dev.batten.provider.hermite;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.hermite.CubicHermite;
import dev.batten.strategy.internal.hermite.TwoPoints;

/** Two points have no bend of their own, so the end conditions alone shape the curve. */
final class SingleInterval {
    private SingleInterval() {}

    static Spline fit(Family family, Chords chords, FitOptions options) {
        End left = options.leftEnd();
        End right = options.rightEnd();
        double chord = chords.slope(0);
        double m0 = chords.scaledCurvature(0, left.value());
        double m1 = chords.scaledCurvature(0, right.value());
        // Each end asks that its slope, less the chord's, be base - pull times that of the other end.
        double base0 = base(chords, left, -m0);
        double base1 = base(chords, right, m1);
        double determinant = 1 - pull(left) * pull(right);
        double u = determinant == 0 ? 0 : (base0 - pull(left) * base1) / determinant;
        double v = base1 - pull(right) * u;
        double d0 = slope(chords, left, chord + u);
        double d1 = slope(chords, right, chord + v);
        u = d0 - chord;
        v = d1 - chord;
        return TwoPoints.solve(
                family,
                chords,
                d0,
                d1,
                Edge.fixesCurvature(left.kind())
                        ? m0
                        : along(CubicHermite.leftCurvature(u, v), CubicHermite.firstBend(u, v)),
                Edge.fixesCurvature(right.kind())
                        ? m1
                        : along(CubicHermite.rightCurvature(u, v), CubicHermite.lastBend(u, v)));
    }

    private static double base(Chords chords, End end, double outwardCurvature) {
        return end.kind() == End.Kind.SLOPE ? chords.scaledSlope(end.value()) - chords.slope(0) : outwardCurvature / 4;
    }

    private static double pull(End end) {
        return end.kind() == End.Kind.SLOPE ? 0 : Edge.fixesCurvature(end.kind()) ? 0.5 : 1;
    }

    /** A slope that is ours to choose stays clear of zero, where a given curvature could turn the curve back. */
    private static double slope(Chords chords, End end, double proposal) {
        if (end.kind() == End.Kind.SLOPE) {
            return chords.scaledSlope(end.value());
        }
        return Scale.sign(proposal) == Scale.sign(chords.slope(0)) ? proposal : chords.slope(0) / 4;
    }

    private static double along(double curvature, int bend) {
        return Scale.sign(curvature) == bend ? curvature : 0;
    }
}
