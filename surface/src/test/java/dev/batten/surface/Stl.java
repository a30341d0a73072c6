package dev.batten.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Judges a mesh by its STL alone, matching vertices by their floats as any reader must. */
final class Stl {
    private Stl() {}

    private record Edge(int from, int to) {}

    static byte[] bytes(Mesh mesh, String name) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        mesh.writeStl(out, name);
        return out.toByteArray();
    }

    static double watertightVolume(Mesh mesh) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes(mesh, "test")).order(ByteOrder.LITTLE_ENDIAN);
        int count = in.position(80).getInt();
        assertEquals(50 * count, in.remaining());
        Map<List<Double>, Integer> ids = new HashMap<>();
        Set<Edge> edges = new HashSet<>();
        double volume = 0;
        for (int t = 0; t < count; t++) {
            double[][] v = new double[4][];
            Arrays.setAll(v, k -> new double[] {in.getFloat(), in.getFloat(), in.getFloat()});
            assertEquals(0, in.getShort());
            double[][] corners = Arrays.copyOfRange(v, 1, 4);
            double[] area = Triples.area(corners);
            assertEquals(1, Triples.dot(Triples.unit(area), v[0]), 1e-3, () -> Arrays.deepToString(v));
            volume += Triples.dot(area, Triples.minus(v[1], mesh.vertex(0))) / 6;
            int[] id = Arrays.stream(corners)
                    .mapToInt(p -> ids.computeIfAbsent(List.of(p[0], p[1], p[2]), key -> ids.size()))
                    .toArray();
            for (int k = 0; k < 3; k++) {
                assertTrue(edges.add(new Edge(id[k], id[(k + 1) % 3])), () -> "twice: " + Arrays.deepToString(v));
            }
        }
        assertTrue(edges.stream().allMatch(e -> edges.contains(new Edge(e.to(), e.from()))), "there is a hole");
        return volume;
    }

    static void assertAdmeshRepairsNothing(Mesh mesh, Path folder) throws IOException, InterruptedException {
        Assumptions.assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(entry -> new File(entry, "admesh").canExecute()),
                "admesh is not installed");
        Path file = Files.write(folder.resolve("body.stl"), bytes(mesh, "body"));
        Process admesh = new ProcessBuilder("admesh", file.toString())
                .redirectErrorStream(true)
                .start();
        String report = new String(admesh.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, admesh.waitFor(), report);
        assertTrue(Pattern.compile("Number of parts +: +1 ").matcher(report).find(), report);
        for (String fault : List.of(
                "Total disconnected facets",
                "Degenerate facets",
                "Edges fixed",
                "Facets removed",
                "Facets added",
                "Facets reversed",
                "Backwards edges",
                "Normals fixed")) {
            assertTrue(Pattern.compile(fault + " +: +0\\s").matcher(report).find(), report);
        }
    }
}
