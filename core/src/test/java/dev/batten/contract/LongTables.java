package dev.batten.contract;

import dev.batten.spline.Samples;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded tables that are long enough to be folded, solved in windows and shared between threads. */
enum LongTables {
    LOG_NORMAL,
    WILD_STEPS,
    OSCILLATING,
    INTEGER,
    HALF_SMOOTH,
    TIMESTAMPS;

    Samples make(int size, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] x = new double[size];
        double[] y = new double[size];
        x[0] = this == TIMESTAMPS ? 1.7e12 : 0;
        for (int i = 1; i < size; i++) {
            double spread = this == WILD_STEPS ? 3 : 1;
            x[i] = x[i - 1] + (this == INTEGER ? 1 : Math.exp(spread * random.nextGaussian()));
            y[i] = switch (this) {
                case OSCILLATING -> random.nextGaussian();
                case INTEGER -> y[i - 1] + random.nextInt(9) - 1;
                case HALF_SMOOTH -> Math.sin(x[i] / 40) + (i % 900 < 600 ? random.nextGaussian() / 50 : 0);
                default -> y[i - 1] + Math.exp(spread * random.nextGaussian());
            };
        }
        return Samples.of(x, y);
    }

    /** Gives so many places in each interval, rising from its knot. */
    static double[] places(double[] x, int each) {
        double[] places = new double[each * (x.length - 1)];
        Arrays.setAll(places, j -> {
            double share = j % each / (each - 0.01);
            return Math.min(x[j / each] + (x[j / each + 1] - x[j / each]) * share, x[j / each + 1]);
        });
        return places;
    }
}
