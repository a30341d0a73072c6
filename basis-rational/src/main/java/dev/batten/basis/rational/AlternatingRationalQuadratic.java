package dev.batten.basis.rational;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = t s^2 / (1 + p t s). */
public final class AlternatingRationalQuadratic extends DampedAlternating {
    public AlternatingRationalQuadratic() {
        super(
                "alternating-rational-quadratic",
                "Hermite form of cubics over (1 + p t s)",
                HermiteShape.CUBIC,
                Denominator.QUADRATIC);
    }
}
