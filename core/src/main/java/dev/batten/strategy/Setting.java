package dev.batten.strategy;

import com.google.common.primitives.Doubles;
import dev.batten.internal.text.Message;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import java.util.Arrays;

/** A tension, alpha or tolerance, given once for a whole table or once for each of its points or intervals. */
final class Setting {
    static final Setting NO_TENSION = uniform("tension", 0);

    private static final int MOST_SHOWN = 8;

    private final String name;
    private final double[] values;
    private final boolean uniform;

    private Setting(String name, double[] values, boolean uniform) {
        this.name = name;
        this.values = values;
        this.uniform = uniform;
        boolean share = name.equals("alpha");
        String remedy = share ? "give a number strictly between 0 and 1" : "give a finite number, 0 or more";
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (!(share ? value > 0 && value < 1 : value >= 0 && Double.isFinite(value))) {
                throw uniform
                        ? Message.of("invalid-setting", "the %s is %s", name, value)
                                .remedy(remedy)
                                .option(name)
                                .refusal()
                        : new SampleException(Message.of("invalid-setting", "%s %s is %s", name, i, value)
                                .remedy(remedy)
                                .option(name)
                                .about(i));
            }
        }
    }

    static Setting uniform(String name, double value) {
        return new Setting(name, new double[] {value}, true);
    }

    static Setting each(String name, double[] values) {
        return new Setting(name, values.clone(), false);
    }

    double[] forPoints(int count) {
        return spread(count, "point");
    }

    double[] forIntervals(Samples samples) {
        return spread(samples.size() - 1, "interval");
    }

    private double[] spread(int count, String part) {
        if (!uniform && values.length != count) {
            throw Message.of("unequal-lengths", "there are %s %ss for %s %ss", values.length, name, count, part)
                    .remedy("give one for each %s", part)
                    .option(name)
                    .refusal();
        }
        double[] all = new double[count];
        // Adding zero turns -0.0, which would divide to negative infinity, into 0.
        Arrays.setAll(all, i -> values[uniform ? 0 : i] + 0.0);
        return all;
    }

    @Override
    public String toString() {
        if (uniform) {
            return String.valueOf(values[0]);
        }
        return values.length <= MOST_SHOWN
                ? Arrays.toString(values)
                : "%s values from %s to %s".formatted(values.length, Doubles.min(values), Doubles.max(values));
    }
}
