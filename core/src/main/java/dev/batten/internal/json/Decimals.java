package dev.batten.internal.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.math.BigDecimal;
import java.math.MathContext;
import tools.jackson.core.io.NumberOutput;

/** Writes numbers the same way on every JDK and in every locale: 10, 0.001, 1.5e-7, 2e23. */
public final class Decimals {
    /** Room for any number. */
    public static final int LONGEST = Math.max(32, NumberOutput.MAX_DOUBLE_BYTES);

    private static final int LEAST_PLAIN_EXPONENT = -6;
    private static final int GREATEST_PLAIN_EXPONENT = 15;

    private Decimals() {}

    /** Gives the shortest decimal that reads back as the same double. */
    public static String shortest(double value) {
        byte[] text = new byte[LONGEST];
        return new String(text, 0, write(value, text, 0), US_ASCII);
    }

    /** Rounds to some significant digits, for a report. */
    public static String rounded(double value, int digits) {
        return shortest(
                Double.isFinite(value)
                        ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                        : value);
    }

    /** Writes the shortest decimal at a place in a buffer, and gives the place after it. */
    public static int write(double value, byte[] out, int from) {
        // Between these bounds Java's own form has no exponent, and needs no String on the way.
        if (Math.abs(value) >= 1e-3 && Math.abs(value) < 1e7) {
            int after = NumberOutput.outputDouble(value, out, from);
            return out[after - 2] == '.' && out[after - 1] == '0' ? after - 2 : after;
        }
        String text = NumberOutput.toString(value, true);
        int mark = text.indexOf('E', Math.max(0, text.length() - 5));
        int end = mark < 0 ? text.length() : mark;
        if (text.startsWith(".0", end - 2)) {
            end -= 2;
        }
        if (mark < 0) {
            return copy(text, 0, end, out, from);
        }
        int exponent = Integer.parseInt(text, mark + 1, text.length(), 10);
        if (exponent < LEAST_PLAIN_EXPONENT || exponent > GREATEST_PLAIN_EXPONENT) {
            int at = copy(text, 0, end, out, from);
            out[at] = 'e';
            return copy(text, mark + 1, text.length(), out, at + 1);
        }
        int lead = value < 0 ? 1 : 0;
        int at = copy(text, 0, lead, out, from);
        if (exponent < 0) {
            at = copy("0.00000", 0, 1 - exponent, out, at);
            return copy(text, lead + 2, end, out, copy(text, lead, lead + 1, out, at));
        }
        out[at++] = (byte) text.charAt(lead);
        int point = lead + 2 + exponent;
        for (int i = lead + 2; i < Math.max(end, point); i++) {
            if (i == point) {
                out[at++] = '.';
            }
            out[at++] = (byte) (i < end ? text.charAt(i) : '0');
        }
        return at;
    }

    private static int copy(String text, int from, int to, byte[] out, int start) {
        int at = start;
        for (int i = from; i < to; i++) {
            out[at++] = (byte) text.charAt(i);
        }
        return at;
    }
}
