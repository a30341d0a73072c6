package dev.batten.app.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.app.Run;
import dev.batten.family.Family;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.json.JsonMapper;

class ModelTest {
    /** Written by the first release. These files never change. */
    private static final Path KEPT = Run.ROOT.resolve("app/src/test/resources/dev/batten/app/model");

    @TempDir
    Path folder;

    private static Run eval(String model, String flags) {
        return Run.withInput(model.getBytes(UTF_8), (Object[]) ("eval - " + flags).split(" "));
    }

    private static String kept() throws IOException {
        return Files.readString(KEPT.resolve("fit-1.json"));
    }

    private String roundTrip(String table, String method, String evaluation) throws IOException {
        Path file = folder.resolve("model.json");
        Stream<String> flags = Stream.of((method + " " + evaluation).split(" "));
        Run fit = Run.fit(table, Stream.concat(flags, Stream.of("--save", file)).toArray());
        assertFalse(fit.rows().isEmpty());
        String model = Files.readString(file);
        Run eval = eval(model, evaluation);
        assertEquals(fit.out(), eval.out(), method + " " + eval.err());
        return model;
    }

    @Test
    void everyFamilyAndMethodComesBackWithTheSameBits() throws IOException {
        Random random = new Random(7);
        String evaluation = "--samples 41 --derivatives 2 --integral";
        for (Family family : Catalog.installed().families().all()) {
            roundTrip(table(random, 1, 1), "--method tension --tension 3:8 --family " + family.name(), evaluation);
        }
        for (double scale : new double[] {1e-300, 1e-3, 1, 1e300}) {
            for (String method :
                    List.of("hermite", "tension", "taut --tolerance 9%", "three-point --tolerance 5% --lower 0")) {
                for (String family : List.of("extra-knots", "hyperbolic")) {
                    String table = table(random, random.nextBoolean() ? scale : 1, scale);
                    roundTrip(table, "--family " + family + " --method " + method, evaluation);
                }
            }
        }
        roundTrip("x,y\n-0.0,-0.0\n1,-1\n2,-4\n", "--local", "--inverse --samples 7");
    }

    private static String table(Random random, double xScale, double yScale) {
        StringBuilder table = new StringBuilder("x,y\n");
        for (int i = 0; i < 12; i++) {
            table.append((i + 0.9 * random.nextDouble()) * xScale + "," + (1 + random.nextDouble()) * yScale + "\n");
        }
        return table.toString();
    }

    @Test
    void datesNamesAndGroupsComeBack() throws IOException {
        String name = "\"=ä\\\"\"}\"";
        String table = "site,day,a,b\n@,2024-01-01,1,2\n@,2024-01-09,3,1\nz,2024-01-01,0,0\nz,2024-01-05,4,8\n";
        Path places = Files.writeString(folder.resolve("at.csv"), "day,site\n03/01/2024,z\n02/01/2024," + name + "\n");
        Path file = folder.resolve("model.json");
        Run fit = Run.fit(
                table.replace("@", name),
                "--by",
                "site",
                "--y",
                "a,b",
                "--at",
                places,
                "--dates",
                "dmy",
                "--save",
                file);
        Run eval = Run.of("eval", file, "--at", places, "--dates", "dmy", "--plot", folder.resolve("plot.svg"));
        assertEquals(fit.out(), eval.reports("4 series", "per day").out());
        assertEquals("z/a,2024-01-03,2", eval.rows().get(0));
        assertTrue(Files.readString(folder.resolve("plot.svg")).contains(">z/b<"));
    }

    @Test
    void versionOneStillGivesItsValuesInAnyLayout() throws IOException {
        List<String> expected = Files.readAllLines(KEPT.resolve("fit-1.csv"));
        JsonMapper mapper = JsonMapper.builder()
                .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                .build();
        String sorted = mapper.writeValueAsString(mapper.readValue(kept(), Map.class));
        String extended = kept().replaceFirst("\\{", "{\"mine\": [1, [null, {}], \"a\"], \"too\": [[1], [2, 3], []],");
        for (String model : List.of(kept(), sorted, extended)) {
            Run run = eval(model, "--step 12h --derivatives 2 --integral");
            assertEquals(expected, run.out().lines().toList(), run.err());
        }
    }

