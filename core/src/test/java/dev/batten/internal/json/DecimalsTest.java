package dev.batten.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0",
                "-0",
                "10",
                "0.1",
                "-0.00025",
                "0.000001",
                "1.5e-7",
                "10000000",
                "-12345678.9",
                "1700000000123",
                "1e16",
                "2e23",
                "-1.7976931348623157e308",
                "NaN",
                "-Infinity"
            })
    void writesAsPeopleDo(String text) {
        assertEquals(text, Decimals.shortest(Double.parseDouble(text)));
    }

    @Test
    void readsBackExactlyAndNotWithADigitFewer() {
        Random random = new Random(1);
        for (int i = 0; i < 30_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25);
            String text = Decimals.shortest(value);
            assertEquals(value, Double.parseDouble(text));
            int digits = new BigDecimal(text).stripTrailingZeros().precision();
            assertNotEquals(
                    value,
                    Double.parseDouble(new BigDecimal(value)
                            .round(new MathContext(digits - 1))
                            .toString()));
        }
    }
}
