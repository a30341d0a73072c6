package dev.batten.nurbs.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.internal.solid.Face;
import dev.batten.nurbs.internal.solid.Side;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolidTest {
    /** Makes flat facets from sections of y and z in turn, at x = 0, 1 and so on. */
    private static NurbsSurface facets(String sections) {
        String[] rows = sections.split("/");
        double[][][] net = new double[rows.length][][];
        for (int i = 0; i < rows.length; i++) {
            double[] yz = Arrays.stream(rows[i].strip().split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            double x = i;
            net[i] = IntStream.range(0, yz.length / 2)
                    .mapToObj(j -> new double[] {x, yz[2 * j], yz[2 * j + 1]})
                    .toArray(double[][]::new);
        }
        return NurbsSurface.of(1, knots(net.length), 1, knots(net[0].length), net);
    }

    private static double[] knots(int count) {
        return IntStream.rangeClosed(-1, count)
                .mapToDouble(k -> Math.max(0, Math.min(k, count - 1)))
                .toArray();
    }

    /** Sums over the rims of the faces, which are flat here. OpenCASCADE would mend a face that is turned in. */
    private static double volume(Solid solid) {
        double volume = 0;
        for (List<Face> shell : solid.shells) {
            List<List<Vec>> sides = shell.stream()
                    .flatMap(face -> face.sides().stream())
                    .map(Side::points)
                    .toList();
            for (Face face : shell) {
                face.sides()
                        .forEach(side -> assertEquals(
                                1, Collections.frequency(sides, side.reversed().points())));
                Vec[] rim = face.sides().stream()
                        .flatMap(side -> side.points().stream())
                        .toArray(Vec[]::new);
                Vec normal = face instanceof Face.Flat flat ? flat.normal() : normal(((Face.Curved) face).surface());
                assertEquals(0, normal.angle(Vec.area(rim)), 1e-6);
                volume += Vec.area(rim).dot(rim[0]) / 6;
            }
        }
        return volume;
    }

    private static Vec normal(NurbsSurface surface) {
        double u = surface.knotsU()[0] + 0.3;
        double v = surface.knotsV()[0] + 0.3;
        Vec point = Vec.of(surface.point(u, v));
        return Vec.of(surface.point(u + 0.1, v))
                .minus(point)
                .cross(Vec.of(surface.point(u, v + 0.1)).minus(point));
    }

    /** Leaves the files in target/cad, with their volumes, for OpenCASCADE. */
    @ParameterizedTest
    @CsvSource({
        "trough, 0 1 0 0 2 0 2 1 / 0 1 0 0 2 0 2 1, -1, 2, 1",
        "pyramid, 0 0 0 0 0 0 0 0 0 0 / 0 0 3 0 3 1 0 1 0 0, -1, 1, 1",
        "wedge, 0 0 1 1 / 0 0 1 1, 1, 1, 1",
        "bow, 0 0 1 0 1 2 / 0 0 0 0 0 2, 1, 2, 1",
        "fin, 0 -1 0 0 -1 1 / 0 -1 0 0 -1 1, 1, 1, 1",
        "floored, 1 0 1 2 / 1 0 1 2, 1, 4, 1",
        "halved, 0 0 1 1 0 2 0 0 / 0 0 1 1 0 2 0 0, 1, 2, 1",
        "twins, 1 0 2 0 2 1 1 0 / 1 0 2 0 2 1 1 0, 1, 1, 2"
    })
    void facesMeetInPairsAndPointOut(String name, String sections, int axis, double volume, int shells)
            throws IOException {
        for (NurbsSurface surface : List.of(facets(sections), facets(sections).reversed())) {
            Solid solid = axis < 0 ? Solid.capped(surface) : Solid.mirrored(surface, axis);
            assertEquals(volume, volume(solid), 1e-12);
            assertEquals(shells, solid.shells.size());
            assertEquals(0, solid.deviation());
            write("solid-" + name, Drawing.titled(name).withSolid(name, solid));
        }
        if (shells == 1) {
            Files.writeString(Path.of("target/cad/solid-" + name + ".volume"), Double.toString(volume));
        }
    }

    private static String write(String name, Drawing drawing) throws IOException {
        Path file = Files.createDirectories(Path.of("target/cad")).resolve(name + ".step");
        try (Writer out = Files.newBufferedWriter(file)) {
            Step.write(drawing, out);
        }
        return Files.readString(file);
    }

    @Test
    void whatCrossesThePlaneIsCutBack() {
        Solid solid = Solid.mirrored(facets("-0.01 0 1 1 / 0 0 1 1"), 1);
        assertEquals(0.01, solid.deviation());
        assertEquals(1, volume(solid), 1e-12);
    }

    @Test
    void aSolidGoesWithOtherShapesInStepButNotInDxf() throws IOException {
        NurbsSurface vee = facets("-1 1 0 0 1 1 / -1 1 0 0 1 1");
        Drawing drawing = Drawing.titled("both").withSolid("body", Solid.capped(vee));
        assertThrows(IllegalArgumentException.class, () -> Dxf.write(drawing, new StringBuilder()));
        String text = write("solid-and-surface", drawing.with("sheet", vee.mirrored(2)));
        assertTrue(text.contains("MANIFOLD_SOLID_BREP('body'") && text.contains("GEOMETRIC_SET"));
    }

    @ParameterizedTest
    @CsvSource({"0 0 1 0 2 0 / 0 0 1 0 2 0", "0 0 1 1 0 2 0 0 / 0 0 0 1 0 2 0 0"})
    void aSheetOrAKnifeEdgeIsRefused(String sections) {
        RefusalException refusal = assertThrows(RefusalException.class, () -> Solid.capped(facets(sections)));
        assertEquals("not-a-solid", refusal.diagnostic().code());
    }
}
