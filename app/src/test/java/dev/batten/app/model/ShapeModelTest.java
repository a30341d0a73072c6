package dev.batten.app.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Mutations;
import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models of curves and lofts. */
class ShapeModelTest {
    /** Written by the first release. These files never change. */
    private static final Path KEPT = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/model");

    @TempDir
    Path folder;

    private static Run run(String words, Object... more) {
        Stream<Object> own = Stream.of(words.split(" +")).map(word -> word.contains("/") ? Run.example(word) : word);
        return Run.of(Stream.concat(own, Stream.of(more)).toArray());
    }

    @ParameterizedTest
    @CsvSource({
        "curve curves/cam.csv --closed, --by-length --samples 30 --tangent --curvature --length, --output, csv",
        "curve curves/helix.csv --family hyperbolic, '--at 0.9,0.123', --output, tsv",
        "curve curves/face.csv --method hermite --corner-angle 80, --step 0.03, --output, csv",
        "curve curves/naca2412.dat --closed, --chord-tolerance 1e-4, --output, csv",
        "curve curves/naca2412.dat --closed, --unit m, --output, dxf",
        "curve curves/cam.csv --closed, '', --plot, svg",
        "loft surfaces/fuselage.csv --closed --family hyperbolic --method three-point, --grid 31x17, --output, csv",
        "'loft surfaces/hull-offsets.csv --ends second=0:0:0,slope=1:-0.5:0', --grid 31x17, --output, csv",
        "loft surfaces/hard-chine.csv --method one-point, --mirror --cap --grid 20x20, --output, obj",
        "loft surfaces/fuselage.csv --closed, --cap --grid 20x20, --output, stl",
        "loft surfaces/fuselage.csv --closed --method net, --cap --grid 20x20, --output, obj",
        "loft surfaces/wing.csv --method net, --mirror --cap, --output, step",
        "loft surfaces/hull-offsets.csv, '--mirror --draught 1 --cut x=1,2', --output, dxf",
        "loft surfaces/fuselage.csv --closed, --unit m, --output, step",
        "loft surfaces/hard-chine.csv, --mirror --grid 2x2 --view side, --plot, svg"
    })
    void evalWritesTheSameBytes(String command, String sampling, String flag, String extension) throws IOException {
        Path model = folder.resolve("model.json");
        Path first = folder.resolve("first." + extension);
        Path second = folder.resolve("second." + extension);
        assertEquals(
                run(command + " " + sampling, "--save", model, flag, first).rows(),
                run("eval " + sampling, model, flag, second).rows());
        assertEquals(-1, Files.mismatch(first, second));
    }

    @ParameterizedTest
    @CsvSource({
        "'w,u,f;0,0,1;0,2,3;1,0,2;1,1,0;1,2,5;3,0,1;3,2,3', ''",
        "'1,1,0,0;1,2,0,1;2,0,1,0;2,0,2,1;3,-1,-1,0;3,-2,-1,1', --no-align",
        "'1,1,0,0;1,2,0,1;2,0,1,0;2,0,2,1;3,-1,-1,0;3,-2,-1,1', --no-align --method tension"
    })
    void periodicLoftsComeBack(String rows, String flags) {
        Path model = folder.resolve("model.json");
        Stream<String> words = Stream.of(("loft - --ends periodic --grid 9x9 " + flags).split(" "));
        Run loft = Run.withInput(
                rows.replace(';', '\n').getBytes(UTF_8),
                Stream.concat(words, Stream.of("--save", model)).toArray());
        assertEquals(loft.rows(), run("eval --grid 9x9", model).rows());
    }

    @ParameterizedTest
    @CsvSource({"curve, --samples 17 --tangent", "loft, --grid 7x6"})
    void theFirstVersionStillGivesItsBits(String kind, String sampling) throws IOException {
        assertEquals(
                Files.readAllLines(KEPT.resolve(kind + "-1.csv")).stream()
                        .skip(1)
                        .toList(),
                run("eval " + sampling, KEPT.resolve(kind + "-1.json")).rows());
    }

    @ParameterizedTest
    @CsvSource({
        "fit, --grid, 9x9",
        "fit, --chord-tolerance, 1",
        "curve, --derivatives, 1",
        "curve, --mirror, y",
        "loft, --samples, 5",
        "loft, --extrapolate, hold"
    })
    void aFlagOfAnotherKindIsRefused(String kind, String flag, String value) {
        run("eval", KEPT.resolve(kind + "-1.json"), flag, value).refused(2, flag + " does not apply", "a " + kind);
    }

    /** The file was written by the first release that had the method. */
    @Test
    void aNetOfTheSecondVersionStillGivesItsBits() throws IOException {
        assertEquals(
                Files.readAllLines(KEPT.resolve("loft-2.csv")).stream().skip(1).toList(),
                run("eval --grid 7x6", KEPT.resolve("loft-2.json")).rows());
    }

    @ParameterizedTest
    @CsvSource({"hull, 1", "hull-offsets, 2"})
    void onlyANetNeedsTheSecondVersion(String name, int version) throws IOException {
        Path model = folder.resolve("model.json");
        run("loft surfaces/" + name + ".csv --grid 2x2 --save", model).rows();
        assertTrue(Files.readString(model).contains("\"version\": " + version + ","));
    }

    @Test
    void aMutatedNetGivesAResultOrAClearError() throws IOException {
        Mutations.survive(Files.readString(KEPT.resolve("loft-2.json")), 60, "eval", "-", "--grid", "3x3");
    }

    @Test
    void anAbsentFamilyIsNamed() throws IOException {
        String model = Files.readString(KEPT.resolve("loft-1.json")).replaceFirst("extra-knots", "rare");
        Run.withInput(model.getBytes(UTF_8), "eval", "-").refused(1, "family 'rare'", "plugin");
    }

    @Test
    void aComparisonIsNotSaved() {
        run("curve curves/cam.csv --compare --save", folder.resolve("a.json")).refused(2, "--save");
    }
}
