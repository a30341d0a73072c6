package dev.batten.app.command.loft;

import static dev.batten.app.command.loft.Lofts.loft;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsSurface;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoftStepTest {
    @TempDir
    Path folder;

    /** Leaves the files in target/cad, with the points of the CSV, for OpenCASCADE. */
    @ParameterizedTest
    @CsvSource({
        "hull, --mirror",
        "hard-chine, --mirror --method three-point",
        "fuselage, --closed",
        "tank, '--closed --method one-point --ends slope=0:0:1,natural'",
        "yacht, --mirror"
    })
    void aPolynomialLoftIsExact(String name, String flags) throws IOException {
        Path file = Lofts.cad("loft-" + name + ".step");
        loft(Lofts.table(name), flags + " --unit m --output", file).reports("metre, exact");
        List<NurbsSurface> halves = read(file);
        assertEquals(flags.contains("mirror") ? 2 : 1, halves.size());
        List<double[]> grid = Lofts.grid(loft(Lofts.table(name), flags + " --grid 12x14"));
        StringBuilder points = new StringBuilder("kind,index,u,v,x,y,z\n");
        for (int half = 0; half < halves.size(); half++) {
            for (double[] p : grid) {
                double[] xyz = {p[2], half == 0 ? p[3] : -p[3], p[4]};
                // These hulls run forward and up, so it is the half itself that is turned round to face out.
                double v = half == 0 && halves.size() == 2 ? 1 - p[1] : p[1];
                assertArrayEquals(xyz, halves.get(half).point(p[0], v), 1e-11);
                points.append("surface,%s,%s,%s,%s,%s,%s\n".formatted(half, p[0], v, xyz[0], xyz[1], xyz[2]));
            }
        }
        Files.writeString(Lofts.cad("loft-" + name + ".points.csv"), points);
    }

    /** Leaves the files in target/cad, with the volume of the mesh, for OpenCASCADE. */
    @ParameterizedTest
    @CsvSource({
        "hull, --mirror",
        "hull-offsets, --mirror",
        "hard-chine, --mirror",
        "fuselage, --closed",
        "wing, --mirror",
        "thin-edge, --closed",
        "elbow, --closed",
        "stern, --mirror",
        "keel-steps, --mirror",
        "tapered-wing, ''",
        "tank, --closed --family hyperbolic --cad-tolerance 1e-3",
        "blade, --closed",
        "yacht, --mirror",
        "gunnerus, --mirror --transpose"
    })
    void aCappedLoftIsOneSolid(String name, String flags) throws IOException {
        Path file = Lofts.cad("solid-" + name + ".step");
        Run run = loft(Lofts.table(name), flags + " --cap --grid 150x200 --unit m --output", file)
                .reports("STEP: 1 solid", "watertight");
        String text = Files.readString(file);
        assertEquals(1, count(text, "MANIFOLD_SOLID_BREP"));
        assertEquals(2 * count(text, "=EDGE_CURVE"), count(text, "=ORIENTED_EDGE"));
        Files.writeString(Lofts.cad("solid-" + name + ".volume"), "" + Lofts.reported(run, "volume"));
    }

    private static long count(String text, String entity) {
        return Pattern.compile(entity).matcher(text).results().count();
    }

    /** The torus has radii 3 and 1. The warped ends of the tube are alike, so their caps cancel. */
    @ParameterizedTest
    @CsvSource({"ring, --ends periodic, 59.218", "warped, --no-align, 21.991"})
    void aRingNeedsNoCapsAndAWarpedEndGetsANote(String name, String flags, String volume) throws IOException {
        StringBuilder table = new StringBuilder();
        for (int k = 0; k < 8 * 24; k++) {
            int i = k / 24;
            double a = Math.PI * k / 12;
            double r = 3 + Math.cos(a);
            Vec p = name.equals("ring")
                    ? new Vec(r * Math.cos(Math.PI * i / 4), r * Math.sin(Math.PI * i / 4), Math.sin(a))
                    : new Vec(i + 0.2 * Math.cos(2 * a), Math.cos(a), Math.sin(a));
            table.append("%s,%s,%s,%s\n".formatted(i, p.x(), p.y(), p.z()));
        }
        Run run = loft(table.toString(), "--closed --cap " + flags + " --output", Lofts.cad("solid-" + name + ".step"))
                .reports("1 solid");
        assertEquals(name.equals("warped"), run.err().contains("an end is not flat"));
        Files.writeString(Lofts.cad("solid-" + name + ".volume"), volume);
    }

    @Test
    void whatCannotBeClosedIsWrittenOpenWithANote() {
        loft("w,u,f\n0,0,0\n0,1,0\n1,0,0\n1,1,0\n", "--cap --output", folder.resolve("a.step"))
                .reports("has no caps", "1 surface");
    }

    @ParameterizedTest
    @CsvSource({"--method net", "--cad-tolerance 2e-4"})
    void sectionsShareFewKnots(String flags) throws IOException {
        Path file = folder.resolve("a.step");
        Run run = loft(Lofts.table("step-size"), "--closed " + flags + " --output", file);
        assertTrue(count(Files.readString(file), "CARTESIAN_POINT") < 5000);
        double within = flags.contains("net") ? 1e-11 : Lofts.reported(run, ", within");
        Run rows = loft(Lofts.table("step-size"), "--closed --grid 70x211 " + flags.replaceAll("--cad.*", ""));
        assertTrue(distance(file, rows) <= within && within <= 2e-4, distance(file, rows) + " against " + within);
    }

    @Test
    void aLargeNetGetsAdvice() throws IOException {
        loft(Lofts.table("step-size"), "--closed --output", folder.resolve("a.step"))
                .reports("control points; --cad-tolerance", "exact");
    }

    @ParameterizedTest
    @CsvSource({
        "scaled-sections, ''",
        "tapered-wing, ''",
        "tapered-wing, --closed",
        "scaled-sections, --family hyperbolic"
    })
    void noKnotsDifferByRoundingAlone(String name, String flags) throws IOException {
        Path file = flags.isEmpty() ? Lofts.cad("loft-" + name + ".step") : folder.resolve("a.step");
        loft(Lofts.table(name), flags + " --output", file).rows();
        double[] knots = Arrays.stream(read(file).get(0).knotsV()).distinct().toArray();
        for (int j = 1; j < knots.length; j++) {
            assertTrue(knots[j] - knots[j - 1] > 1e-11, "at " + knots[j]);
        }
        assertEquals(
                0,
                distance(file, loft(Lofts.table(name), flags + " --grid 9x60")),
                flags.contains("family") ? 2e-5 : 1e-9);
        Files.writeString(Lofts.cad("loft-scaled-sections.thickness"), "0.2");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, -1", "-1, 1", "-1, -1"})
    void bothHalvesFaceOut(int forward, int side) throws IOException {
        Path file = folder.resolve("a.step");
        loft(
                        "a,0,0,0\na,0,Y2,1\na,0,Y3,3\nb,X4,0,0\nb,X4,Y1,1\nb,X4,Y2,3\n"
                                .replace("X", forward < 0 ? "-" : "")
                                .replace("Y", side < 0 ? "-" : ""),
                        "--mirror --output",
                        file)
                .reports("2 surfaces");
        for (NurbsSurface half : read(file)) {
            Vec point = Vec.of(half.point(2, 0.5));
            Vec normal = Vec.of(half.point(2.01, 0.5))
                    .minus(point)
                    .cross(Vec.of(half.point(2, 0.51)).minus(point));
            assertTrue(normal.y() * point.y() > 0 && normal.z() < 0);
        }
    }

    @Test
    void loopsWithAnyStartsAndCornersAreExact() throws IOException {
        Path file = folder.resolve("a.step");
        for (int seed = 0; seed < 8; seed++) {
            Random random = new Random(seed);
            String table = Lofts.circles(
                    new double[] {0, 1, 3, 4}, random.doubles(4, 1, 3).toArray(), 3, random);
            String flags = "--closed --corner-angle " + (seed % 2 == 0 ? 180 : 65);
            loft(table, flags + " --output", file).reports("exact");
            assertEquals(0, distance(file, loft(table, flags + " --grid 9x60")), 1e-11, "seed " + seed);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "hull-offsets, --family hyperbolic --method one-point --tolerance 0.001",
        "tank, --closed --family rational-quadratic --method three-point"
    })
    void anotherFamilyIsWithinTheReportedDistance(String name, String flags) throws IOException {
        Path file = Lofts.cad("loft-" + name + "-approximate.step");
        Run run = loft(Lofts.table(name), flags + " --cad-tolerance 1e-4 --output", file)
                .reports("(tolerance 0.0001)");
        double within = Lofts.reported(run, ", within");
        double found = distance(file, loft(Lofts.table(name), flags + " --grid 120x90"));
        assertTrue(found > 0 && found <= within && within <= 1e-4, found + " against " + within);
    }

    @ParameterizedTest
    @CsvSource({"501, 3, up to 500 sections", "150, 50, the limit is 1000000"})
    void tooLargeANetIsRefused(int sections, int points, String limit) {
        double[] z = IntStream.range(0, sections).asDoubleStream().toArray();
        String table = Lofts.circles(z, Arrays.stream(z).map(at -> 100 + at).toArray(), points, new Random(1));
        loft(table, "--closed --tolerance 1000 --output", folder.resolve("a.step"))
                .refused(1, limit, ".stl");
        // The loft itself would fail on this tolerance, so the limit comes first.
        loft(table, "--closed --method one-point --tolerance 0 --output", folder.resolve("a.step"))
                .refused(1, limit, ".stl");
    }

    private static double distance(Path file, Run rows) throws IOException {
        NurbsSurface surface = read(file).get(0);
        return Lofts.grid(rows).stream()
                .mapToDouble(p -> {
                    double[] q = surface.point(p[0], p[1]);
                    return Math.hypot(Math.hypot(q[0] - p[2], q[1] - p[3]), q[2] - p[4]);
                })
                .max()
                .orElseThrow();
    }

    /** After its name, a surface has a list for each row of its net, two of multiplicities and two of knots. */
    private static List<NurbsSurface> read(Path file) throws IOException {
        Map<String, double[]> points = new HashMap<>();
        List<List<String[]>> surfaces = new ArrayList<>();
        Pattern innermost = Pattern.compile("\\(([^()]*)\\)");
        for (String entity : Files.readString(file).replaceAll("\\s", "").split(";")) {
            List<String[]> lists = innermost
                    .matcher(entity)
                    .results()
                    .map(list -> list.group(1).split(","))
                    .toList();
            if (entity.contains("=CARTESIAN_POINT")) {
                points.put(entity.substring(0, entity.indexOf('=')), numbers(lists.get(0)));
            } else if (entity.contains("=B_SPLINE_SURFACE_WITH_KNOTS")) {
                surfaces.add(lists);
            }
        }
        return surfaces.stream()
                .map(lists -> {
                    int rows = lists.size() - 4;
                    double[][][] net = lists.subList(0, rows).stream()
                            .map(row -> Arrays.stream(row).map(points::get).toArray(double[][]::new))
                            .toArray(double[][][]::new);
                    return NurbsSurface.of(3, knots(lists, rows), 3, knots(lists, rows + 1), net);
                })
                .toList();
    }

    private static double[] knots(List<String[]> lists, int at) {
        double[] counts = numbers(lists.get(at));
        double[] values = numbers(lists.get(at + 2));
        return IntStream.range(0, counts.length)
                .boxed()
                .flatMapToDouble(i -> DoubleStream.generate(() -> values[i]).limit((long) counts[i]))
                .toArray();
    }

    private static double[] numbers(String[] words) {
        return Arrays.stream(words).mapToDouble(Double::parseDouble).toArray();
    }
}
