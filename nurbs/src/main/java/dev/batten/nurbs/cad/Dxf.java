package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/**
 * Reads and writes the SPLINE entities of text DXF files. {@link DxfDocument} keeps the rest of a file too.
 *
 * <p>Points are world coordinates, so the extrusion plays no part. A curve is named after its layer, unless Batten
 * wrote it and it is still on the same layer. The forms of a SPLINE are read as follows.
 * <ul>
 *   <li>Control points and a full knot vector give that curve, whatever the flags for closed and periodic say.
 *   <li>A knot that is repeated more than the degree, as in a chain of Bezier curves, gives one curve where the parts
 *       meet, to 1e-13 of their coordinates, and else one curve for each part.
 *   <li>n points and n + 1 knots, flagged closed or periodic, give a loop. The knots are one period, and the first span
 *       has the first degree + 1 points.
 *   <li>Fit points alone give the C2 cubic through them, with the length of their polygon as its parameter. It is
 *       periodic if flagged closed or periodic. Else an end has unit speed along its given tangent, or no curvature.
 * </ul>
 *
 * <p>In writing, the title becomes a comment, and a curve whose ends meet is flagged closed. A name becomes the layer,
 * with an underscore for what a layer's name cannot hold, and is kept as given in extended data. Names and titles keep
 * 4096 characters, and all but printable ASCII is written in DXF's U+ escapes.
 */
public final class Dxf {

    /** What was read from a file, and what was not. Immutable. */
    public static final class Contents {
        private final Drawing drawing;
        private final List<String> skipped;

        Contents(Drawing drawing, List<String> skipped) {
            this.drawing = drawing;
            this.skipped = List.copyOf(skipped);
        }

        /** {@return the curves of model space and their unit; a curve from another program has its layer's name} */
        public Drawing drawing() {
            return drawing;
        }

        /** {@return one line for each kind of thing left out, with how many and where the first is} */
        public List<String> skipped() {
            return skipped;
        }

        @Override
        public String toString() {
            return drawing + ", skipped " + skipped;
        }
    }

    private Dxf() {}

    /**
     * Reads a file. A curve whose control points all have z = 0 comes back in the plane. Lines may have up to 4096
     * characters, degrees go up to 64, and a file may hold 2,000,000 control points.
     *
     * @param in the bytes, which are read up to the end of the drawing and not closed
     * @return the curves, perhaps none, and what was skipped
     * @throws IOException if in fails
     * @throws IllegalArgumentException naming the line, if the file is malformed or passes a limit
     */
    public static Contents read(InputStream in) throws IOException {
        Arguments.nonNull(in, "in");
        return new DxfReader(in, false).contents();
    }

    /**
     * Writes a drawing's curves as DXF 2000, each on a layer named after it. The text is ASCII, and the same drawing
     * always gives the same text.
     *
     * @param drawing the curves
     * @param out receives the text
     * @throws IOException if out fails
     * @throws IllegalArgumentException before anything is written, if the drawing has a surface or a weight that is
     *     not positive, or passes a limit of {@link #read}
     */
    public static void write(Drawing drawing, Appendable out) throws IOException {
        Arguments.nonNull(drawing, "drawing");
        Arguments.nonNull(out, "out");
        new DxfWriter(out).write(drawing);
    }
}
