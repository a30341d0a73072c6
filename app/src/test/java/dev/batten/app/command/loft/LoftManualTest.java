package dev.batten.app.command.loft;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Solid;
import dev.batten.nurbs.cad.Step;
import dev.batten.surface.ControlNet;
import dev.batten.surface.Section;
import dev.batten.surface.Surface;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example that needs both the surface and the NURBS module. */
class LoftManualTest {
    @Test
    void aSurfaceBecomesAStepSolid(@TempDir Path folder) throws IOException {
        Surface loft = Surface.through(List.of(
                Section.open(new double[] {0, 0, 0}, new double[] {0, 0.8, 1}, new double[] {0, 0.4, 1}),
                Section.open(new double[] {4, 4, 4}, new double[] {0, 0.3, 0.6}, new double[] {0.2, 0.5, 1})));
        ControlNet net = loft.controlNet(); // or controlNet(1e-4), for few knots
        NurbsSurface half = NurbsSurface.of(3, net.knotsW(), 3, net.knotsU(), net.points());
        Drawing hull = Drawing.titled("Hull").withSolid("hull", Solid.mirrored(half, 1)); // or with("side", half)
        try (Writer step = Files.newBufferedWriter(folder.resolve("hull.step"))) {
            Step.write(hull, step);
        }

        assertArrayEquals(loft.point(1.3, 0.7), half.point(1.3, 0.7), 1e-14);
        assertTrue(net.facesInward() && net.deviation() == 0);
        assertTrue(Files.readString(folder.resolve("hull.step")).contains("MANIFOLD_SOLID_BREP('hull'"));
    }

    @Test
    void thePageShowsIt() throws IOException {
        String page = Files.readString(Run.ROOT.resolve("docs/cad.md"));
        String example =
                page.substring(page.indexOf("Surface loft ="), page.indexOf("```", page.indexOf("Surface loft =")));
        String source =
                Files.readString(Run.ROOT.resolve("app/src/test/java/dev/batten/app/command/loft/LoftManualTest.java"));
        assertTrue(source.replaceAll("\\s", "").contains(example.replaceAll("\\s", "")), example);
    }
}
