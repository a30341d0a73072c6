package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.internal.text.Words;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Strategy;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On long tables, rounded and far from the origin, no built-in strategy is said to break a promise. */
class NoFalseAlarmTest {
    private static Samples table(Random random, boolean periodic) {
        int size = 3 + random.nextInt(random.nextBoolean() ? 12 : 120);
        double xOrigin = random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(10));
        double yOrigin = random.nextBoolean() ? 0 : Math.pow(10, random.nextInt(13));
        double spread = new double[] {0, 0, 1, 3}[random.nextInt(4)];
        double noise = random.nextBoolean() ? 0 : Math.pow(10, -random.nextInt(15));
        double digits = Math.pow(10, random.nextInt(16));
        int kind = random.nextInt(6);
        double[] x = new double[size];
        double[] y = new double[size];
        double t = 0;
        for (int i = 0; i < size; i++) {
            t += 0.1 * Math.max(1e-4, Math.exp(spread * random.nextGaussian()));
            double value = switch (kind) {
                case 0 -> 0.3 * t;
                case 1 -> Math.sin(t);
                case 2 -> Math.exp(-t * t);
                case 3 -> Math.abs(t % 2 - 0.7);
                case 4 -> Math.floor(t);
                default -> t * t;
            };
            x[i] = xOrigin + t;
            y[i] = yOrigin + Math.rint((value + noise * random.nextGaussian()) * digits) / digits;
        }
        y[size - 1] = periodic ? y[0] : y[size - 1];
        return Samples.of(x, y);
    }

    @ParameterizedTest
    @MethodSource("dev.batten.contract.StrategyContractTest#pairs")
    void aFitKeepsItsPromisesOrSaysThatItGaveUp(String strategyName, String familyName) {
        Strategy strategy = Catalog.installed().strategies().named(strategyName);
        Family family = Catalog.installed().families().named(familyName);
        for (int seed = 0; seed < 3 * StrategyContractTest.SEEDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            boolean periodic = strategy.ends().contains(End.Kind.PERIODIC) && seed % 6 == 0;
            Samples samples = table(random, periodic);
            Requests requests = new Requests(strategy, samples, random);
            FitOptions options = seed % 2 == 1 ? requests.plain() : requests.varied(family, periodic);
            options = strategy.options().contains(Option.CORNERS) && seed % 5 == 0 ? options.withCorners() : options;
            if (!family.traits().containsAll(strategy.requiredTraits(options))) {
                continue;
            }
            Fitter fitter = Splines.fitter(strategyName, familyName, options);
            Fit fit;
            try {
                fit = fitter.fit(samples);
            } catch (SampleException refused) {
                continue;
            }
            if (fit.diagnostics().stream().noneMatch(note -> note.code().equals("tension-gave-up"))) {
                assertEquals(
                        Set.of(),
                        fitter.brokenPromises(samples, fit),
                        "seed " + seed + ", " + fitter + ": " + Words.rows(samples.x(), samples.y()));
            }
        }
    }
}
