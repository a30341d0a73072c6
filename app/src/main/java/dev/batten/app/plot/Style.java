package dev.batten.app.plot;

/**
 * How something is drawn. The colours are Okabe and Ito's, which colour-blind readers can tell apart.
 *
 * @param colour red, green and blue, as 0xRRGGBB
 * @param size a line's width or a marker's radius, in pixels
 * @param dashed whether a line is broken
 */
public record Style(int colour, double size, boolean dashed) {
    /** The result. */
    public static final Style CURVE = new Style(0x0072B2, 2, false);

    /** What the result is compared with. */
    public static final Style RIVAL = new Style(0xD55E00, 1.3, true);

    /** The user's points. */
    public static final Style DATA = new Style(0x222222, 3.2, false);

    /** Construction lines: control polygons, combs, error bars. */
    public static final Style GUIDE = new Style(0x8A8F98, 1, false);

    private static final int[] PALETTE = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x6A3D9A, 0x8C6D31, 0x555555, 0xA6B400
    };

    /** How many curves a legend can tell apart, before the colours repeat. */
    public static final int COLOURS = PALETTE.length;

    /** Gives the line of the n-th of several curves. */
    public static Style series(int index) {
        return new Style(PALETTE[index % COLOURS], 1.6, false);
    }

    /** Changes the size. */
    public Style sized(double pixels) {
        return new Style(colour, pixels, dashed);
    }

    /** Breaks the line. */
    public Style withDashes() {
        return new Style(colour, size, true);
    }
}
