package dev.batten.surface;

import static dev.batten.surface.Bodies.at;
import static dev.batten.surface.Bodies.circle;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MeshTest {
    private static final Mesher CAPPED = Mesher.grid(21, 40).withCaps();
    private static final Mesher WHOLE = CAPPED.withMirror(1);
    private static final double NO = Double.NaN;

    private static Surface prism(boolean closed, double... yz) {
        int[] all = IntStream.range(0, yz.length / 2).toArray();
        return Surface.through(
                List.of(at(0, closed, yz).withCorners(all), at(2, closed, yz).withCorners(all)));
    }

    private static void assertSolid(Mesh mesh, double volume, double area) throws IOException {
        assertEquals(volume, Stl.watertightVolume(mesh), 1e-5 * volume);
        assertEquals(volume, mesh.volume().orElseThrow(), 1e-9 * volume);
        assertEquals(area, mesh.area(), 1e-9 * area);
    }

    @Test
    void capsFillEndsThatAreNotConvexWithoutOverlap() throws IOException {
        double[] comb = {0, 0, 5, 0, 5, 3, 4, 3, 4, 1, 3, 1, 3, 3, 2, 3, 2, 1, 1, 1, 1, 3, 0, 3};
        assertSolid(CAPPED.mesh(prism(true, comb)), 2 * 11, 2 * 11 + 2 * 24);
        double[] waisted = {0, 0, 2, 0, 2, 1, 1, 1, 1, 2, 3, 2, 3, 3};
        assertSolid(WHOLE.mesh(prism(false, waisted)), 2 * 12, 2 * 12 + 2 * 22);
    }

    @Test
    void aHalfOnEitherSideAndAWholeHullGiveTheSameBody() throws IOException {
        assertSolid(WHOLE.mesh(prism(false, 0, 0, 1, 0, 1, 1)), 4, 16);
        assertSolid(WHOLE.mesh(prism(false, -1, 1, -1, 0, 0, 0)), 4, 16);
        assertSolid(WHOLE.mesh(prism(false, 1, 0, 1, 1)), 4, 16);
        assertSolid(WHOLE.mesh(prism(true, 0, 0, 1, 0, 1, 1, 0, 1)), 4, 16);
        assertSolid(CAPPED.mesh(prism(false, -1, 1, -1, 0, 1, 0, 1, 1)), 4, 16);
        assertSolid(WHOLE.mesh(prism(true, 1, 0, 2, 0, 2, 1, 1, 1)), 4, 20);
    }

    @Test
    void endsMayCollapseToAPointOrALine() throws IOException {
        Section middle = at(0, false, 0, 0, 1, 0, 1, 1).withCorners(1);
        for (int n : new int[] {3, 4, 5, 8, 13, 41}) {
            Mesher mesher = Mesher.grid(n, n).withMirror(1).withCaps();
            Mesh pyramid = mesher.mesh(Surface.through(List.of(middle, Section.point(3, 0, 1))));
            assertSolid(pyramid, 2, 2 + 3 + Math.sqrt(10) * 2);
            Mesh scow = mesher.mesh(Surface.through(List.of(middle, at(3, false, 0, 1, 1, 1))));
            assertTrue(scow.isClosed(), "scow " + n);
            assertEquals(2.5, Stl.watertightVolume(scow), 0.25);
            Mesh stem = mesher.mesh(Surface.through(List.of(middle, at(3, false, 0, 0, 0, 1))));
            assertEquals(2.75, Stl.watertightVolume(stem), 0.25);
            Section blade = Bodies.section(true, 6, j -> new double[] {Math.cos(Math.PI * j / 3), 0, 2});
            Mesh chisel =
                    Mesher.grid(n, 3 * n).withCaps().mesh(Surface.through(List.of(circle(0, 1, 12, 0, 1), blade)));
            assertTrue(chisel.isClosed(), "chisel " + n);
            assertEquals(2.8, Stl.watertightVolume(chisel), 0.4);
        }
    }

    @Test
    void whatLiesInTheMirrorPlaneIsLeftOut() throws IOException {
        assertSolid(WHOLE.mesh(prism(false, 0, -1, 0, 0, 1, 0, 1, 1)), 4, 16);
        Mesh hourglass = WHOLE.mesh(prism(false, 1, 0, 0, 1, 1, 2));
        assertEquals(4, Stl.watertightVolume(hourglass), 0.01);
    }

    @Test
    void raggedTablesOfOffsetsGiveWatertightHulls() throws IOException {
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            double[][] table = new double[3 + random.nextInt(5)][6];
            for (double[] row : table) {
                boolean stem = random.nextInt(5) == 0;
                Arrays.setAll(row, j -> stem || random.nextInt(3) == 0 ? 0 : 1 + 0.1 * j + 0.3 * random.nextDouble());
                Arrays.fill(row, 0, random.nextInt(3), NO);
                Arrays.fill(row, 6 - random.nextInt(3), 6, NO);
            }
            table[1][3] = 2;
            double[] x =
                    IntStream.range(0, table.length).mapToDouble(i -> 4 * i).toArray();
            Surface hull = Loft.defaults()
                    .withMethod(Loft.methods().get(seed % 3))
                    .fit(Offsets.of(x, new double[] {0, 1, 2, 3, 4, 5}, table).sections())
                    .surface();
            Mesher mesher = Mesher.grid(8 + random.nextInt(20), 8 + random.nextInt(20));
            Mesh mesh = mesher.withMirror(1).withCaps().mesh(hull);
            assertTrue(mesh.isClosed(), "seed " + seed);
            assertTrue(Stl.watertightVolume(mesh) > 0, "seed " + seed);
        }
    }

    @Test
    void anyCappedBodyIsWatertightAndFacesOutward() throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            List<Section> sections = new ArrayList<>(Bodies.random(random, seed % 2 == 0));
            if (seed % 4 < 2) {
                sections.add(0, Section.point(0, 0.3, -1));
            }
            if (seed % 8 < 4) {
                Collections.reverse(sections);
            }
            Mesh mesh = Mesher.grid(20 + seed, 60 - seed).withCaps().mesh(Surface.through(sections));
            assertEquals(mesh.volume().orElseThrow(), Stl.watertightVolume(mesh), 1e-4, "seed " + seed);
            for (int t = 0; t < mesh.triangleCount(); t++) {
                double[] facet = Triples.area(
                        Arrays.stream(mesh.triangle(t)).mapToObj(mesh::vertex).toArray(double[][]::new));
                double[] shade =
                        Triples.plus(mesh.normal(t, 0), 1, Triples.plus(mesh.normal(t, 1), 1, mesh.normal(t, 2)));
                assertTrue(Triples.dot(facet, shade) > 0, "seed " + seed);
            }
        }
    }

    @Test
    void aWingIsWatertightAsLoopsOrAsPathsWhoseEndsMeet() throws IOException {
        for (boolean closed : new boolean[] {true, false}) {
            List<Section> ribs = IntStream.range(0, 4)
                    .mapToObj(i -> Bodies.section(closed, 41 + 2 * i, j -> {
                                double angle = (i == 2 ? -2 : 2) * Math.PI * j / (40 + 2 * i);
                                double x = (1 + Math.cos(angle)) / 2;
                                double chord = 1 - i / 6.0;
                                return new double[] {chord * x + i / 2.0, i, chord * 0.1 * Math.sin(angle) * (1 - x)};
                            })
                            .withCorners(0))
                    .toList();
            // The aerofoil's area is pi/40 of its chord squared, which integrates to 7/4 over the span.
            double volume = Math.PI / 40 * 7 / 4;
            Mesh mesh = Mesher.grid(7, 200).withCaps().mesh(Surface.through(ribs));
            assertEquals(volume, Stl.watertightVolume(mesh), 2e-3 * volume);
        }
    }

    @Test
    void aRingIsClosedWithoutCaps() throws IOException {
        Surface ring = Loft.defaults()
                .withEnds(LoftEnd.PERIODIC, LoftEnd.PERIODIC)
                .fit(LoftTest.torus(16, new Random(0)))
                .surface();
        Mesh mesh = Mesher.grid(129, 129).mesh(ring);
        assertEquals(6 * Math.PI * Math.PI, Stl.watertightVolume(mesh), 0.1);
        assertEquals(12 * Math.PI * Math.PI, mesh.area(), 0.1);
    }

    @Test
    void aMeshWithoutCapsHasNoVolume() {
        Mesh mesh = Mesher.grid(5, 5).withMirror(1).mesh(prism(false, 0, 0, 1, 0, 1, 1));
        assertFalse(mesh.isClosed() || mesh.volume().isPresent());
        assertEquals(8, mesh.area(), 1e-12);
    }

    @Test
    void farFromTheOriginStlIsRepairedOrRefused() throws IOException {
        List<Section> cone = List.of(Section.point(0, 0, 0), circle(1, 1, 12, 0, 1));
        Mesher mesher = Mesher.grid(60, 100).withCaps();
        Mesh far = mesher.mesh(Surface.through(Bodies.moved(cone, true, 1, 2e4)));
        assertTrue(Stl.bytes(far, "").length < 84 + 50 * far.triangleCount());
        assertEquals(Math.PI / 3, Stl.watertightVolume(far), 0.01);
        for (double[] move : new double[][] {{1, 1e8}, {1e60, 0}, {1e-60, 0}}) {
            Mesh mesh = mesher.mesh(Surface.through(Bodies.moved(cone, true, move[0], move[1])));
            assertEquals(Math.PI / 3, mesh.volume().orElseThrow() / Math.pow(move[0], 3), 0.01);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            assertThrows(IllegalArgumentException.class, () -> mesh.writeStl(out, "cone"));
            assertEquals(0, out.size());
        }
    }

    @Test
    void objHoldsTheMeshInAnyLocaleAndNamesStayText() throws IOException {
        Mesh mesh = WHOLE.mesh(prism(false, 0, 0, 1, 0, 1, 1));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            mesh.writeObj(out, "båt\nv 9 9 9 #\\");
        } finally {
            Locale.setDefault(before);
        }
        List<String> lines = out.toString(StandardCharsets.UTF_8).lines().toList();
        assertEquals("o båt_v_9_9_9___", lines.get(0));
        double[][] v = numbers(lines, "v ");
        double[][] vn = numbers(lines, "vn ");
        double[][] f = numbers(lines, "f ");
        assertEquals(List.of(mesh.vertexCount(), mesh.triangleCount()), List.of(v.length, f.length));
        for (int t = 0; t < f.length; t++) {
            int[] own = mesh.triangle(t);
            double[] facet = Triples.unit(
                    Triples.area(Arrays.stream(own).mapToObj(j -> v[j]).toArray(double[][]::new)));
            for (int k = 0; k < 3; k++) {
                assertArrayEquals(mesh.vertex(own[k]), v[(int) f[t][2 * k] - 1], 0);
                // Every face of a box is flat, so no normal may be shared across a crease.
                assertArrayEquals(facet, vn[(int) f[t][2 * k + 1] - 1], 1e-9);
            }
        }
        byte[] stl = Stl.bytes(mesh, "solid " + "å".repeat(99));
        assertTrue(new String(stl, 0, 80, StandardCharsets.UTF_8).matches("Batten: solid_å+\0+"));
    }

    private static double[][] numbers(List<String> lines, String keyword) {
        return lines.stream()
                .filter(line -> line.startsWith(keyword))
                .map(line -> Arrays.stream(line.substring(keyword.length()).split("[ /]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void badChoicesAreRefused() {
        Surface tube = Surface.through(List.of(circle(0, 1, 8, 0, 1), circle(1, 1, 8, 0, 1)));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> WHOLE.mesh(tube))
                .getMessage()
                .contains("y = 0"));
        assertThrows(IllegalArgumentException.class, () -> Mesher.grid(1, 9));
        assertThrows(IllegalArgumentException.class, () -> Mesher.grid(65536, 65536));
        assertThrows(IllegalArgumentException.class, () -> CAPPED.withMirror(3));
    }
}
