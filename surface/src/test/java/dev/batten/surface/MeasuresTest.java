package dev.batten.surface;

import static dev.batten.surface.Bodies.at;
import static dev.batten.surface.Bodies.circle;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a mesh tells of itself: its distance from the surface, its displacement and its cuts. */
class MeasuresTest {
    /** A wedge of length 6, whose half-breadth is its height, up to 2. */
    private static final Mesh WEDGE = Mesher.grid(7, 9)
            .withMirror(1)
            .withCaps()
            .mesh(Surface.through(List.of(at(10, false, 0, 0, 2, 2), at(16, false, 0, 0, 2, 2))));

    @Test
    void aCylindersMeshIsOffByTheSagOfItsChords() {
        Surface cylinder = Surface.through(List.of(circle(0, 2, 64, 0, 1), circle(5, 2, 64, 0, 1)));
        for (int sides : new int[] {5, 12, 150}) {
            double sag = 2 * (1 - Math.cos(Math.PI / sides));
            assertEquals(sag, Mesher.grid(4, sides + 1).mesh(cylinder).deviation(), 0.01 * sag);
        }
    }

    @Test
    void aWedgeDisplacesWhatItsFormulaSays() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            double d = trial == 0 ? 1 : random.nextDouble(0.01, 2);
            Displacement part = WEDGE.displacement(d).orElseThrow();
            assertEquals(6 * d * d, part.volume(), 1e-12);
            assertArrayEquals(new double[] {13, 0, 2 * d / 3}, part.centre(), 1e-10);
            assertEquals(12 * d, part.waterplaneArea(), 1e-12);
            assertEquals(12 * Math.sqrt(2) * d + 2 * d * d, part.wettedArea(), 1e-12);
        }
        assertEquals(Optional.empty(), WEDGE.displacement(0));
        assertEquals(24, WEDGE.displacement(1e30).orElseThrow().volume(), 1e-12);
        assertEquals(0, WEDGE.displacement(3).orElseThrow().waterplaneArea());
        assertThrows(IllegalArgumentException.class, () -> WEDGE.displacement(Double.NaN));
    }

    @Test
    void aCutIsOneLoopAlsoThroughVerticesAndAtBothEnds() {
        for (double x : new double[] {10, 11, 12.34, 16}) {
            List<double[][]> lines = WEDGE.cut(0, x);
            assertEquals(1, lines.size());
            double[][] loop = lines.get(0);
            assertArrayEquals(loop[0], loop[loop.length - 1]);
            assertEquals(8, Math.abs(Triples.area(loop)[0]), 1e-12);
        }
        assertEquals(24, Math.abs(Triples.area(WEDGE.cut(1, 0).get(0))[1]), 1e-12);
        assertEquals(List.of(), WEDGE.cut(2, 2.1));
    }

    @Test
    void anOpenMeshHasOpenCutsAndNoDisplacement() {
        Mesh tube = Mesher.grid(5, 40).mesh(Surface.through(List.of(circle(0, 2, 16, 0, 1), circle(5, 2, 16, 0, 1))));
        List<double[][]> lines = tube.cut(0, 1);
        assertEquals(2, lines.size());
        lines.forEach(line -> assertEquals(5, Math.abs(line[0][2] - line[line.length - 1][2]), 1e-12));
        assertThrows(IllegalArgumentException.class, () -> tube.displacement(1));
    }
}
