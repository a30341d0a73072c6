package dev.batten.surface;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Require;
import dev.batten.surface.internal.Crowding;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.mesh.Facets;
import dev.batten.surface.internal.mesh.Sag;
import dev.batten.surface.internal.mesh.Sheet;
import java.util.concurrent.Executor;

/** A way of turning surfaces into triangles. Immutable and thread-safe. */
public final class Mesher {
    /** The most grid points in one mesh: 1000 by 1000, or four million triangles when mirrored. */
    public static final int MAX_POINTS = 1_000_000;

    private final int wCount;
    private final int uCount;
    private final int mirrorAxis;
    private final boolean capped;
    private final boolean adaptive;
    private final Executor executor;

    private Mesher(int wCount, int uCount, int mirrorAxis, boolean capped, boolean adaptive, Executor executor) {
        this.adaptive = adaptive;
        this.wCount = wCount;
        this.uCount = uCount;
        this.mirrorAxis = mirrorAxis;
        this.capped = capped;
        this.executor = executor;
    }

    /**
     * Chooses the grid. Its lines are nearly even, and moved so that one lies on every crease and, if there are
     * enough, on every section. A closed direction gets at least three cells, and each crease at least one.
     *
     * @param wCount the number of lines across the body, ends included, from 2 up
     * @param uCount the number of lines along it, from 2 up
     * @return the mesher, with no mirror and no caps, on the calling thread
     * @throws IllegalArgumentException if a count is too small, or there are more than {@link #MAX_POINTS}
     */
    public static Mesher grid(int wCount, int uCount) {
        Lines.check(wCount, uCount, 2, MAX_POINTS);
        return new Mesher(wCount, uCount, -1, false, false, Runnable::run);
    }

    /**
     * Completes a half body by its mirror image. Where the surface overshoots the plane it is cut back to it, and
     * what lies in the plane, having no thickness, is left out.
     *
     * @param axis the coordinate that changes sign: 0 for x, 1 for y, 2 for z
     * @return the changed mesher
     * @throws IllegalArgumentException if there is no such axis
     */
    public Mesher withMirror(int axis) {
        return new Mesher(wCount, uCount, Require.mirror(axis), capped, adaptive, executor);
    }

    /**
     * Closes the body. Open sections get a deck of straight lines: from end to end, or with a mirror from each end
     * to its image. Then the first and last sections are filled.
     *
     * @return the changed mesher
     */
    public Mesher withCaps() {
        return new Mesher(wCount, uCount, mirrorAxis, true, adaptive, executor);
    }

    /**
     * Lets the lines along the body crowd where the sections bend, if even ones would cut a nose off: if they miss a
     * section by a thousandth of its size, and by four times as much. On a {@code net} loft the lines always
     * crowd, both ways.
     *
     * @return the changed mesher
     */
    public Mesher withAdaptiveLines() {
        return new Mesher(wCount, uCount, mirrorAxis, capped, true, executor);
    }

    /**
     * Shares the evaluation of the surface. The mesh is the same on any number of threads.
     *
     * @param threads runs the tasks, and {@link #mesh} waits for them
     * @return the changed mesher
     */
    public Mesher withExecutor(Executor threads) {
        Arguments.nonNull(threads, "threads");
        return new Mesher(wCount, uCount, mirrorAxis, capped, adaptive, threads);
    }

    /**
     * Makes a mesh.
     *
     * @param surface the surface
     * @return its triangles
     * @throws IllegalArgumentException if a body to be mirrored lies on both sides of the plane, or no triangle has
     *     any area
     */
    public Mesh mesh(Surface surface) {
        Arguments.nonNull(surface, "surface");
        double[] stations = surface.stations();
        int rows = Math.max(wCount, surface.isClosedInW() ? 4 : 2);
        double[] marks = rows < stations.length ? new double[0] : stations;
        double[] w = surface.parts() instanceof NetSkin
                ? Crowding.inW(surface.parts(), surface.wDomain(), marks).lines(rows)
                : Lines.through(surface.wDomain(), marks, rows);
        double[] u = columns(surface.parts(), Math.max(uCount, surface.isClosedInU() ? 4 : 2));
        Facets facets = new Sheet(surface.parts(), w, u, executor).finish(mirrorAxis, capped);
        if (facets.count() == 0) {
            throw Message.of("grid-too-coarse", "a grid of %s by %s finds no area on this surface", wCount, uCount)
                    .remedy("use a finer one")
                    .option("grid")
                    .refusal();
        }
        return new Mesh(facets, () -> Sag.of(surface.parts(), w, u));
    }

    private double[] columns(Skin skin, int count) {
        if (skin instanceof NetSkin) {
            return Crowding.inU(skin).lines(count);
        }
        return adaptive && Crowding.cutsNose(skin, count)
                ? Crowding.inU(skin).lines(count)
                : Lines.through(skin.domain(), skin.creases(), count);
    }

    @Override
    public String toString() {
        return "mesher of %s by %s lines".formatted(wCount, uCount)
                + (adaptive ? ", adaptive" : "")
                + (mirrorAxis < 0 ? "" : ", mirrored in axis " + mirrorAxis)
                + (capped ? ", capped" : "");
    }
}
