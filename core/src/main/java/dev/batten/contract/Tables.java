package dev.batten.contract;

import dev.batten.spline.Samples;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded random tables of every awkward kind. */
@SuppressWarnings("EnumOrdinal") // The ordinal only varies the seed.
enum Tables {
    MONOTONE,
    CONVEX,
    OSCILLATING,
    SMOOTH,
    INTEGER,
    DECIMAL,
    TIMESTAMPS,
    TWELVE_ORDERS,
    TINY,
    HUGE;

    /**
     * A table, and one of the same shape whose collinear points are exactly so.
     *
     * @param ideal the same as samples, unless those are rounded decimals
     */
    record Table(String name, Samples samples, Samples ideal) {
        /** Gives the last point the value of the first. */
        Table closed() {
            return new Table(name + " closed", closed(samples), closed(ideal));
        }

        private static Samples closed(Samples samples) {
            double[] y = samples.y();
            y[y.length - 1] = y[0];
            return Samples.of(samples.x(), y);
        }
    }

    Table make(long seed) {
        Random random = new Random(new SplittableRandom(seed * 31 + ordinal()).nextLong());
        int size = 2 + random.nextInt(random.nextInt(4) == 0 ? 4 : 14);
        double[] x = new double[size];
        double[] y = new double[size];
        double sign = random.nextBoolean() ? 1 : -1;
        double slope = -3 * random.nextDouble();
        double frequency = 0.1 + random.nextDouble();
        boolean whole = this == INTEGER || this == DECIMAL || (compareTo(TIMESTAMPS) >= 0 && seed % 3 == 0);
        for (int i = 1; i < size; i++) {
            double h = whole ? (seed % 2 == 0 ? 1 : 1 + random.nextInt(2)) : Math.exp(random.nextGaussian());
            double rise = whole ? h * (random.nextInt(5) - 1) : Math.exp(1.5 * random.nextGaussian());
            if (this == TWELVE_ORDERS) {
                h = Math.pow(10, 12 * random.nextDouble() - 6);
                rise = Math.pow(10, 12 * random.nextDouble() - 6) * (seed % 2 == 0 && random.nextBoolean() ? -1 : 1);
            } else if (this == TIMESTAMPS) {
                h = whole ? h : Math.ceil(1000 * h);
            } else if (this == CONVEX) {
                slope += rise;
                rise = slope * h;
            } else if (this == OSCILLATING) {
                rise = random.nextGaussian();
            } else if (this == SMOOTH) {
                h = 0.3 + 0.3 * random.nextDouble();
                rise = Math.sin(frequency * (x[i - 1] + h) + slope) - Math.sin(frequency * x[i - 1] + slope);
            }
            x[i] = x[i - 1] + h;
            y[i] = y[i - 1] + sign * rise;
        }
        Samples ideal = Samples.of(x, y);
        double xUnit = this == TINY || this == HUGE ? Math.scalb(1.0, 990 * (random.nextInt(3) - 1)) : 1;
        for (int i = 0; i < size; i++) {
            switch (this) {
                case DECIMAL -> {
                    x[i] = (x[i] + 3) / 10;
                    y[i] = (y[i] + 70) / 100;
                }
                case TIMESTAMPS -> x[i] += 1.7e12;
                case TINY -> y[i] *= 0x1p-1000;
                case HUGE -> y[i] *= 0x1p1000;
                default -> {}
            }
            x[i] *= xUnit;
        }
        return new Table(this + " " + seed, Samples.of(x, y), ideal);
    }
}
