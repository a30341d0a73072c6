package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;

/** Equal steps. */
public final class Uniform implements Parametrization {
    @Override
    public String name() {
        return "uniform";
    }

    @Override
    public String description() {
        return "equal steps, whatever the distances";
    }

    @Override
    public double[] steps(Points points) {
        return Parametrizations.power(0).steps(points);
    }

    @Override
    public String toString() {
        return name();
    }
}
