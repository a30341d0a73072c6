package dev.batten.basis.rational;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = g(t) / (1 + p t s), where g is two parabolas that meet at alpha. */
public final class AlternatingParabolicRationalQuadratic extends DampedAlternating {
    public AlternatingParabolicRationalQuadratic() {
        super(
                "alternating-parabolic-rational-quadratic",
                "Hermite form of parabolas over (1 + p t s)",
                HermiteShape.PARABOLIC,
                Denominator.QUADRATIC);
    }
}
