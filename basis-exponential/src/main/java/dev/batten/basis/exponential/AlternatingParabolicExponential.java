package dev.batten.basis.exponential;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = g(t) exp(-p t), where g is two parabolas that meet at alpha. */
public final class AlternatingParabolicExponential extends DampedAlternating {
    public AlternatingParabolicExponential() {
        super(
                "alternating-parabolic-exponential",
                "Hermite form of parabolas times exp(-p t)",
                HermiteShape.PARABOLIC,
                Decay.INSTANCE);
    }
}
