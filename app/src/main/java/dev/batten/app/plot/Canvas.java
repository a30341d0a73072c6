package dev.batten.app.plot;

import dev.batten.app.output.Content;

/** A white sheet, measured in pixels from its top left corner. */
interface Canvas extends Content {
    void line(double[] x, double[] y, Style style);

    void polygon(double[] x, double[] y, Style style);

    void dot(double x, double y, Style style);

    /** Writes one line of text with its baseline through the point. */
    void text(String text, double x, double y, Lettering lettering);
}
