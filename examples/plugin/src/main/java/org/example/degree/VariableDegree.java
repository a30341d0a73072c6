package org.example.degree;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.Set;

/** Pieces whose degree rises with the tension: phi = (1 - t)^(3 + p) / ((2 + p)(3 + p)). */
public final class VariableDegree implements Family {
    @Override
    public String name() {
        return "variable-degree";
    }

    @Override
    public String description() {
        return "powers of degree 3 + p";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
    }

    @Override
    public double phi(int derivative, double t, double s, double p) {
        // Math.pow(s, 1 + p) would multiply the rounding error of s by p. Near s = 1 only t has the digits.
        double second = Math.exp((1 + p) * (t < 0.5 ? Math.log1p(-t) : Math.log(s)));
        return switch (derivative) {
            case 0 -> second * s * s / (2 + p) / (3 + p);
            case 1 -> -second * s / (2 + p);
            default -> second;
        };
    }
}
