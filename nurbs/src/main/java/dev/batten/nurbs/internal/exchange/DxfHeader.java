package dev.batten.nurbs.internal.exchange;

import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** What holds for a whole DXF file, gathered as it is read: its encoding, unit and handles, and where they stand. */
public final class DxfHeader {
    private static final String FIRST_UTF8_VERSION = "AC1021";
    private static final Pattern HANDLE = Pattern.compile("\\p{XDigit}{1,16}");

    private static final double SURVEY_FOOT = 1_200_000 / 3937.0;

    /** The units of $INSUNITS in millimetres, from 1 (the inch) to 24 (the US survey mile). */
    private static final double[] UNITS = {
        25.4,
        304.8,
        1_609_344,
        1,
        10,
        1e3,
        1e6,
        25.4e-6,
        25.4e-3,
        914.4,
        1e-7,
        1e-6,
        1e-3,
        100,
        1e4,
        1e5,
        1e12,
        1.495978707e14,
        9.4607304725808e18,
        3.085677581491367e19,
        SURVEY_FOOT,
        SURVEY_FOOT / 12,
        3 * SURVEY_FOOT,
        5280 * SURVEY_FOOT
    };

    // The offsets of the first section, the header's ENDSEC and two values; negative where there is none.
    long first = -1;
    long end = -1;
    long unitAt = -1;
    long seedAt = -1;

    private String variable = "";
    private Charset codePage = StandardCharsets.ISO_8859_1;
    private boolean unicode;
    private int unit;
    private long unitLine;
    private BigInteger freeHandle = BigInteger.ONE;

    /** Notes that a section starts at this group. */
    public void section(DxfGroups groups) {
        first = first < 0 ? groups.offset() : first;
    }

    /** Takes a group of the header, up to its ENDSEC. */
    public void take(DxfGroups groups) {
        switch (groups.code() == 0 || groups.code() == 9 ? "" : variable) {
            case "$ACADVER" -> unicode = groups.word().compareTo(FIRST_UTF8_VERSION) >= 0;
            case "$DWGCODEPAGE" -> {
                String name = groups.word().toLowerCase(Locale.ROOT).replace("ansi_", "windows-");
                if (name.matches("windows-[0-9]+") && Charset.isSupported(name)) {
                    codePage = Charset.forName(name);
                }
            }
            case "$INSUNITS" -> {
                unit = groups.integer();
                unitAt = groups.offset();
                unitLine = groups.line();
            }
            case "$HANDSEED" -> {
                seedAt = groups.offset();
                reserve(groups.word(), BigInteger.ZERO);
            }
            default -> {}
        }
        variable = groups.code() == 9 ? groups.word() : "";
        end = groups.offset();
    }

    /** Takes any other group. The seed is not trusted to lie above every handle. */
    public void see(DxfGroups groups) {
        if (groups.code() == 5 || groups.code() == 105) {
            reserve(groups.word(), BigInteger.ONE);
        }
    }

    private void reserve(String handle, BigInteger step) {
        if (HANDLE.matcher(handle).matches()) {
            freeHandle = freeHandle.max(new BigInteger(handle, 16).add(step));
        }
    }

    BigInteger freeHandle() {
        return freeHandle;
    }

    public Charset encoding() {
        return unicode ? StandardCharsets.UTF_8 : codePage;
    }

    /** Gives $INSUNITS, which is 0 for no unit. */
    public int unit() {
        return unit;
    }

    public long unitLine() {
        return unitLine;
    }

    /** Gives the length of a unit of $INSUNITS, if it is known. */
    public static OptionalDouble millimetres(int unit) {
        return unit >= 1 && unit <= UNITS.length ? OptionalDouble.of(UNITS[unit - 1]) : OptionalDouble.empty();
    }
}
