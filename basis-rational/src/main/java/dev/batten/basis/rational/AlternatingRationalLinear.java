package dev.batten.basis.rational;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = t s^2 / (1 + p t). */
public final class AlternatingRationalLinear extends DampedAlternating {
    public AlternatingRationalLinear() {
        super(
                "alternating-rational-linear",
                "Hermite form of cubics over (1 + p t)",
                HermiteShape.CUBIC,
                Denominator.LINEAR);
    }
}
