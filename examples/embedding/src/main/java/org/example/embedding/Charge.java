package org.example.embedding;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Locale;

/** Reads a cell's state of charge from its voltage. An argument names the family. */
public final class Charge {
    private Charge() {}

    public static void main(String[] args) {
        double[] percent = {0, 5, 10, 30, 60, 90, 100};
        double[] volts = {3.0, 3.4, 3.55, 3.7, 3.85, 4.08, 4.2};
        Fitter fitter;
        try {
            String family = args.length > 0 ? args[0] : "hyperbolic";
            fitter = Catalog.installed().fitter("hermite", family, FitOptions.DEFAULTS);
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
            return;
        }
        Spline curve = fitter.fit(Samples.of(percent, volts)).spline();
        for (double reading : new double[] {3.55, 3.8}) {
            double charge = curve.inverse().applyAsDouble(reading);
            System.out.printf(Locale.ROOT, "%.2f V is %.1f%% charged%n", reading, charge);
        }
    }
}
