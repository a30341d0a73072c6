package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import java.io.IOException;

/**
 * Writes STEP files (ISO 10303-21, application protocol 214).
 *
 * <p>Curves and surfaces form one geometric set, and solids are given by their faces. A curve whose ends meet is not
 * flagged closed. The title names the file and the product. Names and titles keep 2000 characters, and all but
 * printable ASCII is written in the X, X2 and X4 escapes. The time stamp is always the start of 1970.
 */
public final class Step {
    private Step() {}

    /**
     * Writes a drawing's curves, surfaces and solids as the geometry of one product. The text is ASCII, and the same
     * drawing always gives the same text. STEP demands a unit, so a drawing without one is declared in millimetres.
     *
     * @param drawing at least one shape; curves in the plane get z = 0
     * @param out receives the text
     * @throws IOException if out fails
     * @throws IllegalArgumentException before anything is written, if the drawing is empty or a weight is not positive
     */
    public static void write(Drawing drawing, Appendable out) throws IOException {
        Arguments.nonNull(drawing, "drawing");
        Arguments.nonNull(out, "out");
        new StepWriter(out).write(drawing);
    }
}
