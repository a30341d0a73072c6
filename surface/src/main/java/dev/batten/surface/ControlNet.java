package dev.batten.surface;

import dev.batten.surface.internal.form.SurfaceForm;
import java.util.Arrays;

/**
 * A surface as one bicubic B-spline with clamped knots, in plain arrays. {@code NurbsSurface.of(3, net.knotsW(), 3,
 * net.knotsU(), net.points())} takes it on to CAD files. Immutable and thread-safe.
 */
public final class ControlNet {
    /** The most sections of a loft that is converted. A {@code net} loft needs no conversion. */
    public static final int MAX_SECTIONS = SurfaceForm.MOST_SECTIONS;

    /** The most control points that a conversion makes. */
    public static final int MAX_POINTS = SurfaceForm.MOST_POINTS;

    private final SurfaceForm.Bicubic form;
    private final boolean facesInward;

    ControlNet(SurfaceForm.Bicubic form, boolean facesInward) {
        this.form = form;
        this.facesInward = facesInward;
    }

    /** {@return a copy of the full knot vector in w} */
    public double[] knotsW() {
        return form.knotsW().clone();
    }

    /** {@return a copy of the full knot vector in u} */
    public double[] knotsU() {
        return form.knotsU().clone();
    }

    /** {@return a copy of the control points: x, y and z, indexed along w and then along u} */
    public double[][][] points() {
        return Arrays.stream(form.points())
                .map(row -> Arrays.stream(row).map(double[]::clone).toArray(double[][]::new))
                .toArray(double[][][]::new);
    }

    /** {@return how far the B-spline may be from the surface at the same w and u; 0 if only rounding was lost} */
    public double deviation() {
        return form.deviation();
    }

    /** {@return the distance that was allowed; 0 if only rounding was lost} */
    public double tolerance() {
        return form.tolerance();
    }

    /** {@return whether S_w x S_u, which a CAD system takes for the normal, points into the body} */
    public boolean facesInward() {
        return facesInward;
    }

    @Override
    public String toString() {
        return "bicubic net of %s by %s control points, within %s"
                .formatted(form.points().length, form.points()[0].length, deviation());
    }
}
