package dev.batten.nurbs.cad;

import dev.batten.internal.text.Arguments;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Reads and writes the SPLINE entities of text DXF files. {@link DxfDocument} keeps the rest of a file too. */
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
