package dev.batten.app.command.loft;

import static dev.batten.app.command.loft.Lofts.grid;
import static dev.batten.app.command.loft.Lofts.loft;
import static dev.batten.app.command.loft.Lofts.reported;
import static dev.batten.app.command.loft.Lofts.table;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Mutations;
import dev.batten.app.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoftCommandTest {
    /** Three Vs, of which the middle one is the widest. */
    private static final String VEES = """
            section,x,y,z
            aft,0,-1,1
            aft,0,0,0
            aft,0,1,1
            mid,1,-2,1
            mid,1,0,0
            mid,1,2,1
            fore,3,-1,1
            fore,3,0,0
            fore,3,1,1
            """;

    private static final String OFFSETS = "station,0,0.125,1.250\n0,,0,1.500\n2,0,1.125,2\n4,,0.5,1\n";

    @TempDir
    Path folder;

    @Test
    void aBodyOfRevolutionIsTenTimesCloserThanARuledLoft() {
        DoubleUnaryOperator radius = z -> 1 + 0.5 * Math.sin(z);
        double[] z =
                IntStream.range(0, 15).mapToDouble(i -> 2 * Math.PI * i / 14).toArray();
        double[] r = Arrays.stream(z).map(radius).toArray();
        double ruled = IntStream.range(0, 14)
                .mapToDouble(i -> Math.abs((r[i] + r[i + 1]) / 2 - radius.applyAsDouble((z[i] + z[i + 1]) / 2)))
                .max()
                .orElseThrow();
        for (double[] p :
                grid(loft(Lofts.circles(z, r, 24, new Random(1)), "--closed --tolerance 0.02 --grid 85x30"))) {
            assertEquals(radius.applyAsDouble(p[4]), Math.hypot(p[2], p[3]), ruled / 10);
        }
    }

    @ParameterizedTest
    @CsvSource({"tension", "one-point", "three-point"})
    void aParallelBodyStaysParallelWhateverTheStartsAndDirections(String method) {
        double[] z = {0, 1, 2, 10, 11, 12};
        double[] r = {0.2, 1.5, 2, 2, 1.6, 0.3};
        for (int seed = 0; seed < 3; seed++) {
            Run run = loft(Lofts.circles(z, r, 16, new Random(seed)), "--closed --grid 49x30 --method " + method);
            double tolerance = reported(run, "tolerance");
            assertEquals(1e-3 * Math.sqrt(16 + 16 + 144), tolerance, 1e-4);
            List<double[]> middle =
                    grid(run).stream().filter(p -> p[4] >= 2 && p[4] <= 10).toList();
            assertTrue(middle.size() > 900);
            middle.forEach(p -> assertEquals(2, Math.hypot(p[2], p[3]), tolerance));
        }
    }

    /** Leaves the files in target/cad for admesh. */
    @ParameterizedTest
    @CsvSource({
        "hull, --mirror, 13.5",
        "hull-offsets, --mirror, 13.5",
        "hard-chine, --mirror,",
        "fuselage, --closed,",
        "yacht, --mirror,",
        "gunnerus, --mirror --transpose,"
    })
    void aCappedBodyIsWithinToleranceAndItsStlHasTheReportedVolume(String name, String flags, Double exact)
            throws IOException {
        Path file = Lofts.cad(name + ".stl");
        Run run = loft(table(name), flags + " --cap --output", file).reports("watertight");
        assertEquals(
                0,
                reported(run, "largest deviation"),
                run.err().contains("; net") ? reported(run, "tolerance") / 4 : 1e-12);
        checkVolume(run, file, exact);
        Path blended = Lofts.cad(name + "-tension.stl");
        Run tension = loft(table(name), flags + " --method tension --cap --output", blended)
                .reports("watertight");
        assertEquals(0, reported(tension, "largest deviation"), 1e-12);
        checkVolume(tension, blended, exact);
    }

    private static void checkVolume(Run run, Path file, Double exact) throws IOException {
        ByteBuffer stl = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        assertEquals(84 + 50 * stl.getInt(80), stl.limit());
        double volume = 0;
        for (int at = 96; at < stl.limit(); at += 50) {
            for (int i = 0; i < 3; i++) {
                int j = 4 * ((i + 1) % 3);
                int k = 4 * ((i + 2) % 3);
                double cross = (double) stl.getFloat(at + 12 + j) * stl.getFloat(at + 24 + k)
                        - (double) stl.getFloat(at + 12 + k) * stl.getFloat(at + 24 + j);
                volume += stl.getFloat(at + 4 * i) * cross / 6;
            }
        }
        assertEquals(volume, reported(run, "volume"), 1e-5 * volume);
        if (exact != null) {
            assertEquals(exact, volume, 1e-3 * exact);
        }
    }

    @ParameterizedTest
    @CsvSource({"yacht, '', 1.6325", "gunnerus, --transpose, 4.81"})
    void thePublishedHullsKeepTheirBeamUnderApproximation(String name, String flags, double halfBeam)
            throws IOException {
        Run run = loft(table(name), "--method three-point --tolerance 0.02 " + flags);
        assertTrue(reported(run, "largest deviation") <= 0.02);
        assertEquals(halfBeam, Arrays.stream(run.column(3)).max().orElseThrow(), 0.02);
    }

    @Test
    void rowsRunThroughUForEachW() {
        Run run = loft(VEES, "--grid 4x3");
        assertTrue(run.out().startsWith("w,u,x,y,z\n0,0,0,-1,1\n0,0.5,0,0,0\n0,1,0,1,1\n1,0,1,-2,1\n"), run.out());
        assertEquals(12, run.rows().size());
    }

    @Test
    void columnsAreFoundByNameOrderOrFlag() {
        String plain = loft(VEES, "--grid 5x5").out();
        String turned = VEES.replaceAll("(?m)^(.*),(.*),(.*),(.*)$", "$4;$1;$3;$2");
        assertEquals(plain, loft(turned.replace("z;", "Z [m];"), "--grid 5x5").out());
        assertEquals(
                plain, loft(VEES.replace("section,x,y,z\n", ""), "--grid 5x5").out());
        String renamed = turned.replace("z;section;y;x", "up;name;across;along");
        assertEquals(
                plain,
                loft(renamed, "--grid 5x5 --section name --x 4 --y across --z up")
                        .out());
        String bare = VEES.replaceAll("(?m)^\\w+,", "");
        loft(bare, "").refused(1, "--section x");
        assertEquals(plain, loft(bare, "--grid 5x5 --section x").out());
    }

    @Test
    void offsetsAreReadInEverySpelling() {
        Run plain = loft(OFFSETS, "--grid 3x9").reports("read as a table of offsets");
        assertArrayEquals(new double[] {2, 1, 2, 2, 1.25}, grid(plain).get(17), 1e-15);
        assertArrayEquals(
                new double[] {2, 1, 2, 2, 1.25},
                grid(loft(OFFSETS, "--grid 3x9 --method tension")).get(17));
        String commas = OFFSETS.replace(',', ';').replace('.', ',');
        assertEquals(plain.out(), loft(commas, "--grid 3x9 --decimal comma").out());
        assertEquals(
                plain.out(), loft(commas.replace("1,500", "1,5"), "--grid 3x9").out());
        assertEquals(
                plain.out(),
                loft(OFFSETS.replace("station", ""), "--grid 3x9 --offsets").out());
        loft(OFFSETS.replace("1.125", "-1"), "").refused(1, "line 3, column 3", "half-breadth");
        loft(OFFSETS.replace("1.250", "0.1"), "").refused(1, "waterline 3", "'0.1'");
        loft(OFFSETS.replace("1.250", "WL2"), "--offsets").refused(1, "waterline 3", "WL2");
        loft(OFFSETS + "3,0,1,1\n6,0,1,1\n", "").refused(1, "station '3' (line 5)", "out of order");
        loft(OFFSETS, "--closed").refused(2, "--mirror --cap");
    }

    @Test
    void aHeightFieldTakesItsEndSlopes() {
        StringBuilder field = new StringBuilder("u,w,f\n");
        for (int u : new int[] {2, 0, 1}) {
            for (int w : new int[] {3, 1, 0}) {
                field.append("%s,%s,%s\n".formatted(u, w, w * w + 2 * u));
            }
        }
        for (String ends : List.of("slope=0,slope=6", "second=2")) {
            for (double[] p : grid(loft(field.toString(), "--grid 7x5 --tolerance 1 --ends " + ends))) {
                assertArrayEquals(new double[] {p[0], p[1], p[0], p[1], p[0] * p[0] + 2 * p[1]}, p, 1e-12);
            }
        }
        loft(field + "1,1,9\n", "").refused(1, "line 11", "second height", "line 9");
        loft(field + "0,2,4\n1,2,6\n", "").refused(1, "section w = 2 (line 11)", "same range");
        loft(field.toString(), "--closed").refused(2, "height field");
    }

    @Test
    void periodicEndsMakeARing() {
        StringBuilder torus = new StringBuilder();
        for (int k = 0; k < 16 * 16; k++) {
            double a = Math.PI / 8 * Math.floorDiv(k, 16);
            double r = 3 + Math.cos(Math.PI / 8 * k);
            torus.append(
                    "%s,%s,%s,%s\n".formatted(k / 16, r * Math.cos(a), r * Math.sin(a), Math.sin(Math.PI / 8 * k)));
        }
        Run run = loft(torus.toString(), "--closed --ends periodic --grid 2x2");
        assertEquals(6 * Math.PI * Math.PI, reported(run, "volume"), 0.15);
        assertEquals(12 * Math.PI * Math.PI, reported(run, "area"), 0.15);
    }

    @Test
    void cornersComeFromAColumnOrAnAngle() {
        String marked = VEES.replace(",z\n", ",z,corner\n").replace(",0,0\n", ",0,0,yes\n");
        Run run = loft(marked, "--grid 2x5").reports("1 crease");
        assertArrayEquals(new double[] {0, 0.25, 0, -0.5, 0.5}, grid(run).get(1), 1e-15);
        assertEquals(run.out(), loft(VEES, "--grid 2x5 --corner-angle 45").out());
        assertNotEquals(run.out(), loft(VEES, "--grid 2x5 --corner-angle 120").out());
    }

    @Test
    void aPointKeepsItsOwnTolerance() {
        String own = VEES.replace(",z\n", ",z,tolerance\n").replace("mid,1,2,1", "mid,1,2,1,0.001");
        String flags = "--grid 4x3 --method one-point --tolerance 0.2";
        assertEquals(2, grid(loft(own, flags)).get(5)[3], 0.001);
        assertTrue(grid(loft(VEES, flags)).get(5)[3] < 1.9);
        loft(own, "--grid 2x2 --tolerance 0.2").reports("; tension", "three-point use their tolerances");
        loft(own, "--method one-point").refused(1, "line 2, column 5", "--tolerance");
        loft(own.replace("0.001", "0"), flags).refused(1, "section 'mid' (line 7)", "--method tension");
    }

    @Test
    void spacingAndAlignmentFollowTheirFlags() {
        assertTrue(grid(loft(VEES, "--grid 2x2 --w-spacing chord-length")).get(3)[0] > 3.1);
        String uneven = VEES.replace("aft,0,0,0", "aft,0,-0.5,0");
        assertNotEquals(
                loft(uneven, "--grid 2x5").out(),
                loft(uneven, "--grid 2x5 --u-spacing averaged").out());
        String turned = VEES.replace("fore,3,-1", "fore,3,+1").replace("fore,3,1", "fore,3,-1");
        Run aligned = loft(turned, "--grid 2x2").reports("section 'fore' (line 8)", "turned round");
        assertEquals(-1, grid(aligned).get(2)[3]);
        assertEquals(1, grid(loft(turned, "--grid 2x2 --no-align")).get(2)[3]);
    }

    @Test
    void badDataAreNamedByLabelAndLineAndNothingIsWritten() {
        Path file = folder.resolve("body.obj");
        loft(VEES.substring(0, VEES.indexOf("mid")), "--output", file).refused(1, "section 'aft' (line 2)", "only");
        loft(VEES + VEES.substring(VEES.indexOf("fore")).replace("fore,3", "late,2"), "--output", file)
                .refused(1, "out of order", "(line ", "--w-spacing chord-length");
        loft(VEES.replace("mid,1,0,0\n", ""), "--closed --output", file).refused(1, "section 'mid' (line 5)");
        loft(VEES.replace("mid,1,0,0", ",1,0,0"), "--output", file).refused(1, "line 6", "no label");
        loft(VEES, "--mirror --output", file).refused(1, "y runs from -2", "--mirror");
        assertFalse(Files.exists(file));
    }

    @ParameterizedTest
    @CsvSource({
        "--grid 100, like 100x50",
        "--grid 1x9, 2 to 100000",
        "--grid 99999999999x2, 2 to 100000",
        "--grid 5000x5000, 16000000",
        "--grid 2000x2000 --output a.stl, 1000000",
        "--method taut, three-point",
        "--family cubic, extra-knots",
        "--tolerance -1, from 0 up",
        "'--ends periodic,natural', periodic",
        "--ends slope=1, X:Y:Z",
        "--view top, --plot",
        "--view up --plot a.png, oblique",
        "--unit m, .step",
        "--output a.dxf, stl"
    })
    void badFlagsAreRefused(String flags, String remedy) {
        loft(VEES, flags).refused(2, remedy);
    }

    @Test
    void theMirrorTakesAnAxisButNotTheFile() throws IOException {
        Path file = Files.writeString(folder.resolve("my vees.csv"), VEES);
        Path obj = folder.resolve("vees.obj");
        Run.of("loft", "--mirror", "z", file, "--cap", "--output", obj).reports("watertight");
        assertTrue(Files.readString(obj).contains("o my_vees\n"));
        assertTrue(Files.readString(obj).contains("\nvn "));
        Run.of("loft", "--mirror", file).refused(1, "y runs from");
    }

    @Test
    void aMutatedTableGivesAResultOrAClearError() {
        Mutations.survive(VEES, 40, "loft", "-", "--grid", "3x3");
        Mutations.survive(OFFSETS, 40, "loft", "-", "--grid", "3x3", "--offsets");
    }
}
