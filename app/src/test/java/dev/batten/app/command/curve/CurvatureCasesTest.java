package dev.batten.app.command.curve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Aerofoils, uneven steps and rounded tables. NACA's values are from the four-digit formula. */
class CurvatureCasesTest {
    private static final Path CASES = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/command/curve");
    private static final Pattern MEASURES = Pattern.compile(
            "chord (\\S+): nose radius (\\S+)%, thickness (\\S+)% at (\\S+)%, camber (\\S+)%(?: at (\\S+)%)?");

    private static Run curve(String name, Object... flags) {
        return Run.of(Stream.concat(Stream.of("curve", CASES.resolve(name)), Stream.of(flags))
                .toArray());
    }

    private static Run piped(String text, Object... flags) {
        return Run.withInput(
                text.getBytes(UTF_8),
                Stream.concat(Stream.of("curve", "-"), Stream.of(flags)).toArray());
    }

    private static double halfThickness(double thickness, double x) {
        return 5 * thickness * (0.2969 * Math.sqrt(x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
    }

    private static double noseRadius(double thickness) {
        return Math.pow(5 * thickness * 0.2969, 2) / 2;
    }

    /** Gives the points of a section whose thickness is laid off across its mean line. */
    private static double[][] naca(double camber, double crest, double thickness) {
        return IntStream.rangeClosed(-50, 50)
                .mapToObj(k -> {
                    double x = (1 - Math.cos(Math.PI * k / 50)) / 2;
                    double u = (x - crest) / (x < crest ? crest : 1 - crest);
                    double slope = Math.atan(-2 * camber * u / (x < crest ? crest : 1 - crest));
                    double half = -Math.signum(k) * halfThickness(thickness, x);
                    return new double[] {x - half * Math.sin(slope), camber * (1 - u * u) + half * Math.cos(slope)};
                })
                .toArray(double[][]::new);
    }

    private static String selig(double[][] points, double scale) {
        return Arrays.stream(points)
                .map(p -> "%.10f %.10f\n".formatted(scale * p[0], scale * p[1]).replace(',', '.'))
                .collect(Collectors.joining("", "A section\n", ""));
    }

    private static DoubleSummaryStatistics fairCurvature(String name, Object... more) {
        Object[] flags = Stream.concat(
                        Stream.of("--method", "fair", "--tolerance", 1e-4, "--samples", 2001, "--curvature"),
                        Stream.of(more))
                .toArray();
        return Arrays.stream(curve(name, flags).reports("inflections 0").column(3))
                .map(Math::abs)
                .summaryStatistics();
    }

    @Test
    void aFairCurveHasTheCurvatureThatRoundingOrUnevenStepsHid() {
        DoubleSummaryStatistics arc = fairCurvature("rounded-arc.csv");
        assertTrue(arc.getMin() > 0.32 && arc.getMax() < 0.35, arc.toString());
        DoubleSummaryStatistics circle = fairCurvature("uneven-circle.csv", "--closed");
        assertTrue(circle.getMin() > 0.99 && circle.getMax() < 1.01, circle.toString());
        assertEquals(64.5, fairCurvature("naca0012-35.dat").getMax(), 4.5);
    }

    @Test
    void aFairAerofoilIsMeasuredSavedAndExported(@TempDir Path folder) {
        Path model = folder.resolve("fair.json");
        Run run = curve("naca0012-cos61.dat", "--method", "fair", "--tolerance", 1e-4, "--closed", "--save", model);
        assertEquals(12, measures(run.reports("fair within", "corners: line"))[2], 0.03);
        assertEquals(run.out(), Run.of("eval", model).out());
        assertEquals(41, Run.of("eval", model, "--cosine", 41).column(0).length);
        Path drawing = folder.resolve("fair.dxf");
        curve("naca0012-35.dat", "--method", "fair", "--tolerance", 1e-4, "--output", drawing)
                .reports("largest distance");
        assertTrue(Files.exists(drawing));
    }

    @Test
    void aFairCurveNeedsAToleranceAndTakesNoOtherChoice() {
        curve("rounded-arc.csv", "--method", "fair").refused(2, "--tolerance");
        curve("rounded-arc.csv", "--method", "fair", "--tolerance", 1, "--monotone")
                .refused(2, "--monotone");
        curve("rounded-arc.csv", "--method", "fair", "--tolerance", 1, "--parametrization", "chord")
                .refused(2, "--parametrization");
    }

    @Test
    void thePublishedAerofoilsHaveFewInflectionsWhenFair() {
        for (String name : List.of("clarky", "e387", "goe398", "s1223", "raf15")) {
            Run run =
                    Run.of("curve", Run.published("curves/" + name + ".dat"), "--method", "fair", "--tolerance", 1e-4);
            assertTrue(
                    Pattern.compile("inflections [0-2]\\R").matcher(run.err()).find()
                            && !run.err().contains("no fair"),
                    run.err());
        }
    }

    /** Gives the chord, and then the report's figures in per cent. */
    private static double[] measures(Run run) {
        Matcher line = MEASURES.matcher(run.err());
        assertTrue(line.find(), run.err());
        return IntStream.rangeClosed(1, 6)
                .mapToDouble(k -> line.group(k) == null ? 0 : Double.parseDouble(line.group(k)))
                .toArray();
    }

    @Test
    void aCoarseAerofoilHasItsNose() {
        double[] curvature = curve("naca0012-35.dat", "--curvature", "--samples", 2001)
                .reports("parametrization auto")
                .column(3);
        assertEquals(1 / noseRadius(0.12), curvature[1000], 3);
        assertEquals(1 / noseRadius(0.12), Arrays.stream(curvature).max().orElseThrow(), 3);
        assertTrue(Arrays.stream(curvature).allMatch(k -> k > 0));
    }

    @Test
    void aCosineSpacedAerofoilHasItsTrailingEdge() {
        double slope = 0.6 * (0.2969 / 2 - 0.126 - 2 * 0.3516 + 3 * 0.2843 - 4 * 0.1015);
        double second = 0.6 * (-0.2969 / 4 - 2 * 0.3516 + 6 * 0.2843 - 12 * 0.1015);
        double exact = -second / Math.pow(1 + slope * slope, 1.5);
        assertArrayEquals(
                new double[] {exact, exact},
                curve("naca0012-cos61.dat", "--curvature", "--at", "0,1").column(3),
                0.005);
    }

    /** The release gave 88.7 at the nose and 0.97 at the trailing edge. */
    @Test
    void centripetalStepsAreStillThereForAerofoils() {
        Object[] flags = {"--parametrization", "centripetal", "--curvature", "--at", "0,0.5"};
        assertEquals(88.7, curve("naca0012-35.dat", flags).column(3)[1], 0.05);
        assertEquals(0.97, curve("naca0012-cos61.dat", flags).column(3)[0], 0.005);
    }

    @Test
    void aRationalInterpolantOfAnAerofoilHasTheSameDefault() {
        Run.of("nurbs", "interpolate", CASES.resolve("naca0012-35.dat")).reports("parametrization auto");
    }

    @Test
    void anUnevenCircleIsToldOfAutoWhichMakesItRound() {
        curve("uneven-circle.csv", "--closed").reports("parametrization centripetal", "with --parametrization auto");
        Run auto =
                curve("uneven-circle.csv", "--closed", "--parametrization", "auto", "--curvature", "--samples", 2000);
        assertTrue(Arrays.stream(auto.column(3)).allMatch(k -> k > 0.95 && k < 1.06));
        for (Run quiet : List.of(
                auto,
                curve("uneven-circle.csv", "--closed", "--parametrization", "centripetal"),
                Run.of("curve", Run.example("curves/face.csv")),
                Run.of("curve", Run.example("curves/helix.csv")))) {
            assertFalse(quiet.err().contains("fairer"), quiet.err());
        }
    }

    @Test
    void runsFromRoundingGetTheFairCommandAndTrueCornersKeepTheirAdvice() throws IOException {
        Run arc = curve("rounded-arc.csv").reports("give --method fair --tolerance 0.0001");
        assertFalse(arc.err().contains("corner"), arc.err());
        String hooked = Files.readString(CASES.resolve("rounded-arc.csv")) + "0.4,0.06\n0.4,0.05\n";
        piped(hooked).reports("--method fair --tolerance 0.0001", "runs meet at line 22, so", "marking corners");
        Run stairs =
                piped("0,0\n1,0\n2,0\n2,1\n2,2\n1,2\n0,2\n0,1\n", "--closed").reports("marking corners");
        assertFalse(stairs.err().contains("--method fair"), stairs.err());
    }

    @Test
    void theReportGivesTheFiguresInASectionsName() {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            double camber = (trial % 6 - 1) / 100.0;
            double crest = 0.4 + 0.1 * random.nextInt(2);
            double thickness = 0.08 + 0.01 * random.nextInt(8);
            double chord = trial % 2 == 0 ? 1 : 100;
            String file = selig(naca(camber, crest, thickness), chord);
            double[] found = measures(trial % 3 == 0 ? piped(file, "--closed") : piped(file));
            assertEquals(chord, found[0], 1e-3 * chord);
            // The mean line's slope foreshortens the nose. On a thin, cambered one the steps may stay centripetal.
            double radius = 100 * noseRadius(thickness) / Math.hypot(1, 2 * camber / crest);
            assertEquals(radius, found[1], (camber > 0.03 ? 0.06 : 0.02) * radius);
            assertEquals(100 * thickness, found[2], 0.05);
            assertEquals(30, found[3], 1);
            assertEquals(100 * camber, found[4], 0.02);
            // Midway between the surfaces is not quite the mean line, and its crest is flat.
            assertEquals(camber == 0 ? 0 : 100 * crest, found[5], 3);
        }
    }

    @Test
    void aTiltedSectionIsMeasuredAlongItsOwnChord() {
        double[][] tilted = Arrays.stream(naca(0, 0.4, 0.12))
                .map(p -> new double[] {0.99 * p[0] + 0.1 * p[1], 0.1 - 0.1 * p[0] + 0.99 * p[1]})
                .toArray(double[][]::new);
        assertArrayEquals(
                new double[] {Math.hypot(0.99, 0.1), 100 * noseRadius(0.12), 12, 30, 0, 0},
                measures(piped(selig(tilted, 1))),
                0.01);
        piped("Wedge\n1 0\n.5 .03\n0 0\n.5 -.03\n1 0\n", "--corner-at", "2,3,4")
                .reports("sharp nose, thickness 6% at 50%, camber 0%");
    }

    @Test
    void cosinePointsLieOnTheSectionWhateverMadeTheCurve(@TempDir Path folder) {
        Path model = folder.resolve("foil.json");
        for (int count : new int[] {41, 40}) {
            for (Run run : List.of(
                    curve("naca0012-cos61.dat", "--cosine", count, "--save", model),
                    Run.of("eval", model, "--cosine", count),
                    curve("naca0012-cos61.dat", "--cosine", count, "--closed"),
                    curve("naca0012-cos61.dat", "--cosine", count, "--method", "taut", "--tolerance", 1e-6))) {
                double[] x = run.column(1);
                double[] y = run.column(2);
                assertEquals(count, x.length);
                for (int i = 0; i < count; i++) {
                    double station = (1 + Math.cos(2 * Math.PI * i / (count - 1))) / 2;
                    assertEquals(station, x[i], 1e-5);
                    // A taut curve, which has knots of its own, follows the polygon. At a parabolic nose that
                    // falls short by up to a quarter of the first point's height.
                    double allowed = run.err().contains("taut")
                            ? halfThickness(0.12, (1 - Math.cos(Math.PI / 30)) / 2) / 4
                            : 1e-5;
                    assertEquals((2 * i < count ? 1 : -1) * halfThickness(0.12, station), y[i], allowed);
                }
            }
        }
    }

    @Test
    void cosineIsRefusedWhereItHasNoMeaning() {
        curve("rounded-arc.csv", "--cosine", 9).refused(1, "needs an aerofoil");
        Run.of("curve", Run.example("curves/helix.csv"), "--cosine", 9).refused(1, "in the plane");
        curve("naca0012-35.dat", "--cosine", 2).refused(2, "at least 3");
        curve("naca0012-35.dat", "--cosine", 9, "--samples", 9).refused(2, "--cosine");
    }
}
