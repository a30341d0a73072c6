package dev.batten.nurbs.internal.exchange;

/** The limits and names that the reader and the writer of DXF share. */
public final class DxfFormat {
    public static final int MAX_LINE = 4096;
    public static final int MAX_DEGREE = 64;

    /** The most control points in one file. */
    public static final int MAX_POINTS = 2_000_000;

    /** The application whose extended data hold a curve's name in full. */
    public static final String APPLICATION = "BATTEN";

    // The flags of a SPLINE.
    static final int CLOSED = 1;
    static final int PERIODIC = 2;
    static final int RATIONAL = 4;
    public static final int PLANAR = 8;

    private DxfFormat() {}
}
