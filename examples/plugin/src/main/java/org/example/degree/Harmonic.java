package org.example.degree;

import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.spline.Samples;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Set;

/** Cubics whose slope at a point is the harmonic mean of the chords beside it, or 0 where the data turn. */
public final class Harmonic implements Strategy {
    @Override
    public String name() {
        return "harmonic";
    }

    @Override
    public Set<Promise> promises() {
        return Set.of(Promise.INTERPOLATES, Promise.C1, Promise.MONOTONE);
    }

    @Override
    public Fit fit(Samples samples, Family family, FitOptions options) {
        double[] slopes = new double[samples.size()];
        for (int i = 0; i < slopes.length; i++) {
            double left = chord(samples, Math.max(i - 1, 0));
            double right = chord(samples, Math.min(i, slopes.length - 2));
            slopes[i] = Math.signum(left) * Math.signum(right) > 0 ? 2 / (1 / left + 1 / right) : 0;
        }
        return Fit.of(Splines.fromSlopes(samples.x(), samples.y(), slopes));
    }

    private static double chord(Samples samples, int i) {
        return (samples.y(i + 1) - samples.y(i)) / (samples.x(i + 1) - samples.x(i));
    }
}
