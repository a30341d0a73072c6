package dev.batten.bench;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Sensitivities;
import java.util.Arrays;
import java.util.List;

/** What sensitivities cost beside values. */
final class Bumps {
    private static final int KNOTS = 1000;
    private static final int QUERIES = 1_000_000;

    private Bumps() {}

    static void print() {
        Markdown.table(
                "Sensitivities on 1000 rough knots, at random places",
                "Method",
                "Value, ns",
                "Row, ns",
                "Entries in a row",
                "Set-up, microseconds a knot");
        double[][] table = Data.ROUGH.table(KNOTS, 1);
        Samples samples = Samples.of(table[0], table[1]);
        double[] at = Data.queries(table[0], QUERIES, false);
        FitOptions asking = FitOptions.DEFAULTS.withSensitivities();
        for (Fitter fitter : List.of(
                Splines.fitter("monotone", Splines.DEFAULT_FAMILY, asking),
                Splines.fitter("tension", Splines.DEFAULT_FAMILY, asking.withTension(1)))) {
            Fit fit = fitter.fit(samples);
            double[] out = new double[QUERIES];
            Markdown.row(
                    "`" + fitter.strategy().name() + "`",
                    Meter.millis(() -> {
                        Library.oneByOne(fit.spline(), at, out);
                        return out;
                    }),
                    Meter.millis(() -> rows(fit.sensitivities(), at, at.length)),
                    Arrays.stream(at)
                            .map(x -> fit.sensitivities().at(x).size())
                            .average()
                            .orElseThrow(),
                    Meter.millis(() -> rows(fitter.fit(samples).sensitivities(), at, KNOTS)));
        }
    }

    private static double rows(Sensitivities sensitivities, double[] at, int count) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            Sensitivities.Row row = sensitivities.at(at[j]);
            sum += row.weight(row.size() / 2);
        }
        return sum;
    }
}
