package dev.batten.app.command.nurbs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class NurbsCommandTest {
    private static final String WEIGHTED = "x,y,weight\n0,0,1\n2,0,7\n3,2,1\n1,4,7\n-1,2,1\n";
    private static final Path QUARTIC = Run.example("nurbs/quartic.json");

    private static Run interpolate(String table, Object... flags) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("nurbs", "interpolate", "-", "--parametrization", "uniform"), Stream.of(flags))
                        .toArray());
    }

    public static List<NurbsCurve> curves(Input input) {
        return CurveFile.read(input, note -> {}).curves().stream()
                .map(Named::shape)
                .toList();
    }

    public static List<NurbsCurve> curves(Run run) {
        assertEquals(0, run.exit(), run.err());
        return curves(Input.of("output", new ByteArrayInputStream(run.out().getBytes(UTF_8))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"least-change", "shift", "sweep", "least-squares"})
    void everyRepairPassesThroughThePointsAndReachesTheFloor(String repair) {
        Run run = interpolate(WEIGHTED, "--repair", repair, "--floor", 0.5)
                .reports("exact test failed", "sufficient test failed", "line 4 from 1 to ", "repaired by " + repair);
        NurbsCurve curve = curves(run).get(0);
        assertArrayEquals(new double[] {2, 0}, curve.point(0.25), 1e-13);
        assertArrayEquals(new double[] {3, 2}, curve.point(0.5), 1e-13);
        assertTrue(Arrays.stream(curve.weights()).allMatch(weight -> weight > 0.5 - 1e-9));
    }

    @Test
    void noRepairWarnsAndWritesNoCadFile(@TempDir Path folder) {
        Run run = interpolate(WEIGHTED, "--repair", "none").reports("warning: ", "weights changed: none");
        assertFalse(curves(run).get(0).hasPositiveWeights());
        Run reduced = Run.withInput(run.out().getBytes(UTF_8), "nurbs", "reduce", "-", "--tolerance", 1e-4);
        assertTrue(curves(reduced).get(0).hasPositiveWeights());
        interpolate(WEIGHTED, "--repair", "none", "--output", folder.resolve("a.dxf"))
                .refused(1, "--repair");
        assertFalse(Files.exists(folder.resolve("a.dxf")));
    }

    @Test
    void endsAreClampedOrClosed() {
        NurbsCurve clamped = curves(interpolate(WEIGHTED, "--start-tangent", "-5,1", "--end-tangent", "0,-3"))
                .get(0);
        assertArrayEquals(new double[] {-5, 1}, clamped.derivative(1, 0), 1e-12);
        assertArrayEquals(new double[] {0, -3}, clamped.derivative(1, 1), 1e-12);
        NurbsCurve loop = curves(interpolate(WEIGHTED, "--ends", "closed")).get(0);
        assertArrayEquals(loop.derivative(2, 0), loop.derivative(2, 1), 1e-9);
        assertEquals(loop, curves(interpolate(WEIGHTED + "0,0,1\n", "--closed")).get(0));
        interpolate(WEIGHTED, "--ends", "clamped").refused(2, "--start-tangent");
        interpolate(WEIGHTED, "--ends", "bessel", "--closed").refused(2, "only one");
    }

    @Test
    void weightsComeFromTheirColumn() {
        String unnamed = WEIGHTED.substring(WEIGHTED.indexOf('\n') + 1);
        assertEquals(curves(interpolate(WEIGHTED)), curves(interpolate(unnamed, "--weight", 3)));
        Run spatial = interpolate(unnamed).reports("3-D", "exact test passed", "sufficient test passed");
        assertFalse(curves(spatial).get(0).isRational());
        interpolate(WEIGHTED.replace("3,2,1", "3,2,0")).refused(1, "line 4 has the weight 0");
        interpolate(WEIGHTED, "--remove-inflections").reports("inflections");
    }

    @ParameterizedTest
    @CsvSource({
        "degree5-bspline-curve.json, 1e-3, 1",
        "degree5-bspline-curve.json, 1e-6, 1",
        "six-splines.dxf, 1e-3, 6",
        "six-splines.dxf, 1e-6, 6"
    })
    void publishedCurvesReduceWithinTheTolerance(String name, double tolerance, int count) {
        Path file = Run.published("nurbs/" + name);
        List<NurbsCurve> originals = curves(Input.of(file));
        List<NurbsCurve> cubics = curves(Run.of("nurbs", "reduce", file, "--tolerance", tolerance));
        assertEquals(count, cubics.size());
        for (int k = 0; k < count; k++) {
            NurbsCurve cubic = cubics.get(k);
            assertEquals(3, cubic.degree());
            assertTrue(cubic.hasPositiveWeights());
            assertEquals(originals.get(k).domain(), cubic.domain());
            for (int i = 0; i < 5000; i++) {
                double u = cubic.domain().from()
                        + (cubic.domain().to() - cubic.domain().from()) * i / 5000;
                double[] a = cubic.point(u);
                double[] b = originals.get(k).point(u);
                Arrays.setAll(a, axis -> a[axis] - b[axis]);
                assertEquals(0, Arrays.stream(a).reduce(0, Math::hypot), tolerance);
            }
        }
    }

    @Test
    void aPublishedSurfaceIsRefused() {
        Run.of("nurbs", "reduce", Run.published("nurbs/cylinder-surface-geomdl.json"), "--tolerance", 1)
                .refused(1, "this is a surface");
    }

    @Test
    void reductionReportsItsSpansAndRefusesTheImpossible() {
        Run adaptive = Run.of("nurbs", "reduce", QUARTIC, "--tolerance", 1e-3);
        int spans = curves(adaptive).get(0).spans();
        adaptive.reports("degree 4 with 1 span to degree 3 with " + spans + " spans, certified bound 0.000");
        assertTrue(curves(Run.of("nurbs", "reduce", QUARTIC, "--tolerance", 1e-3, "--method", "wu-1"))
                        .get(0)
                        .spans()
                > spans);
        Run.of("nurbs", "reduce", QUARTIC, "--tolerance", 1e-20).refused(1, "tolerance");
        Run.of("nurbs", "reduce", QUARTIC, "--tolerance", 0).refused(2, "above 0");
        Run.of("nurbs", "reduce", QUARTIC).refused(2, "--tolerance");
    }

    @Test
    void plotsShowPolygonCurvatureAndWeightsEvenAtAPole(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("plot.svg");
        interpolate("x,y,weight\n0,0,1\n1,0,1\n2,1,1\n3,0,90\n4,2,1\n", "--repair", "none", "--plot", plot)
                .reports("pole");
        String svg = Files.readString(plot);
        assertTrue(svg.contains("control polygon") && svg.contains(">curvature<") && svg.contains(">weight<"));
        assertFalse(svg.contains("NaN"));
        Run.of("nurbs", "reduce", QUARTIC, "--tolerance", 1e-3, "--plot", plot).rows();
        assertTrue(Files.readString(plot).contains(">distance<"));
    }
}
