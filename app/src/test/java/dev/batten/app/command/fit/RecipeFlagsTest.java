package dev.batten.app.command.fit;

import static dev.batten.app.Run.fit;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.app.plot.Style;
import dev.batten.internal.json.Decimals;
import dev.batten.model.Models;
import dev.batten.recipe.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipeFlagsTest {
    private static final String SQUARE = "x,y\n1,1\n10,0.01\n100,0.0001\n1000,0.000001\n";
    private static final String HEADING = "x,y\n0,340\n1,355\n2,10\n3,25\n";
    private static final String GAPPED = "x,y\n0,0\n1,2\n3,6\n50,1\n51,3\n";
    private static final String STEPPED = "x,y\n1,1\n2,2\n3,3\n3,10\n4,12\n5,14\n";
    private static final String LINE = "x,y\n0,1\n1,3\n2,5\n";

    @TempDir
    Path folder;

    private static void assertRow(Run run, double... expected) {
        assertEquals(1, run.rows().size());
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], run.column(k)[0], 1e-13 * Math.abs(expected[k]), run.out());
        }
    }

    private Path saved(String table, String flags) {
        Path model = folder.resolve("model.json");
        fit(
                        table,
                        Stream.concat(Stream.of("--save", model), Stream.of(flags.split(" +")))
                                .toArray())
                .rows();
        return model;
    }

    @Test
    void logAxesAnswerInTheTablesUnits() {
        assertRow(
                fit(SQUARE, "--log", "xy", "--at", 3, "--derivatives", 2, "--integral"),
                3,
                1 / 9.0,
                -2 / 27.0,
                6 / 81.0,
                2 / 3.0);
        assertRow(fit(SQUARE, "--log", "xy", "--inverse", "--at", 0.25), 0.25, 2, 2);
        assertRow(fit(SQUARE, "--log", "xy", "--at", 0.5, "--extrapolate", "linear"), 0.5, 4);
        assertRow(fit("1,0\n10,1\n100,2\n", "--log", "x", "--at", 2), 2, Math.log10(2));
        assertRow(fit("0,1\n1,2\n3,8\n", "--log", "y", "--at", 2), 2, 4);
    }

    @Test
    void evenSamplesAreEvenOnALogAxis() {
        Run run = fit(SQUARE, "--log", "xy", "--samples", 4).reports("fitted on log axes", "largest deviation 0,");
        assertArrayEquals(new double[] {1, 10, 100, 1000}, run.column(0));
        assertArrayEquals(new double[] {1, 0.01, 1e-4, 1e-6}, run.column(1));
        assertArrayEquals(
                new double[] {2, 4, 8, 16, 32},
                fit("2,1\n32,2\n", "--log", "x", "--samples", 5).column(0));
        assertArrayEquals(
                new double[] {1000, 100, 10, 1},
                fit(SQUARE, "--log", "xy", "--inverse", "--samples", 4).column(1));
    }

    @Test
    void whatHasNoLogarithmIsRefusedByLine() {
        fit("x,y\n3,2\n1,1\n2,0\n", "--log", "y").refused(1, "y at line 4 is 0", "--log");
        fit("x,y\n0,2\n1,1\n", "--log", "x").refused(1, "x at line 2 is 0");
        fit(SQUARE, "--log", "x", "--at", "2,0", "--extrapolate", "linear").refused(1, "is not above 0");
        fit("2024-01-01,1\n2024-01-02,2\n", "--log", "x").refused(2, "dates");
        fit(SQUARE, "--log", "xy", "--ends", "slope=5,auto").refused(1, "S' = 5.0 ");
        fit(SQUARE, "--log", "xy", "--ends", "slope=5,auto", "--method", "one-point", "--tolerance", 1e-9)
                .refused(1, "ln y against ln x");
        fit(SQUARE, "--log", "z").refused(2, "x, y, xy");
        fit(SQUARE, "--log", "x", "--extrapolate", "periodic").refused(2, "log axis");
        fit(SQUARE, "--log", "y", "--wrap", 360).refused(2, "not both");
    }

    @Test
    void reportsUnderLogAreInTheUnitOfY() {
        String table = "1,1000\n2,1010\n3,990\n4,1015\n5,1000\n";
        Run run = fit(table, "--log", "y", "--method", "taut", "--tolerance", 12, "--step", 1)
                .reports("within tolerance: yes");
        assertEquals(1015, run.column(1)[3], 12);
        fit(table, "--log", "y", "--method", "fair").reports("% of y");

        Run wild = fit(
                "0,1\n1,1\n2,1000\n3,1000\n", "--log", "y", "--method", "tension", "--tension", 0, "--samples", 3001);
        double overshoot = Arrays.stream(wild.column(1)).max().orElseThrow() - 1000;
        wild.reports("largest overshoot " + Decimals.rounded(overshoot, 3));
    }

    @Test
    void anglesWrapInTheRangeOfAllTheirSeries() {
        assertRow(fit(HEADING, "--wrap", 360, "--at", 1.5, "--derivatives", 1).reports("from 0 to 360"), 1.5, 2.5, 15);
        assertRow(fit(HEADING, "--wrap", "-180,180", "--at", 0.5), 0.5, -12.5);
        assertRow(fit("0,3\n1,-3\n", "--wrap", "2pi", "--at", 0.25), 0.25, 3 + (2 * Math.PI - 6) / 4);
        assertArrayEquals(
                new double[] {-170, -160},
                fit(
                                "a,0,160\na,1,170\nb,0,170\nb,1,-180\nb,2,-170\n",
                                "--by",
                                1,
                                "--wrap",
                                360,
                                "--at",
                                3,
                                "--extrapolate",
                                "linear")
                        .column(2),
                1e-12);
        assertRow(fit("0,350\n0,20\n1,40\n", "--wrap", 360, "--duplicates", "mean", "--at", 0), 0, 5);
        fit(HEADING, "--wrap", 0).refused(2, "--wrap is 0");
    }

    @Test
    void gapsGiveNaN() {
        Run run = fit(GAPPED, "--max-gap", 5, "--at", "2,25,50.5", "--integral")
                .reports("1 gap from 3 to 50", "integral is NaN");
        assertArrayEquals(new double[] {4, Double.NaN, 2}, run.column(1), 1e-14);
        assertArrayEquals(new double[] {4, Double.NaN, Double.NaN}, run.column(2), 1e-14);
        String days = "2024-01-01,1\n2024-01-08,8\n2024-01-20,3\n2024-02-01,5\n2024-02-03,7\n";
        assertArrayEquals(
                new double[] {4, Double.NaN, 3, 6},
                fit(days, "--max-gap", "7d", "--at", "2024-01-04,2024-01-09,2024-01-20,2024-02-02")
                        .reports("2 gaps, the first from 2024-01-08 to 2024-01-20", "1 lone point")
                        .column(1),
                1e-14);
        fit(GAPPED, "--max-gap", 0).refused(2, "--max-gap is 0");
        fit(GAPPED, "--max-gap", 5, "--ends", "periodic").refused(1, "one unbroken curve");
    }

    @Test
    void aRepeatedXIsAStepWhicheverWayTheTableRuns() {
        for (String table : List.of(STEPPED, "5,14\n4,12\n3,10\n3,3\n2,2\n1,1\n")) {
            for (String method : List.of("hermite", "monotone", "tension", "fair")) {
                Run run = fit(table, "--duplicates", "jump", "--method", method, "--at", "2.5,3,3.5", "--integral")
                        .reports("1 jump");
                assertArrayEquals(new double[] {2.5, 10, 11}, run.column(1), 1e-9, method);
                assertEquals(4 + 5.25, run.column(2)[2], 1e-9);
            }
        }
        fit(STEPPED, "--duplicates", "jump", "--inverse", "--at", 5).refused(1, "a gap or a jump");
        fit(STEPPED + "3,7\n", "--duplicates", "jump").refused(1, "line 4, line 5, line 8");
        fit(
                        "x,y,e\n1,1,0\n2,2,0.1\n2,5,0\n3,5.5,0.2\n4,5,0.2\n",
                        "--duplicates",
                        "jump",
                        "--method",
                        "taut",
                        "--tolerance-column",
                        "e")
                .reports("within tolerance: yes");
    }

    @Test
    void sensitivitiesNameTheTablesPoints() {
        Run run = fit(
                "1,1\n100,4\n100,7\n200,9\n",
                "--log",
                "xy",
                "--duplicates",
                "jump",
                "--method",
                "monotone",
                "--sensitivities",
                "--at",
                10);
        // The value is the geometric mean of 1 and 4.
        assertArrayEquals(new double[] {1, 100}, run.column(1));
        assertArrayEquals(new double[] {1, 0.25}, run.column(2), 1e-14);
        assertEquals(
                List.of("25,NaN,NaN"),
                fit(GAPPED, "--max-gap", 5, "--method", "monotone", "--sensitivities", "--at", 25)
                        .rows());
    }

    @Test
    void knownSlopesAndBinsTakeRecipesOrRefuseThem() {
        String sloped = "x,y,s\n1,1,\n2,4,5\n4,16,\n40,20,0.25\n42,21,\n";
        Run run = eval(saved(sloped, "--slope-column s --log xy --max-gap 5"), "--at 2,20,40 --derivatives 1");
        assertArrayEquals(new double[] {5, Double.NaN, 0.25}, run.column(2), 1e-13);
        assertRow(
                fit(
                        "x,y,s\n0,350,\n1,10,25\n2,40,\n",
                        "--slope-column",
                        "s",
                        "--wrap",
                        360,
                        "--at",
                        1,
                        "--derivatives",
                        1),
                1,
                10,
                25);

        String bins = "from,to,value\n0,1,2\n1,2,10\n2,3,3\n3,4,1\n";
        assertRow(eval(saved(bins, "--bins mean --extrapolate hold,0"), "--at 9 --integral"), 9, 0, 16);
        for (String flag : List.of("--wrap=360", "--max-gap=1", "--duplicates=jump")) {
            fit(bins, "--bins", "mean", flag).refused(2, "--bins does not go with");
        }
    }

    @Test
    void eachSideHasItsRule() {
        assertArrayEquals(
                new double[] {1, 9},
                fit(LINE, "--extrapolate", "hold,linear", "--at", "-3,4").column(1),
                1e-14);
        assertArrayEquals(
                new double[] {-1, 0},
                fit(LINE, "--extrapolate", "-1,0", "--at", "-3,4").column(1));
        assertArrayEquals(
                new double[] {7, 7},
                fit(LINE, "--extrapolate", 7, "--at", "-3,4").column(1));
        fit(LINE, "--extrapolate", "hold,error", "--at", "-3,4").refused(1, "'4' is outside");
        fit(LINE, "--extrapolate", "hold,hold,hold").refused(2, "left and right");
        fit(LINE, "--extrapolate", "hold,linaer").refused(2, "did you mean 'linear'");
        assertEquals(7, fit("0,1\n0.1,2\n0.3,7\n", "--at", 0.1 + 0.2).column(1)[0]);
    }

    @Test
    void oneRuleIsSavedInTheFirstVersion() throws IOException {
        Path model = saved(LINE, "--extrapolate linear");
        assertTrue(Files.readString(model).contains("\"version\": 1"));
        assertRow(eval(model, "--at 4"), 4, 9);
        assertEquals(9, Models.readSpline(model).value(4), 1e-14);
        eval(model, "--at 4 --extrapolate error").refused(1, "'4' is outside");
    }

    @Test
    void theInverseOfAFlatValueRunsPastTheLastFlatPoint() {
        String table = "0,0\n1,0\n2,1\n3,10\n4,20\n";
        assertEquals(1.5, fit(table, "--inverse", "--at", 0).column(2)[0], 0.01);
        assertRow(fit(table, "--inverse", "--at", 0, "--family", "rational-quadratic"), 0, 0, 1);
    }

    @Test
    void aSavedModelAnswersAsTheFitDid() throws IOException {
        String table = "x,y\n1,10.1\n2,350.3\n3,300\n3,20\n5,30\n8,100\n30,5\n60,7\n61,9\n";
        for (String axes :
                List.of("--log xy", "--log y", "--log x --wrap 360", "--wrap -180,180", "--family hyperbolic")) {
            String recipe = axes + " --duplicates jump --max-gap 9";
            String query = " --at 0.5,1,1.7,2,3,4,20,30,60.5,70 --derivatives 2 --integral";
            Path model = saved(table, recipe + " --extrapolate linear,-1");
            assertTrue(Files.readString(model).contains("\"version\": 3"));
            List<String> rows = fit(table, (Object[]) (recipe + query + " --extrapolate linear,-1").split(" "))
                    .rows();
            assertEquals(
                    rows,
                    eval(model, query)
                            .reports("saved with --extrapolate linear,-1")
                            .rows());
            assertEquals(
                    rows,
                    eval(model, recipe.replace("--family hyperbolic", "") + query)
                            .rows());
        }
    }

    @Test
    void javaOpensAndWritesTheSameModels() throws IOException {
        Path model = saved(SQUARE, "--log xy --extrapolate linear,0");
        Trace trace = Models.readTrace(model);
        assertEquals(4, trace.value(0.5), 1e-14);
        assertEquals(0, trace.value(2000));
        String refusal = assertThrows(IllegalArgumentException.class, () -> Models.readSpline(model))
                .getMessage();
        assertTrue(refusal.contains("Models.readTrace"), refusal);

        Path written = folder.resolve("written.json");
        Models.writeTrace(trace, written);
        assertEquals(
                eval(model, "--integral").rows(), eval(written, "--integral").rows());
        Models.TRACES.write(
                Map.of("log", trace, "plain", Trace.of(Splines.interpolate(new double[] {1, 2}, new double[] {1, 3}))),
                written);
        eval(written, "--at 1")
                .reports("different axes", "its own extrapolation")
                .rows();
        eval(written, "--plot " + folder.resolve("both.svg")).refused(2, "different axes");
        assertEquals(5, Models.readSpline(saved(LINE, "--extrapolate hold")).value(9));
    }

    private static Run eval(Path model, String flags) {
        return Run.of(
                Stream.concat(Stream.of("eval", model), Stream.of(flags.strip().split(" +")))
                        .toArray());
    }

    @Test
    void oneRuleIsSavedInVersionOneAndGivesWayToAFlag() throws IOException {
        Path model = saved(LINE, "--extrapolate hold");
        assertTrue(Files.readString(model).contains("\"version\": 1"));
        assertRow(eval(model, "--at 9"), 9, 5);
        assertRow(eval(model, "--at 9 --extrapolate linear"), 9, 19);
        assertRow(eval(model, "--inverse --at 3"), 3, 1, 1);
        eval(model, "--at 9 --extrapolate error").refused(1, "outside");
    }

    @Test
    void evalCutsGapsAndMovesAnglesButFitsNothing() {
        Path model = saved(GAPPED, "--samples 2");
        assertArrayEquals(
                new double[] {6, Double.NaN, 1},
                eval(model, "--max-gap 5 --at 3,25,50").column(1));
        eval(model, "--log y").refused(2, "not fitted with --log y");
        eval(model, "--duplicates jump").refused(2, "not fitted with");
        eval(saved(GAPPED, "--max-gap 5"), "--max-gap 60").refused(2, "not fitted with");
        eval(saved(GAPPED, "--method fair"), "--max-gap 5").refused(2, "not fitted with");
        assertRow(eval(saved(HEADING, "--wrap 360"), "--wrap -180,180 --at 0"), 0, -20);
    }

    @Test
    void aDamagedRecipeIsRefused() throws IOException {
        Path model = saved(SQUARE, "--log xy");
        String text = Files.readString(model);
        for (String damaged : List.of(
                text.replace("\"logX\": true", "\"logX\": false"),
                text.replace("\"logX\": true", "\"logX\": true, \"leftRule\": \"periodic\""),
                text.replace("\"logY\": true", "\"wrapFrom\": 3"),
                text.replace("\"spline\"", "\"other\""),
                text.replaceFirst("(\"y\": \\[\\s*)1", "$1-1"))) {
            Files.writeString(model, damaged);
            eval(model, "--at 3").refused(1, "damaged");
        }
    }

    @Test
    void polynomialsAreWrittenForEachBranchOrRefused() throws IOException {
        Path cubics = folder.resolve("cubics.json");
        Path drawing = folder.resolve("curve.dxf");
        fit(STEPPED, "--duplicates", "jump", "--coefficients", cubics, "--output", drawing)
                .reports("each branch")
                .rows();
        assertEquals(2, Files.readString(cubics).split("\"breakpoints\"", -1).length - 1);
        assertEquals(
                2, Files.readString(drawing).lines().filter("SPLINE"::equals).count());
        fit(SQUARE, "--log", "x", "--coefficients", cubics).refused(2, "--log");
        eval(saved(HEADING, "--wrap 360"), "--output " + drawing).refused(2, "--wrap");
    }

    @Test
    void plotsHaveLogAxesAndNoLineAcrossABreak() throws IOException {
        String plain = plot(LINE);
        assertEquals(3, strokes(plot(GAPPED, "--max-gap", "5")) - strokes(plain));
        assertEquals(3, strokes(plot(STEPPED, "--duplicates", "jump")) - strokes(plain));
        assertEquals(1, strokes(plot(HEADING, "--wrap", "360")) - strokes(plain));
        String log = plot(SQUARE, "--log", "xy");
        for (String label : List.of("10", "100", "1000", "1e-6", "1e-3")) {
            assertTrue(log.contains(">" + label + "<"), label);
        }
    }

    private String plot(String table, String... flags) throws IOException {
        Path file = folder.resolve("plot.svg");
        fit(table, Stream.concat(Stream.of("--plot", file), Stream.of(flags)).toArray())
                .rows();
        return Files.readString(file);
    }

    /** Counts the unbroken lines in the colour of the curve. */
    private static long strokes(String svg) {
        String colour = "stroke=\"#%06x\"".formatted(Style.CURVE.colour());
        return svg.lines()
                .filter(line -> line.toLowerCase(Locale.ROOT).contains(colour))
                .count();
    }
}
