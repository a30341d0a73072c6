package dev.batten.app.command.loft;

import static dev.batten.app.command.loft.Lofts.grid;
import static dev.batten.app.command.loft.Lofts.reported;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WingTableTest {
    @TempDir
    Path folder;

    /** Writes a NACA 0012, whose trailing edge is closed if the last coefficient is 0.1036. */
    private void naca(String name, double last, int sense, double chord) throws IOException {
        StringBuilder text = new StringBuilder("NACA 0012\n");
        for (int j = -30; j <= 30; j++) {
            double x = (1 - Math.cos(Math.PI * j / 30)) / 2;
            double y = 0.6 * (0.2969 * Math.sqrt(x) - x * (0.126 + x * (0.3516 - x * (0.2843 - x * last))));
            text.append(String.format(Locale.ROOT, "%.6f %.6f\n", chord * x, -sense * chord * Math.signum(j) * y));
        }
        Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void aerofoils() throws IOException {
        naca("sharp.dat", 0.1036, 1, 1);
        naca("blunt.dat", 0.1015, 1, 1);
        naca("under.dat", 0.1015, -1, 100);
        Files.writeString(
                folder.resolve("round.csv"),
                IntStream.range(0, 24)
                        .mapToObj(
                                j -> (1 + Math.cos(Math.PI * j / 12)) / 2 + "," + Math.sin(Math.PI * j / 12) / 2 + "\n")
                        .collect(Collectors.joining("", "x,y\n", "")));
        Files.writeString(folder.resolve("line.csv"), "x,y\n0,0\n3,1\n7,0\n");
    }

    private Run wing(String rows, String flags) throws IOException {
        return Lofts.run("", "loft " + flags, Files.writeString(folder.resolve("wing.csv"), rows.replace(';', '\n')));
    }

    @Test
    void aStationIsScaledTwistedAboutItsPivotAndMoved() throws IOException {
        String rows = "Airfoil,Span [m],Chord [m],Twist,x,z,pivot;sharp.dat,0,2,,,,;sharp.dat,5,1,30,0.4,0.7,25%";
        List<double[]> points = grid(wing(rows, "--grid 2x3").reports("closed sections", "1 crease"));
        double cos = Math.sqrt(0.75);
        assertArrayEquals(new double[] {0, 0, 2, 0, 0}, points.get(0), 1e-6);
        assertArrayEquals(new double[] {5, 0, 0.4 + 0.75 * cos, 5, 0.7 - 0.375}, points.get(3), 1e-6);
        assertArrayEquals(new double[] {5, 0.5, 0.4 - 0.25 * cos, 5, 0.7 + 0.125}, points.get(4), 1e-6);
    }

    @Test
    void aPivotWithoutItsPercentSignIsNoted() throws IOException {
        wing("aerofoil,span,chord,pivot;sharp.dat,0,2,25;sharp.dat,5,1,25", "--grid 2x2")
                .reports("line 2", "25 chords aft", "25%");
    }

    /** The areas are the integrals of the thickness. */
    @ParameterizedTest
    @CsvSource({
        "sharp.dat, sharp.dat, 0.081706, 1",
        "blunt.dat, under.dat, 0.08221, 2",
        "sharp.dat, blunt.dat, 0.08196, 2"
    })
    void aTaperedWingHasItsVolume(String root, String tip, double area, int creases) throws IOException {
        Run run = wing(
                "aerofoil,span,chord;%s,0,2;%s,3,1".formatted(root, tip),
                "--mirror --cap --output " + folder.resolve("wing.stl"));
        run.reports(creases + " crease", "no self-crossing", "watertight");
        assertEquals(14 * area, reported(run, "volume"), 0.003);
    }

    @Test
    void aBladeRunsFromARoundRootToAPoint() throws IOException {
        String rows =
                "aerofoil,span,chord,twist,pivot;round.csv,0,1,15,0.5;blunt.dat,3,2,12,0.3;under.dat,9,1,2,0.3;,10,0,,";
        Path file = Lofts.cad("solid-propeller.step");
        Run run = wing(rows, "--cap --grid 300x300 --output " + folder.resolve("blade.step"))
                .reports("no self-crossing", "1 solid");
        Files.write(file, Files.readAllBytes(folder.resolve("blade.step")));
        Files.writeString(Lofts.cad("solid-propeller.volume"), "" + reported(run, "volume"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aerofoil,span,chord;sharp.dat,0,1;absent.dat,1,1 | line 3 | is no file
            aerofoil,span,chord;sharp.dat,0,1;line.csv,1,1   | line 3 | is no aerofoil
            aerofoil,span,chord;sharp.dat,0,1;sharp.dat,1,-1 | line 3 | is no chord
            aerofoil,span,chord;sharp.dat,0,1;sharp.dat,,1   | line 3 | every station
            aerofoil,at,chord;sharp.dat,0,1;sharp.dat,1,1    | wing.csv | named span
            """)
    void aBadStationIsNamed(String rows, String place, String fault) throws IOException {
        wing(rows, "--grid 2x2").refused(1, place, fault);
    }

    @Test
    void aColumnThatIsNotUsedIsNamed() throws IOException {
        wing("aerofoil,span,chord,sweep;sharp.dat,0,1,0;sharp.dat,1,1,5", "--grid 2x2")
                .reports("'sweep' is not used");
    }
}
