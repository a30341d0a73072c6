package dev.batten.param;

import dev.batten.internal.text.Message;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Steps that are a power of the distance between the points.
 *
 * @param exponent the power
 */
record Power(double exponent) implements Parametrization {
    Power {
        if (!(exponent >= 0 && Double.isFinite(exponent))) {
            throw Message.of("invalid-setting", "the exponent is %s", exponent)
                    .remedy("give 0 (uniform), 1 (chord length) or any other finite number from 0 up")
                    .option("parametrization")
                    .refusal();
        }
    }

    @Override
    public String name() {
        return "power-" + BigDecimal.valueOf(exponent).stripTrailingZeros().toPlainString();
    }

    @Override
    public String description() {
        return "steps as the distance to the power " + exponent;
    }

    @Override
    public double[] steps(Points points) {
        double[] lengths = points.polygon().lengths();
        double longest = Arrays.stream(lengths).max().orElseThrow();
        return Arrays.stream(lengths)
                .map(length -> StrictMath.pow(length / longest, exponent))
                .toArray();
    }

    @Override
    public String toString() {
        return name();
    }
}
