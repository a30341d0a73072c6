package dev.batten.param.provider;

import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.StepChoice;

/** The rule that tries three others on the points; see {@link StepChoice}. */
public final class Automatic implements Parametrization {
    @Override
    public String name() {
        return "auto";
    }

    @Override
    public String description() {
        return "centripetal, chord or affine invariant chord, whichever suits the points; the default for aerofoils";
    }

    @Override
    public double[] steps(Points points) {
        return StepChoice.of(Polygons.of(points), points.corners()).steps();
    }

    @Override
    public String toString() {
        return name();
    }
}
