package dev.batten.basis.exponential;

import dev.batten.internal.family.DampedAlternating;
import dev.batten.internal.family.HermiteShape;

/** The Hermite form F = t s^2 exp(-p t). */
public final class AlternatingExponential extends DampedAlternating {
    public AlternatingExponential() {
        super("alternating-exponential", "Hermite form of cubics times exp(-p t)", HermiteShape.CUBIC, Decay.INSTANCE);
    }
}
