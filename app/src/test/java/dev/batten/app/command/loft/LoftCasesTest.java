package dev.batten.app.command.loft;

import static dev.batten.app.command.loft.Lofts.grid;
import static dev.batten.app.command.loft.Lofts.loft;
import static dev.batten.app.command.loft.Lofts.reported;
import static dev.batten.app.command.loft.Lofts.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.internal.numeric.Vec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shapes that release 1.0.0 got wrong. */
class LoftCasesTest {
    @TempDir
    Path folder;

    private static List<double[]> cut(Run run) {
        return run.rows().stream()
                .map(row -> Arrays.stream(row.split(","), 2, 5)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void aThinEdgeKeepsItsThickness() throws IOException {
        Run run = loft(table("thin-edge"), "--closed --cap --cut x=30 --grid 300x100")
                .reports("; net", "because tension crosses itself", "no self-crossing", "watertight");
        DoubleSummaryStatistics edge = cut(run).stream()
                .filter(p -> p[1] > 1 - 1e-9)
                .mapToDouble(p -> p[2])
                .summaryStatistics();
        assertEquals(0.002, edge.getMax() - edge.getMin(), 2e-4);
        Run named = loft(table("thin-edge"), "--closed --cap --method tension --grid 2x2")
                .reports("crosses itself from w = 20 to 40", "closed but self-crossing", "try --method net");
        assertFalse(named.err().contains("watertight"));
    }

    @Test
    void aGrowingHalfAxisNeverFalls() throws IOException {
        List<double[]> rows =
                grid(loft(table("ellipses"), "--closed --grid 301x5").reports("because tension moves against"));
        for (int k = 5; k < rows.size(); k += 5) {
            assertTrue(rows.get(k)[2] >= rows.get(k - 5)[2] && rows.get(k + 1)[3] >= rows.get(k - 4)[3], "row " + k);
        }
        assertEquals(
                21.40 - 20.43,
                reported(loft(table("ellipses"), "--closed --method tension --grid 2x2"), "sections by"),
                0.03);
    }

    @Test
    void anElbowLiesOnItsTorusHoweverItIsTurned() throws IOException {
        Random random = new Random(2);
        for (int trial = 0; trial < 5; trial++) {
            Vec a = Vec.of(random.doubles(3, -1, 1).toArray()).unit();
            Vec b = a.cross(Vec.of(random.doubles(3, -1, 1).toArray())).unit();
            Vec[] axes = trial == 0 ? Vec.axes() : new Vec[] {a, b, a.cross(b)};
            String turned = table("elbow")
                    .lines()
                    .skip(1)
                    .map(line -> {
                        String[] cells = line.split(",");
                        Vec p = Vec.of(3, k -> Double.parseDouble(cells[k + 1]));
                        return "%s,%s,%s,%s".formatted(cells[0], p.dot(axes[0]), p.dot(axes[1]), p.dot(axes[2]));
                    })
                    .collect(Collectors.joining("\n"));
            for (double[] row : grid(loft(turned, "--closed --grid 61x41").reports("not parallel"))) {
                Vec p = axes[0].times(row[2]).plus(axes[1].times(row[3])).plus(axes[2].times(row[4]));
                assertEquals(1, Math.hypot(Math.hypot(p.x(), p.y()) - 3, p.z()), 0.002);
            }
        }
    }

    @Test
    void aSternStaysOnItsSide() throws IOException {
        assertEquals(
                0,
                Arrays.stream(loft(table("stern"), "--grid 600x100").column(3))
                        .min()
                        .orElseThrow());
        Run named = loft(table("stern"), "--method tension --mirror --grid 2x2");
        assertEquals(0.038, reported(named, "mirror plane by"), 0.003);
    }

    @Test
    void aSlopingKeelHasNoStairs() throws IOException {
        List<double[]> rows =
                grid(loft(table("keel-steps"), "--mirror --cap --grid 241x2").reports("watertight"));
        for (int k = 0; k < rows.size(); k += 2) {
            assertEquals(rows.get(k)[2] / 4, rows.get(k)[4], 1e-4);
        }
    }

    @Test
    void aMeshKeepsAWingsNoseAndTellsItsOwnDeviation() throws IOException {
        Path file = folder.resolve("w.obj");
        Run run = loft(table("wing-mesh"), "--closed --cap --output", file).reports("; tension");
        double nose = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("v "))
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[2]))
                .min()
                .orElseThrow();
        double within = reported(run, "mesh within");
        assertTrue(nose <= within && within < 0.0005, nose + " against " + within);
    }

    /** Even lines are the rows of the CSV grid, as in release 1.0.0. */
    @Test
    void aNamedMethodOrGridKeepsEvenLines() throws IOException {
        Path file = folder.resolve("w.obj");
        for (String flags : List.of("--method tension", "--method three-point", "--grid 100x100")) {
            loft(table("wing-mesh"), "--closed " + flags + " --output", file).rows();
            List<double[]> vertices = Files.readAllLines(file).stream()
                    .filter(line -> line.startsWith("v "))
                    .map(line -> Arrays.stream(line.split(" "), 1, 4)
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            for (double[] p :
                    grid(loft(table("wing-mesh"), "--closed " + flags)).subList(0, 99)) {
                assertTrue(
                        vertices.stream()
                                .anyMatch(v -> Math.hypot(v[0] - p[2], Math.hypot(v[1] - p[3], v[2] - p[4])) < 1e-12),
                        flags + " at u = " + p[1]);
            }
        }
    }

    @Test
    void aModelIsMeshedAsItsLoftWas() throws IOException {
        Path model = folder.resolve("w.json");
        Path first = folder.resolve("a.obj");
        Path again = folder.resolve("b.obj");
        for (String method : List.of("auto", "tension")) {
            loft(table("wing-mesh"), "--closed --method " + method + " --save", model, "--output", first)
                    .rows();
            Run.of("eval", model, "--output", again).rows();
            assertEquals(-1, Files.mismatch(first, again), method);
            assertEquals(method.equals("auto"), Files.readString(model).contains("meshLines"));
        }
    }

    @Test
    void anUnmarkedEdgeGetsAdviceThatWorks() throws IOException {
        loft(table("wing-te"), "--closed --grid 2x2").reports("line 2", "--corner-angle 60");
        Run run = loft(table("wing-te"), "--closed --corner-angle 60 --grid 3x2001");
        DoubleSummaryStatistics y =
                grid(run).subList(2001, 4002).stream().mapToDouble(p -> p[3]).summaryStatistics();
        assertEquals(0.8, y.getMax(), 1e-12);
        assertFalse(run.err().contains("--corner-angle"));
    }

    @Test
    void theBladeNoLongerCrossesItself() throws IOException {
        loft(table("blade"), "--closed --cap --grid 2x2").reports("because tension crosses itself", "no self-crossing");
    }

    @Test
    void gunnerusHasAFairKeel() throws IOException {
        Run run = loft(table("gunnerus"), "--transpose --grid 400x30");
        List<double[]> rows = grid(run);
        assertTrue(rows.stream().allMatch(p -> p[3] >= 0) && reported(run, "largest deviation") < 0.01);
        for (int k = 30; rows.get(k)[2] < 30; k += 30) {
            assertEquals(0, (rows.get(k)[4] - rows.get(k - 30)[4]) / (rows.get(k)[2] - rows.get(k - 30)[2]), 0.2);
        }
    }

    /** The Wigley hull's sections are 1.25 (1 - (x/5)^2) (2 t - t^2), with t = z/1.25 and x from -4 to 5. */
    @Test
    void aHullDisplacesWhatItsFormulaSays() throws IOException {
        double t = 0.8;
        for (String name : List.of("hull", "hull-offsets")) {
            Run run = loft(table(name), "--mirror --draught 1 --grid 2x2");
            assertEquals(20.25 * (t * t - t * t * t / 3), reported(run, "displaced volume"), 0.002);
            assertEquals(16.2 * (2 * t - t * t), reported(run, "waterplane"), 0.003);
            String[] centre =
                    run.err().replaceAll("(?s).*buoyancy \\((.*?)\\).*", "$1").split(", ");
            assertArrayEquals(
                    new double[] {0.125, 0, (2.0 / 3 - t / 4) / (1 - t / 3)},
                    Arrays.stream(centre).mapToDouble(Double::parseDouble).toArray(),
                    5e-4);
        }
        loft(table("hull"), "--draught 1").refused(2, "--mirror");
        loft(table("hull"), "--mirror --draught -1").refused(1, "from 0 to 1.25");
    }

    @Test
    void cutsLieOnTheHull() throws IOException {
        Run run = loft(table("hull-offsets"), "--mirror --cut z=0.5,9 --cut x=1.3 --cut y=0.4")
                .reports("z=9 misses");
        assertTrue(run.out().startsWith("cut,curve,x,y,z\nz=0.5,1,"));
        assertEquals(
                3, run.rows().stream().map(row -> row.split(",")[0]).distinct().count());
        for (double[] p : cut(run)) {
            assertEquals(1.25 * (1 - p[0] * p[0] / 25) * (1 - Math.pow(1 - p[2] / 1.25, 2)), Math.abs(p[1]), 0.002);
        }
        loft(table("hull"), "--mirror --cap --cut x=-4,0,2 --unit m --output", Lofts.cad("loft-cuts.dxf"))
                .reports("DXF: 3 curves");
        loft(table("hull"), "--cut x=7").refused(1, "misses", "from -4 to 5");
        loft(table("hull"), "--cut 7").refused(2, "x=1,2.5");
        loft(table("hull"), "--cut x=1 --output a.stl").refused(2, "dxf");
    }
}
