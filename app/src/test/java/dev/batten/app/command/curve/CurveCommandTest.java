package dev.batten.app.command.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Mutations;
import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurveCommandTest {
    private static final String SQUARE = "0,0\n1,0\n1,1\n0,1\n";
    private static final String FOIL = "1 0\n.5 .06\n.1 .04\n0 0\n.1 -.03\n.5 -.04\n1 0\n";
    private static final String SURFACES = "0 0\n.1 .04\n.5 .06\n1 0\n\n0 0\n.1 -.03\n.5 -.04\n1 0\n";

    private static Run curve(String table, Object... flags) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("curve", "-"), Stream.of(flags)).toArray());
    }

    private static String circle() {
        return IntStream.range(0, 64)
                .mapToObj(i -> 2 * Math.cos(i * Math.PI / 32) + "," + 2 * Math.sin(i * Math.PI / 32) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void aCircleHasItsTangentCurvatureAndLength() {
        Run run = curve(circle(), "--closed", "--by-length", "--samples", 8, "--tangent", "--curvature", "--length");
        assertTrue(run.out().startsWith("t,x,y,tx,ty,curvature,length\n"));
        for (int i = 0; i < 8; i++) {
            double angle = 2 * Math.PI * i / 7;
            assertEquals(2 * Math.cos(angle), run.column(1)[i], 1e-5);
            assertEquals(Math.cos(angle), run.column(4)[i], 1e-4);
            assertEquals(0.5, run.column(5)[i], 1e-3);
            assertEquals(2 * angle, run.column(6)[i], 1e-5);
        }
        assertEquals(
                curve(SQUARE, "--closed").rows(),
                curve(SQUARE + "0,0\n", "--closed").rows());
    }

    @Test
    void aPolylineKeepsItsChordTolerance() {
        Run run = curve(circle(), "--closed", "--chord-tolerance", "1e-4");
        double[] x = run.column(1);
        double[] y = run.column(2);
        assertTrue(x.length > 64 && x.length < 700, x.length + " rows");
        for (int i = 1; i < x.length; i++) {
            assertEquals(2, Math.hypot(x[i] + x[i - 1], y[i] + y[i - 1]) / 2, 1.01e-4);
        }
    }

    @Test
    void cornersComeFromAColumnAListOrAnAngle() {
        String marked = "east,corner,north\n0,1,0\n1,yes,0\n1,x,1\n0,TRUE,1\n";
        Object[] steps = {"--closed", "--by-length", "--step", 0.5, "--corner-angle", 89};
        Run run = curve(SQUARE, steps).reports("length 4,", "corners: line 1, line 2, line 3, line 4");
        assertArrayEquals(new double[] {0, 0.5, 1, 1, 1, 0.5, 0, 0}, Arrays.copyOf(run.column(1), 8), 1e-12);
        List<String> rows = curve(SQUARE, "--closed", "--corner-angle", 89).rows();
        assertEquals(rows, curve(marked, "--closed").rows());
        assertEquals(rows, curve(SQUARE, "--closed", "--corner-at", "1,2,3,4").rows());
        curve(marked.replace("yes", "perhaps")).refused(1, "line 3", "'perhaps'");
        curve(SQUARE, "--corner-at", 5).refused(2, "from 1 to 4");
    }

    @Test
    void placesAreAnsweredInTheirOrder(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("at.csv"), "name,t\na,1\nb,0.25\n");
        assertArrayEquals(new double[] {4, 1}, curve("0,0\n4,8\n", "--at", file).column(1), 1e-14);
        assertArrayEquals(
                new double[] {0, 0.3, 0.6, 0.9}, curve(SQUARE, "--step", 0.3).column(0));
        assertEquals(0.6, curve("0,0\n3,4\n", "--at", 1, "--by-length").column(1)[0], 1e-12);
        curve(SQUARE, "--at", "0,1.5").refused(1, "1.5 is not on the curve");
        assertEquals(1, curve(SQUARE, "--closed", "--at", "1.25").column(1)[0], 1e-14);
    }

    @Test
    void columnsAreFoundAndRemarksNameLines() {
        List<String> plain = curve(SQUARE).rows();
        assertEquals(
                plain,
                curve("t,y,x\n5,0,0\n6,0,1\n7,1,1\n8,1,0\n")
                        .reports("columns 3, 2")
                        .rows());
        assertEquals(plain, curve("id,e,n\nP1,0,0\nP2,1,0\nP3,1,1\nP4,0,1\n").rows());
        assertEquals(
                plain, curve("0,7,0\n1,7,0\n1,7,1\n0,7,1\n", "--x", 1, "--y", 3).rows());
        assertEquals(
                plain,
                curve("x,y\n0,0\n3,\n1,0\n1,0\n1,1\n0,1\n")
                        .reports("line 5 repeats line 4", "missing coordinate: 1, the first at line 3")
                        .rows());
        assertTrue(curve("0,0,0\n1,0,1\n1,1,3\n").out().startsWith("t,x,y,z\n0,0,0,0\n"));
    }

    @Test
    void methodsAndParametrizationsAreChosen() {
        String steps = "0,0\n1,2\n3,3\n4,6\n";
        assertEquals(
                curve(steps, "--parametrization", "chord").rows(),
                curve(steps, "--parametrization", 1).rows());
        curve(steps, "--parametrization", "shape-preserving").reports("monotonicity check: passed");
        curve(SQUARE, "--parametrization", "shape-preserving", "--closed").reports("check: not passed");
        Run boxed = curve(SQUARE, "--closed", "--method", "hermite").reports("backtracking 0%");
        assertTrue(Arrays.stream(boxed.column(1)).allMatch(x -> x >= 0 && x <= 1));
        // The periodic cubic through a square's corners bulges by 3/16.
        assertEquals(
                -0.1875,
                curve(SQUARE, "--closed", "--tension", 0, "--at", 0.125).column(2)[0],
                1e-14);
        assertEquals(
                0, curve(SQUARE, "--closed", "--tension", "1e6", "--at", 0.125).column(2)[0], 1e-5);
        curve(steps, "--parametrization", "cord").refused(2, "chord");
        curve(steps, "--family", "cubic").refused(2, "--tension 0");
        curve(steps, "--tolerance", 1).refused(2, "--chord-tolerance");
        curve(steps, "--samples", 3, "--step", 1).refused(2, "only one");
        curve(steps, "--unit", "mm").refused(2, "--output");
        curve("1,1\n1,1\n").refused(1, "two different points");
    }

    @Test
    void bothAerofoilLayoutsGiveTheTablesCurve() {
        List<String> plain = curve(FOIL, "--parametrization", "auto").rows();
        for (String title : List.of("NACA 0012", "20-32C AIRFOIL", "12", "E 387, 9.1% thick")) {
            assertEquals(plain, curve(title + "\n" + FOIL).reports("Selig").rows());
            assertEquals(
                    plain,
                    curve(title + "\r\n 4. 4.\r\n\r\n" + SURFACES)
                            .reports("Lednicer")
                            .rows());
        }
        curve("A\n" + FOIL, "--closed").reports("corners: line 2");
        curve("A\n4. 5.\n\n" + SURFACES).refused(1, "line 2", "4 and 5", "4 and 4");
        Mutations.survive("A foil\n4. 4.\n\n" + SURFACES, 120, "curve", "-", "--samples", 5);
        Mutations.survive("A foil\n" + FOIL, 120, "curve", "-", "--samples", 5, "--closed");
    }

    @Test
    void aPlainTableIsNoAerofoil() {
        for (String table : List.of(
                "4 4\n\n" + SURFACES,
                "x y\n4 4\n" + SURFACES,
                "east north\n4 4\n0 0\n1 3\n2 4\n5 5\n0 1\n1 2\n3 3\n5 4\n",
                "east north\n4 4\n0 0\n10 3\n20 4\n100 5\n0 1\n10 2\n30 3\n100 4\n")) {
            Run run = curve(table);
            assertEquals("0,4,4", run.rows().get(0));
            run.reports("is read as a point");
        }
        assertEquals("0,0,1", curve("y x\n" + FOIL).rows().get(0));
        curve("1.O 0\n" + FOIL).refused(1, "line 1");
    }

    @Test
    void publishedAerofoilsAreReadAsTheyAre() {
        Run selig = Run.of("curve", Run.published("curves/eiffel10-selig.dat")).reports("Selig", "34 points");
        assertEquals("0,1,0.0064", selig.rows().get(0));
        Run lednicer = Run.of("curve", Run.published("curves/eppler580-lednicer.dat"));
        lednicer.reports("Lednicer", "61 points", "does: yes");
        assertTrue(Arrays.stream(lednicer.column(1)).allMatch(x -> x > -0.001 && x <= 1));
        assertTrue(lednicer.column(2)[25] > 0.1 && lednicer.column(2)[70] < -0.03);
    }

    @Test
    void aSquareNoseThatIsRoundedFarAheadOfItsPointsIsNoted() {
        String plate = "plate\n1 0.005\n0.6 0.02\n0.3 0.025\n0.1 0.022\n0.03 0.0205\n0 0.02\n"
                + "0 -0.02\n0.03 -0.0205\n0.1 -0.022\n0.3 -0.025\n0.6 -0.02\n1 -0.005\n";
        Run round = curve(plate).reports("of the chord ahead of the points", "--corner-angle 60");
        assertTrue(Arrays.stream(round.column(1)).anyMatch(x -> x < -0.01));
        Run square = curve(plate, "--corner-angle", 60).reports("flat nose");
        assertTrue(Arrays.stream(square.column(1)).allMatch(x -> x > -1e-12));
        assertFalse(square.err().contains("ahead of"));
        assertFalse(Run.of("curve", Run.example("curves/naca2412.dat")).err().contains("ahead of"));
    }

    /** The figures were computed independently, for plain cubic splines. */
    @Test
    void theComparisonGivesTheReferenceFigures() {
        Run run = Run.of(
                "curve", "--compare", "--tension", 0, Run.example("curves/akima.csv"), Run.example("curves/face.csv"));
        assertEquals("akima,centripetal,1.19", run.rows().get(0));
        assertArrayEquals(
                new double[] {1.19, 8.07, 0.20, 0.06, 0.08, 7.92, 3.50, 5.93, 1.76, 3.45, 3.45, 7.04}, run.column(2));
    }

    @Test
    void plotsHaveACombAndThreeViewsInSpace(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("plot.svg");
        Run.of("curve", Run.example("curves/helix.csv"), "--plot", plot).rows();
        String svg = Files.readString(plot);
        assertTrue(svg.contains("curvature comb"));
        assertEquals(2, svg.split(">z<", -1).length - 1);
        for (String table : List.of("0,0\n1,0\n", "0,0\n1e-200,1e-200\n3e-200,0\n", "0,0\n1e200,1e200\n3e200,0\n")) {
            curve(table, "--plot", plot).rows();
            assertFalse(Files.readString(plot).contains("NaN"));
        }
    }
}
