package dev.batten.nurbs.cad;

/** The unit that a file declares for its coordinates. Declaring one never scales them. */
public enum LengthUnit {
    /** A thousandth of a metre. */
    MILLIMETRE(4),
    /** A hundredth of a metre. */
    CENTIMETRE(5),
    /** The metre. */
    METRE(6),
    /** 25.4 millimetres. */
    INCH(1),
    /** Twelve inches. */
    FOOT(2);

    /** The value of $INSUNITS in DXF. */
    final int dxfCode;

    LengthUnit(int dxfCode) {
        this.dxfCode = dxfCode;
    }
}
