package dev.batten.app.command.loft;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.job.Job;
import dev.batten.diagnostic.RefusalException;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Solid;
import dev.batten.surface.ControlNet;
import dev.batten.surface.model.internal.Body;
import java.util.OptionalDouble;

/** Puts a loft into a STEP file: as a solid, or as its surface and perhaps the image. */
final class StepShapes {
    /** A net with more control points than this makes a file of over a megabyte. */
    private static final int LARGE = 20_000;

    private StepShapes() {}

    /** Refuses a table that is too long, before any time is spent on it. */
    static void check(int sections) {
        if (sections > ControlNet.MAX_SECTIONS) {
            throw new BadData(
                    "a STEP file takes up to %s sections, not %s; loft fewer, give --method net, or write .obj or .stl",
                    ControlNet.MAX_SECTIONS, sections);
        }
    }

    /** Adds the shapes. The axis to mirror may be -1. */
    static void add(Job job, CadFile file, Body body, int mirror, boolean cap) {
        ControlNet net;
        try {
            OptionalDouble tolerance = file.givenTolerance();
            net = tolerance.isPresent()
                    ? body.surface().controlNet(tolerance.getAsDouble())
                    : body.surface().controlNet();
        } catch (IllegalArgumentException e) {
            throw new BadData("cannot write '%s' as STEP: %s", body.name(), Wording.FLAGS.of(e));
        }
        NurbsSurface surface = NurbsSurface.of(3, net.knotsW(), 3, net.knotsU(), net.points());
        if (net.tolerance() > 0) {
            file.approximated(net.deviation(), net.tolerance());
        }
        long count = (net.knotsW().length - 4L) * (net.knotsU().length - 4);
        if (count > LARGE && file.givenTolerance().isEmpty() && !body.isNet()) {
            job.note("the STEP surface has " + count + " control points; --cad-tolerance, at say 1e-4 of a section's"
                    + " size, or --method net lets the sections share few knots");
        }
        if (cap && addSolid(job, file, body.name(), net, surface, mirror)) {
            return;
        }
        if (mirror < 0) {
            file.add(body.name(), surface);
        } else {
            NurbsSurface outward = net.facesInward() ? surface.reversed() : surface;
            file.add(body.name(), outward).add(body.name() + " mirrored", outward.mirrored(mirror));
        }
    }

    private static boolean addSolid(
            Job job, CadFile file, String name, ControlNet net, NurbsSurface surface, int mirror) {
        try {
            Solid solid = mirror < 0 ? Solid.capped(surface) : Solid.mirrored(surface, mirror);
            if (solid.deviation() > 0) {
                file.approximated(net.deviation() + solid.deviation(), 0);
            }
            if (!solid.hasFlatEnds()) {
                job.note("an end is not flat, so the solid fills it with straight lines to its centre;"
                        + " the mesh fills it otherwise, and has another volume");
            }
            file.add(name, solid);
            return true;
        } catch (RefusalException e) {
            job.note("the STEP file has no caps: " + Wording.FLAGS.of(e) + "; write .obj or .stl for a closed body");
            return false;
        }
    }
}
