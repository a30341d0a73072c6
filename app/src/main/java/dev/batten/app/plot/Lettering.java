package dev.batten.app.plot;

/** How text is set. Its anchor is the share of its width that lies before the given point: 0, 0.5 or 1. */
record Lettering(int size, int colour, double anchor, boolean bold, boolean upright) {
    static final Lettering TITLE = new Lettering(15, 0x222222, 0.5, true, false);
    static final Lettering LABEL = new Lettering(13, 0x222222, 0.5, false, false);
    static final Lettering Y_LABEL = new Lettering(13, 0x222222, 0.5, false, true);
    static final Lettering X_TICK = new Lettering(11, 0x555555, 0.5, false, false);
    static final Lettering Y_TICK = new Lettering(11, 0x555555, 1, false, false);
    static final Lettering LEGEND = new Lettering(12, 0x222222, 0, false, false);

    /** A generous mean width of a letter, so that layout needs no font. */
    private static final double EM = 0.62;

    static double width(String text, int size) {
        return EM * size * text.length();
    }

    /** Shortens text to a width, and replaces the characters that XML forbids. */
    static String fit(String text, int size, double width) {
        int most = Math.max(4, (int) (width / (EM * size)));
        StringBuilder fitted = new StringBuilder();
        text.codePoints()
                .limit(text.length() > most ? most - 3 : most)
                .map(c -> c < ' ' || c == 0xFFFE || c == 0xFFFF || (c >= 0xD800 && c <= 0xDFFF) ? ' ' : c)
                .forEach(fitted::appendCodePoint);
        return text.length() > most ? fitted + "..." : fitted.toString();
    }
}
