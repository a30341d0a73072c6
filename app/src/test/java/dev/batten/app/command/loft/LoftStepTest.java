package dev.batten.app.command.loft;

import static dev.batten.app.command.loft.Lofts.loft;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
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
                assertArrayEquals(xyz, halves.get(half).point(p[0], p[1]), 1e-11);
                points.append("surface,%s,%s,%s,%s,%s,%s\n".formatted(half, p[0], p[1], xyz[0], xyz[1], xyz[2]));
            }
        }
        Files.writeString(Lofts.cad("loft-" + name + ".points.csv"), points);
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
        double within = Lofts.reported(run, "within");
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
