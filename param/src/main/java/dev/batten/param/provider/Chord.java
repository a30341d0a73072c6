package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;

/** Cumulative chord length. */
public final class Chord implements Parametrization {
    @Override
    public String name() {
        return "chord";
    }

    @Override
    public String description() {
        return "steps as the distances; best on smooth, round shapes";
    }

    @Override
    public double[] steps(Points points) {
        return Parametrizations.power(1).steps(points);
    }

    @Override
    public String toString() {
        return name();
    }
}
