package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;

/** The centripetal rule. */
public final class Centripetal implements Parametrization {
    @Override
    public String name() {
        return "centripetal";
    }

    @Override
    public String description() {
        return "steps as the square roots of the distances; a safe choice on any data";
    }

    @Override
    public double[] steps(Points points) {
        return Parametrizations.power(0.5).steps(points);
    }

    @Override
    public String toString() {
        return name();
    }
}
