package dev.batten.provider.family;

import dev.batten.family.Trait;
import dev.batten.internal.family.Alternating;
import dev.batten.internal.family.HermiteShape;
import java.util.Set;

/** The Hermite form whose F is two parabolas that meet at alpha/(1 + p). */
public final class AlternatingParabolicExtraKnots extends Alternating {
    public AlternatingParabolicExtraKnots() {
        super(
                "alternating-parabolic-extra-knots",
                "Hermite form of parabolas with extra knots",
                Set.of(Trait.POLYNOMIAL, Trait.COUPLED, Trait.USES_ALPHA));
    }

    @Override
    protected double hermite(int derivative, double t, double s, double p, double alpha) {
        return HermiteShape.PARABOLIC.at(derivative, t, s, alpha / (1 + p));
    }

    @Override
    public double[] breaks(double p, double q, double alpha) {
        return Breaks.inside(alpha / (1 + p), (q + alpha) / (1 + q));
    }
}
