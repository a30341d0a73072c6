package dev.batten.basis.rational;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = g(t) / (1 + p t), where g is two parabolas that meet at alpha. */
public final class AlternatingParabolicRationalLinear extends DampedAlternating {
    public AlternatingParabolicRationalLinear() {
        super(
                "alternating-parabolic-rational-linear",
                "Hermite form of parabolas over (1 + p t)",
                HermiteShape.PARABOLIC,
                Denominator.LINEAR);
    }
}
