package dev.batten.nurbs.internal.exchange;

import java.math.BigDecimal;
import java.math.MathContext;

/** Spells numbers for both formats: they read back exactly, and are the same in every locale and on every JDK. */
public final class Reals {
    private static final MathContext SHORT = new MathContext(15);
    private static final MathContext FULL = new MathContext(17);

    private Reals() {}

    /** Always writes a decimal point, and a capital E before any exponent, as ISO 10303-21 demands. */
    public static String of(double value) {
        BigDecimal full = new BigDecimal(value, FULL);
        BigDecimal brief = full.round(SHORT);
        BigDecimal digits = (brief.doubleValue() == value ? brief : full).stripTrailingZeros();
        int exponent = digits.precision() - digits.scale() - 1;
        boolean plain = exponent >= -5 && exponent < 15;
        String text = (plain ? digits : digits.scaleByPowerOfTen(-exponent)).toPlainString();
        return text + (text.contains(".") ? "" : ".0") + (plain ? "" : "E" + exponent);
    }
}
