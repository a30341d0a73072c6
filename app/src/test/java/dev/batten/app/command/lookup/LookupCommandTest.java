package dev.batten.app.command.lookup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LookupCommandTest {
    /** Both are 1 + 2a + 3b + ab. */
    private static final String LONG = "a,b,f\n2,1,10\n0,0,1\n2,0,5\n0,1,4\n";

    private static final String MATRIX = "a\\b,1,0\n2,10,5\n0,4,1\n";

    @TempDir
    Path folder;

    static Run lookup(String table, Object... flags) {
        return Run.withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("lookup", "-"), Stream.of(flags)).toArray());
    }

    @Test
    void aBadCellIsNotToBeEmptied() {
        for (String table : new String[] {"a,b,v\n0,0,1\n0,1,x\n1,0,2\n1,1,3\n", ",0,1\n0,1,2\n1,x,3\n"}) {
            lookup(table).refused(1, "line 3", "'x' is not a number; correct it, or give --skip");
        }
    }

    private static String rows(double[] a, double[] b, DoubleBinaryOperator f) {
        StringBuilder table = new StringBuilder("a,b,f\n");
        for (double x : a) {
            for (double y : b) {
                table.append(x + "," + y + "," + f.applyAsDouble(x, y) + "\n");
            }
        }
        return table.toString();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "at", ".csv"), text);
    }

    private static double[] numbers(String row) {
        return Stream.of(row.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void everyFormGivesTheSameFunction() {
        for (String table : List.of(
                LONG,
                MATRIX,
                ",0,1\n0,1,4\n2,5,10\n",
                "NA 0 1\n0 1 4\n2 5 10\n",
                "a;0,0;1,0\n0;1,0;4\n2;5;10\n",
                "a,b,f,remark\n2,1,10,ok\n0,0,1,\n2,0,5,ok\n0,1,4,ok\n",
                ",a,b,f\n0,2,1,10\n1,0,0,1\n2,2,0,5\n3,-0,1,4\n")) {
            assertArrayEquals(
                    new double[] {0.5, 0.25, 2.875, 2.25, 3.5, 0, 1, 0},
                    numbers(lookup(table, "--at", "0.5,0.25", "--derivatives", 2)
                            .rows()
                            .get(0)),
                    1e-13,
                    table);
        }
        assertEquals(
                "a,b,f,df/da,df/db",
                lookup(LONG, "--derivatives", 1).out().lines().findFirst().orElseThrow());
        assertEquals(
                List.of("2,1,10"),
                lookup("9,0,1\n0,1,4\n2,5,10\n", "--header", "--at", "2,1").rows());
    }

    @Test
    void columnsAreChosenAndPlacesAnsweredRowForRow() throws IOException {
        String table = "f,b,remark,a,g\n10,1,x,2,0\n1,0,x,0,1\n5,0,x,2,2\n4,1,x,0,3\n";
        Run run = lookup(table, "--inputs", "a,b", "--value", "g,1", "--at", file("id,b,a\nP,1,2\nQ,,0\nR,0,0\n"));
        assertEquals("a,b,g,f\n2,1,0,10\n0,NaN,NaN,NaN\n0,0,1,1\n", run.out());
        assertEquals(List.of("2,0,5"), lookup(LONG, "--at", file("2,0\n")).rows());
        lookup(LONG, "--at", file("b,c\n0,0\n")).refused(1, "give a, b, by name or in that order");
        assertArrayEquals(
                new double[] {0, 0, 1, 1, 2, 2}, lookup(LONG, "--grid", "3x2").column(0));
    }

    @Test
    void eachInputHasItsOwnRuleOutside() throws IOException {
        lookup(LONG, "--at", file("a,b\n1,1\n3,0\n"))
                .refused(1, "line 3", "'3'", "a runs from 0 to 2", "--extrapolate");
        lookup(LONG, "--at", "3,2", "--extrapolate", "linear,error").refused(1, "b runs from 0 to 1");
        assertEquals(
                13, lookup(LONG, "--at", "3,2", "--extrapolate", "linear,hold").column(2)[0], 1e-13);
    }

    @Test
    void theCornerTableStaysInRangeAndTheReportMeasuresPeaks() {
        Run corner = lookup("x,0,1,2,3\n0,0,0,0,0\n1,0,0,0,1\n2,0,0,5,9\n3,0,1,9,10\n")
                .reports("4 x 4 nodes", "from 0 to 10; rises with x, rises with y", "corners 0 in");
        assertEquals(0, Arrays.stream(corner.column(2)).min().orElseThrow());
        String ridge = rows(new double[] {0, 1, 2, 3}, new double[] {0, 1}, (a, b) -> -(a - 1.5) * (a - 1.5));
        assertEquals(-0.25, lookup(ridge, "--at", "1.5,0").column(2)[0]);
        assertEquals(0, lookup(ridge, "--at", "1.5,0", "--free", "a").column(2)[0], 1e-14);
        lookup(ridge, "--peaks").reports("rises and falls with a, is level in b", "corners 0.25 in");
        double capped =
                lookup(ridge, "--at", "1.5,0", "--peaks", "--upper", -0.125).column(2)[0];
        assertTrue(capped > -0.25 && capped <= -0.125);
    }

    @Test
    void faultsOfTheGridAreNamedByTheirCoordinates() {
        String full = rows(new double[] {0, 1, 2, 3}, new double[] {0, 5, 7}, Double::sum);
        lookup(full.replace("1.0,5.0,6.0\n", "")).refused(1, "no value at a = 1, b = 5", "11 rows", "4 x 3");
        lookup(full.replace("3.0,7.0,10.0\n", "")).refused(1, "no value at a = 3, b = 7");
        lookup(full.replace("1.0,5.0,6.0", "1.0,50,6")).refused(1, "only line 6 has b = 50");
        lookup(full.replace("1.0,5.0,6.0", "1.0,5.0,")).refused(1, "line 6", "no value at a = 1, b = 5");
        lookup(full + "1,5,6\n").refused(1, "line 14 repeats the node a = 1, b = 5 of line 6");
        lookup("a,0,1\n0,1,\n2,5,10\n").refused(1, "line 2", "no value at a = 0, y = 1");
        lookup("a,b,f\n0,0,1\n0,1,2\n").refused(1, "'a' has only one node");
        lookup("a,0,one,2\n0,1,2,3\n1,4,5,6\n").refused(1, "column 3 of the matrix is headed 'one'");
        lookup("**a**,0,1\n0,1,2\n1,4,5\n").refused(1, "'**a**'", "--header");
        lookup("a,f\n0,0\n1,1\n").refused(1, "batten fit");
        lookup(LONG, "--lower", 2).refused(1, "line 3", "below --lower");
        lookup("a,b,c,d,f\n" + "1,2,3,4,5\n".repeat(250_001)).refused(1, "limit for 4 inputs is 250000");
    }

    @Test
    void wrongFlagsAreRefused() {
        lookup(LONG, "--grid", "5x5x5").refused(2, "one for each of a, b");
        lookup(LONG, "--grid", "1x5").refused(2, "50x40");
        lookup(LONG, "--grid", "99999").refused(2, "limit");
        lookup(LONG, "--grid", "5", "--at", "0,0").refused(2, "not both");
        lookup(LONG, "--at", "0,0,1").refused(2, "3 numbers");
        lookup(LONG, "--free", "c").refused(2, "use one of: a, b");
        lookup(LONG, "--merge", "0.1").refused(2, "0.01%");
        lookup(LONG, "--inputs", "a,b", "--value", "a").refused(2, "twice");
    }

    @Test
    void noisyAxesAreNamedAndMergedOnRequest() {
        String noisy = "a,b,f\n0,0,1\n0,0.99998,4\n1,0,3\n1,1.00001,7\n2,0,5\n2,1.00002,10\n";
        lookup(noisy).refused(1, "b has 4 values for 2 nodes", "0.99998 and 1.00002", "--merge 0.01%");
        assertEquals(
                List.of("1,1,7"),
                lookup(noisy, "--merge", "0.01%", "--at", "1,1")
                        .reports("move by up to 0.00002")
                        .rows());
    }

    @Test
    void linesWithTheirOwnPlacesAreResampledWhereTheyOverlap() {
        String lines = "a,b,f\n0,0,1\n3,0,7\n10,0,21\n1,1,7\n4,1,16\n6,1,22\n12,1,40\n";
        Run run = lookup(lines, "--at", "5,0.5").reports("monotone at 5 places from 1 to 10", "rows beyond that: 2");
        assertEquals(15, run.column(2)[0], 1e-13);
        lookup("a,b,f\n0,0,1\n1,0,2\n2,1,3\n3,1,4\n").refused(1, "no range of a in common", "line 3", "line 4");
    }

    @Test
    void evalGivesTheSameBytes() throws IOException {
        Path model = folder.resolve("motor.json");
        List<Object> flags = List.of("--grid", "4x5x3", "--derivatives", 2, "--extrapolate", "hold", "--coefficients");
        Run fitted = Run.of(Stream.of(
                        List.of(
                                "lookup",
                                Run.example("lookup/motor.csv"),
                                "--value",
                                "efficiency,loss",
                                "--peaks",
                                "--upper",
                                1e4,
                                "--save",
                                model),
                        flags,
                        List.of(folder.resolve("one.json")))
                .flatMap(List::stream)
                .toArray());
        Run read = Run.of(Stream.of(List.of("eval", model), flags, List.of(folder.resolve("two.json")))
                .flatMap(List::stream)
                .toArray());
        assertEquals(60, fitted.rows().size());
        assertEquals(fitted.out(), read.out());
        assertEquals(-1, Files.mismatch(folder.resolve("one.json"), folder.resolve("two.json")));
        Run.of("eval", model, "--samples", 5).refused(2, "does not apply to the model of a lookup");
    }

    /** The file holds (a - 1.5)^2 + ab on a = 0, 1, 2, 4 and b = 0, 3, with a free and above -1. */
    @Test
    void theFirstModelStillOpensAndDamageIsRefused() throws IOException {
        String model =
                Files.readString(Run.ROOT.resolve("app/src/test/resources/dev/batten/app/command/lookup/model-1.json"));
        assertArrayEquals(
                new double[] {0, 8.25},
                Run.of("eval", file(model), "--at", "1.5,0,3,2").column(2),
                1e-13);
        Run.of("eval", file(model.replaceFirst("(\"derivatives\"\\s*:\\s*\\[\\s*)[^,]*", "$1 99")))
                .refused(1, "damaged", "derivatives");
        Run.of("eval", file(model.replaceFirst("(\"nodes\"\\s*:\\s*\\[)", "$1 -1,")))
                .refused(1, "damaged", "values");
    }

    @Test
    void theCoefficientsAreThoseOfTheSameSurface() throws IOException {
        Path file = folder.resolve("net.json");
        Run run = Run.of("lookup", Run.example("lookup/cell-voltage.csv"), "--grid", "41x14", "--coefficients", file);
        List<double[]> lists = Pattern.compile("\\[([-\\d.,e\\s]+)]")
                .matcher(Files.readString(file))
                .results()
                .map(list -> numbers(list.group(1)))
                .toList();
        int across = lists.get(1).length - 4;
        for (String row : run.rows()) {
            double[] point = numbers(row);
            double sum = 0;
            for (int j = 0; j < lists.get(2).length; j++) {
                sum += lists.get(2)[j]
                        * bSpline(lists.get(0), j / across, 3, point[0])
                        * bSpline(lists.get(1), j % across, 3, point[1]);
            }
            assertEquals(point[2], sum, 1e-13, row);
        }
    }

    /** Cox and de Boor's recurrence. */
    private static double bSpline(double[] t, int i, int degree, double x) {
        if (x < t[i] || x > t[i + degree + 1] || t[i] == t[i + degree + 1]) {
            return 0;
        }
        if (degree == 0) {
            return x < t[i + 1] || x == t[t.length - 1] ? 1 : 0;
        }
        double left = bSpline(t, i, degree - 1, x);
        double right = bSpline(t, i + 1, degree - 1, x);
        return (left == 0 ? 0 : left * (x - t[i]) / (t[i + degree] - t[i]))
                + (right == 0 ? 0 : right * (t[i + degree + 1] - x) / (t[i + degree + 1] - t[i + 1]));
    }

    @Test
    void aPitIsPaintedDarkerTowardsItsMiddleAndSlicesAreNamed() throws IOException {
        double[] nodes = {-3, -1, 1, 3};
        Path png = folder.resolve("pit.png");
        lookup(rows(nodes, nodes, (a, b) -> a * a + b * b), "--peaks", "--plot", png)
                .rows();
        BufferedImage image = ImageIO.read(png.toFile());
        int[] green = IntStream.of(52, 70, 80, 90)
                .map(percent ->
                        (image.getRGB(image.getWidth() * percent / 100, image.getHeight() * 53 / 100) >> 8) & 0xFF)
                .toArray();
        assertTrue(green[0] < green[1] && green[1] < green[2] && green[2] < green[3], Arrays.toString(green));

        Path svg = folder.resolve("four.svg");
        String four = IntStream.range(0, 16)
                .mapToObj(i -> i / 8 + "," + i / 4 % 2 + "," + i / 2 % 2 + "," + i % 2 + "," + i / 8 * (i % 4) + "\n")
                .collect(Collectors.joining());
        lookup(four, "--grid", 2, "--plot", svg).rows();
        assertTrue(Files.readString(svg).contains("at z = 1, w = 0"));
        assertTrue(Files.readString(svg).contains("value: 0 throughout"));
    }

    @Test
    void loftPointsHere() {
        Run.withInput(MATRIX.getBytes(UTF_8), "loft", "-").reports("batten lookup");
        Run.withInput(LONG.getBytes(UTF_8), "loft", "-").refused(1, "batten lookup");
        Run.withInput(LONG.getBytes(UTF_8), "loft", "-", "--heights").reports("batten lookup");
        Run.withInput("a,0,1\n0,-1,4\n2,5,10\n".getBytes(UTF_8), "loft", "-").refused(1, "batten lookup");
    }
}
