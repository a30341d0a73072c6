package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import java.io.IOException;

/** Writes STEP files (ISO 10303-21, application protocol 214). */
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
