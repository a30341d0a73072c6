package dev.batten.basis;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;

/** Makes splines for strategies that work with second derivatives. For coefficients, use {@link Basis#series}. */
public final class GeneralizedSplines {
    private GeneralizedSplines() {}

    /**
     * Joins the samples with one generalized cubic to an interval, as {@link Family} defines it, with the default
     * alpha. The value and the second derivative are continuous at the knots. The slope is continuous only if the
     * second derivatives solve the spline's tridiagonal system; that is not checked.
     *
     * @param family the family of the pieces
     * @param samples the knots, and the values there
     * @param secondDerivatives a finite S'' for each sample
     * @param leftTensions the tension at the left end of each interval, from 0 to 1e150
     * @param rightTensions likewise at its right end
     * @return the spline
     * @throws IllegalArgumentException if an array is not as described, or the curve overflows
     */
    public static Spline fromSecondDerivatives(
            Family family, Samples samples, double[] secondDerivatives, double[] leftTensions, double[] rightTensions) {
        Arguments.nonNull(family, "family");
        Arguments.nonNull(samples, "samples");
        Arguments.nonNull(secondDerivatives, "secondDerivatives");
        Arguments.nonNull(leftTensions, "leftTensions");
        Arguments.nonNull(rightTensions, "rightTensions");
        Checks.each("second derivative", secondDerivatives, samples.size(), Double::isFinite, "a finite number");
        Checks.tensions("left", leftTensions, samples.size() - 1);
        Checks.tensions("right", rightTensions, samples.size() - 1);
        Chords chords = new Chords(samples);
        PieceWriter out = new PieceWriter(family, chords.x(), chords.y(), Limits.NONE);
        for (int i = 0; i < chords.count(); i++) {
            out.generalized(
                    chords.slope(i),
                    chords.scaledCurvature(i, secondDerivatives[i]),
                    chords.scaledCurvature(i, secondDerivatives[i + 1]),
                    Bend.of(leftTensions[i], rightTensions[i]));
            out.closeInterval(chords.exponent());
        }
        return splineOf(out.finish());
    }
}
