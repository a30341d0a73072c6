package dev.batten.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The generated examples against their formulas, and the published hulls. */
class ExamplesTest {
    private static final double PRINTED = 1e-6;
    private static final Mesher CAPPED = Mesher.grid(100, 100).withCaps();

    private static double[][] rows(String name, int skipped) throws IOException {
        return Files.readAllLines(Bodies.ROOT.resolve("examples/data/surfaces/" + name + ".csv")).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(skipped)
                .map(line -> Arrays.stream(line.replace("station,", "").split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    static List<Section> sections(String name) throws IOException {
        if (name.equals("yacht") || name.equals("gunnerus")) {
            return name.equals("yacht") ? Bodies.yacht() : Bodies.gunnerus();
        }
        double[][] rows = rows(name, 1);
        if (name.equals("hull-offsets")) {
            return Offsets.of(
                            Arrays.stream(rows).mapToDouble(row -> row[0]).toArray(),
                            rows(name, 0)[0],
                            Arrays.stream(rows)
                                    .map(row -> Arrays.copyOfRange(row, 1, row.length))
                                    .toArray(double[][]::new))
                    .sections();
        }
        return Arrays.stream(rows)
                .collect(Collectors.groupingBy(row -> row[0], TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(own -> Bodies.section(
                                name.equals("fuselage"), own.size(), j -> Arrays.copyOfRange(own.get(j), 1, 4))
                        .withCorners(IntStream.range(0, own.size())
                                .filter(j -> own.get(j).length > 4 && own.get(j)[4] == 1)
                                .toArray()))
                .toList();
    }

    private static double wigley(double[] p) {
        return p[1] - 1.25 * (1 - Math.pow(p[0] / 5, 2)) * (1 - Math.pow(1 - p[2] / 1.25, 2));
    }

    private static double fuselage(double[] p) {
        double n = Math.pow(Math.max(0, 1 - p[0] / 2), 3);
        double t = Math.max(0, p[0] - 5) / 4;
        double s = t * t * (3 - 2 * t);
        return Math.hypot(p[1], (p[2] - 0.5 * s + 0.25 * n) / 1.15) - (0.7 * (1 - n) - 0.56 * s);
    }

    /** Gives point j of the five on a frame. */
    private static double[] frame(double x, int j) {
        double t = x / 6;
        double b = 1 - Math.pow(t, 4);
        double[] y = {0, 0.9 * b, 1.1 * b};
        double[] z = {0.6 * Math.pow(t, 6), 0.25 + 0.5 * Math.pow(t, 3), 0.9 + 0.3 * t * t};
        return new double[] {x, (y[j / 2] + y[(j + 1) / 2]) / 2, (z[j / 2] + z[(j + 1) / 2]) / 2};
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull", "hull-offsets"})
    void theHullFollowsItsFormulaAndHasItsVolume(String name) throws IOException {
        List<Section> sections = sections(name);
        assertEquals(19, sections.size());
        sections.forEach(s -> IntStream.range(0, s.size()).forEach(j -> assertEquals(0, wigley(s.at(j)), 2 * PRINTED)));
        LoftFit fit = Loft.defaults().fit(sections);
        assertEquals(0, LoftTest.worst(fit.surface().grid(100, 50), ExamplesTest::wigley), fit.tolerance());
        // Both sides, times the integrals of the two factors: over x from -4 to 5, and over z.
        double volume = 2 * 1.25 * (9 - (125 + 64) / 75.0) * (2 * 1.25 / 3);
        assertEquals(13.5, volume, 1e-12);
        assertEquals(volume, CAPPED.withMirror(1).mesh(fit.surface()).volume().orElseThrow(), 1e-3 * volume);
    }

    @Test
    void theFuselageFollowsItsFormula() throws IOException {
        List<Section> sections = sections("fuselage");
        assertEquals(1, sections.get(0).size());
        assertTrue(sections.stream().map(Section::size).distinct().count() > 5);
        sections.forEach(s -> IntStream.range(0, s.size()).forEach(j -> assertEquals(0, fuselage(s.at(j)), PRINTED)));
        LoftFit fit = Loft.defaults().fit(sections);
        assertEquals(0, LoftTest.worst(fit.surface().grid(100, 50), ExamplesTest::fuselage), fit.tolerance());
    }

    @Test
    void theHardChineFollowsItsFormulaAsOneCrease() throws IOException {
        List<Section> sections = sections("hard-chine");
        for (Section s : sections) {
            IntStream.range(0, 5).forEach(j -> assertArrayEquals(frame(s.at(0)[0], j), s.at(j), PRINTED));
        }
        Surface surface = Surface.through(sections);
        assertEquals(1, surface.creases().length);
        for (double x = 0.25; x < 6; x += 0.5) {
            assertArrayEquals(frame(x, 2), surface.point(x, surface.creases()[0]), 1e-4);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hull", "hull-offsets", "fuselage", "hard-chine", "yacht", "gunnerus"})
    void admeshFindsNothingToRepair(String name, @TempDir Path folder) throws IOException, InterruptedException {
        Mesh mesh = (name.equals("fuselage") ? CAPPED : CAPPED.withMirror(1)).mesh(Surface.through(sections(name)));
        assertTrue(Stl.watertightVolume(mesh) > 0);
        Stl.assertAdmeshRepairsNothing(mesh, folder);
    }

    @ParameterizedTest
    @CsvSource({"yacht, 1.6325", "gunnerus, 4.81"})
    void thePublishedHullsLoftWithinTolerance(String name, double halfBeam) throws IOException {
        for (String method : Loft.methods()) {
            LoftFit fit = Loft.defaults().withMethod(method).fit(sections(name));
            assertEquals(0, fit.deviation(), method.equals("tension") ? 1e-12 : fit.tolerance(), method);
            assertEquals(halfBeam, LoftTest.worst(fit.surface().grid(300, 100), p -> p[1]), fit.tolerance(), method);
        }
    }
}