    @Test
    void whatCannotBeReadSaysWhy() throws IOException {
        String model = kept();
        Map.of(
                        model.replace("\"version\": 1", "\"version\": 4"),
                        "version 4, from a newer Batten",
                        model.replace("\"version\": 1", "\"version\": 0"),
                        "'version'",
                        model.replace("rational-linear", "mine"),
                        "family 'mine', which is not installed",
                        model.replace("\"fit\"", "\"solid\""),
                        "line 4: this Batten cannot evaluate",
                        model.replace("\"knots\"", "\"nots\""),
                        "'knots' is missing",
                        model.replace("\"group\"", "\"name\""),
                        "'name' appears twice",
                        model.substring(0, model.length() / 2),
                        "the JSON is",
                        model + model,
                        "more follows",
                        "{\"degree\": 3}",
                        "is not a Batten model",
                        "x,y\n0,1\n",
                        "is not a Batten model")
                .forEach((text, message) -> eval(text, "--samples 2").refused(1, message));
    }

    @Test
    void limitsAreStated() {
        eval("{\"a\":" + "[".repeat(100_000), "--samples 2").refused(1, "16 levels");
        eval("{\"a\":" + "1".repeat(5000) + "}", "--samples 2").refused(1, "1000 in a name or number");
        eval("{\"format\":\"" + "a".repeat(200_000) + "\"}", "--samples 2").refused(1, "100000 characters");
        eval("{\"a\":[" + "{},".repeat(1_000_001), "--samples 2").refused(1, "1000000 objects");
    }

    @Test
    void nothingIsLost() throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), kept());
        Run.fit("0,0\n1,1\n2,4\n", "--save", file, "--at", "9").refused(1, "outside");
        Run.of("eval", file, "--coefficients", file).refused(2, "input");
        Run.fit("0,0\n1,1\n", "--save", folder.resolve("data.csv")).refused(2, "--save writes a JSON file");
        assertArrayEquals(kept().getBytes(UTF_8), Files.readAllBytes(file));
    }

    @Test
    void aMutatedModelGivesAResultOrAClearError() throws IOException {
        List<String> models =
                List.of(kept(), roundTrip(table(new Random(1), 1e-300, 1), "--method hermite", "--samples 2"));
        mutate(
                models,
                900,
                List.of(
                        "--samples 9 --derivatives 2 --integral",
                        "--inverse --samples 3",
                        "--samples 2 --coefficients " + folder.resolve("c.json")));
    }

    @Test
    void aMutatedCurveOrLoftGivesAResultOrAClearError() throws IOException {
        String step = "--output " + folder.resolve("a.step");
        mutate(
                List.of(Files.readString(KEPT.resolve("curve-1.json"))),
                300,
                List.of("--samples 9 --tangent --curvature", "--by-length --samples 3", step));
        mutate(
                List.of(Files.readString(KEPT.resolve("loft-1.json"))),
                120,
                List.of("--grid 3x3", "--grid 5x5 --cap --output " + folder.resolve("a.stl"), step));
    }

    private static void mutate(List<String> models, int runs, List<String> uses) {
        List<String> words = List.of(
                "0",
                "-1",
                "0.5",
                "1e308",
                "-1e308",
                "1e999",
                "5e-324",
                "2147483648",
                "null",
                "[]",
                "{}",
                "[[1]]",
                "\"\"",
                "true",
                "",
                "[",
                "}",
                ",");
        Pattern token = Pattern.compile("\"[^\"]*\"|[-\\w.+]+|\\[[^\\[\\]]*]|\\S");
        int results = 0;
        for (int seed = 0; seed < runs; seed++) {
            Random random = new Random(seed * 7919L);
            String model = models.get(seed % models.size());
            for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
                Pattern target = random.nextBoolean() ? token : Pattern.compile("-?\\d[-\\d.eE]*");
                List<MatchResult> all = target.matcher(model).results().toList();
                MatchResult hit = all.get(random.nextInt(all.size()));
                String word = words.get(random.nextInt(target.equals(token) ? words.size() : 8));
                model = model.substring(0, hit.start()) + word + model.substring(hit.end());
            }
            Run run = eval(model, uses.get(seed % 3));
            assertFalse(run.err().contains("internal error"), "seed " + seed + ": " + run.err());
            if (run.exit() == 0) {
                results++;
            } else {
                run.refused(1, "; ");
            }
        }
        assertTrue(results > runs / 20 && results < runs, results + " results");
    }
}
