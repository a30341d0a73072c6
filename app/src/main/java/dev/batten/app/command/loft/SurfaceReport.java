package dev.batten.app.command.loft;

import dev.batten.app.fault.BadData;
import dev.batten.app.job.Job;
import dev.batten.internal.json.Decimals;
import dev.batten.spline.Span;
import dev.batten.surface.Displacement;
import dev.batten.surface.Flaws;
import dev.batten.surface.Mesh;
import dev.batten.surface.model.internal.Body;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of the report that need only the surface and its mesh, so that a model gives them too. */
final class SurfaceReport {
    private static final int MOST_SPANS = 3;

    private SurfaceReport() {}

    /** Tells what the surface does between its sections. The axis to mirror may be -1. */
    static void flaws(Job job, Body body, int mirror) {
        Flaws flaws = body.surface().flaws();
        List<Span> crossings = flaws.crossings();
        String where =
                crossings.stream().limit(MOST_SPANS).map(SurfaceReport::span).collect(Collectors.joining(", "))
                        + (crossings.size() > MOST_SPANS ? " and " + (crossings.size() - MOST_SPANS) + " more" : "");
        double overshoot = mirror < 0 ? 0 : flaws.overshoot(mirror);
        job.report((crossings.isEmpty() ? "no self-crossing found" : "crosses itself " + where)
                + (overshoot > 0 ? "; crosses the mirror plane by " + Decimals.rounded(overshoot, 3) : "")
                + "; moves against the sections by " + Decimals.rounded(flaws.reversal(), 3)
                + (flaws.reversal() > 0 ? " " + span(flaws.reversalSpan()) : ""));
        if (!crossings.isEmpty()) {
            job.note("the surface crosses itself, so it bounds no true solid; "
                    + (body.isNet()
                            ? "mark sharp edges as corners, or add or move a section there"
                            : "try --method net"));
        }
    }

    private static String span(Span w) {
        return "from w = " + Decimals.rounded(w.from(), 6) + " to " + Decimals.rounded(w.to(), 6);
    }

    /** Measures the mesh. */
    static void mesh(Job job, Body body, Mesh mesh, boolean capped) {
        String volume =
                mesh.isClosed() ? ", volume " + Decimals.rounded(mesh.volume().orElseThrow(), 6) : "";
        boolean sound = body.surface().flaws().crossings().isEmpty();
        job.report("area " + Decimals.rounded(mesh.area(), 6) + volume + ", on "
                + (!mesh.isClosed() ? "an open" : sound ? "a watertight" : "a closed but self-crossing")
                + " mesh of " + mesh.triangleCount() + " triangles"
                + (mesh.isClosed() || capped || body.heights() ? "" : "; --cap closes it"));
        job.report("mesh within " + Decimals.rounded(mesh.deviation(), 3) + " of the surface");
    }

    /** Measures what a capped mesh displaces. */
    static void displacement(Job job, Mesh mesh, double draught) {
        if (!mesh.isClosed()) {
            throw new BadData("--draught needs a closed body, and caps do not close this one; check its ends");
        }
        DoubleSummaryStatistics z = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(v -> mesh.vertex(v)[2])
                .summaryStatistics();
        Displacement part = mesh.displacement(draught)
                .orElseThrow(() -> new BadData(
                        "--draught is %s, and the hull's z runs from %s to %s; give the z of the water's surface",
                        Decimals.shortest(draught), Decimals.rounded(z.getMin(), 6), Decimals.rounded(z.getMax(), 6)));
        if (part.waterplaneArea() == 0) {
            job.note("--draught is above the whole body, whose top is at z = " + Decimals.rounded(z.getMax(), 6));
        }
        // Six digits of the body's size, so that a centre on the mirror plane reads 0.
        double unit = Math.pow(10, Math.floor(Math.log10(Math.cbrt(part.volume()))) - 6);
        job.report("below z = " + Decimals.shortest(draught) + ": displaced volume "
                + Decimals.rounded(part.volume(), 6)
                + ", centre of buoyancy ("
                + Arrays.stream(part.centre())
                        .mapToObj(v -> Decimals.rounded(Math.rint(v / unit) * unit + 0.0, 6))
                        .collect(Collectors.joining(", "))
                + "), waterplane " + Decimals.rounded(part.waterplaneArea(), 6)
                + ", wetted surface " + Decimals.rounded(part.wettedArea(), 6));
    }
}
