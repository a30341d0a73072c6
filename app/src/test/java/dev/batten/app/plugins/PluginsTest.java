package dev.batten.app.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.app.Jars;
import dev.batten.app.Run;
import dev.batten.app.fault.BadData;
import dev.batten.param.Parametrizations;
import dev.batten.param.Points;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plain JARs, good and bad. LoadingTest has modular ones, and libraries. */
class PluginsTest {
    static final String RELEASED = "app/src/test/resources/dev/batten/release/plugins/plain";
    private static final Path AKIMA = Run.example("akima.csv");
    private static final String FAULTY = """
            import dev.batten.family.*;
            import dev.batten.param.*;
            import dev.batten.spline.*;
            import dev.batten.strategy.*;
            import java.util.*;
            public class Faulty {
                public abstract static class Base implements Family {
                    public String name() { return getClass().getSimpleName().toLowerCase(Locale.ROOT); }
                    public Set<Trait> traits() { return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE); }
                    public double phi(int d, double t, double s, double p) {
                        return d == 2 ? Math.pow(s, 1 + p)
                                : d == 1 ? -Math.pow(s, 2 + p) / (2 + p) : Math.pow(s, 3 + p) / (2 + p) / (3 + p);
                    }
                }
                public static class Pow extends Base {}
                public static class Cubic extends Base {}
                public static class Unborn extends Base { { if (true) throw new IllegalStateException("no key"); } }
                public static class Mute extends Base { public Set<Trait> traits() { throw new AssertionError("sh"); } }
                public static class Nan extends Base {
                    public double phi(int d, double t, double s, double p) {
                        return t > 0 && s > 0 ? Double.NaN : super.phi(d, t, s, p);
                    }
                }
                public static class Thrower extends Base {
                    public double phi(int d, double t, double s, double p) { throw new NoClassDefFoundError("Gone"); }
                }
                public static class Crash implements Strategy {
                    public String name() { return "crash"; }
                    public Set<Promise> promises() { return Set.of(); }
                    public Fit fit(Samples s, Family f, FitOptions o) {
                        if (s.size() == 2) throw new SampleException("give three points", 1);
                        return s.size() == 3 ? null : List.<Fit>of().get(0);
                    }
                }
                public static class Boast implements Strategy {
                    public String name() { return "boast"; }
                    public Set<Promise> promises() { return Set.of(Promise.INTERPOLATES, Promise.CONVEX); }
                    public Fit fit(Samples s, Family f, FitOptions o) {
                        return Fit.of(dev.batten.Splines.fromSlopes(s.x(), s.y(), new double[s.size()]));
                    }
                }
                public static class Steps implements Parametrization {
                    public String name() { return "steps"; }
                    public double[] steps(Points p) { return new double[] {1, p.intervals() == 2 ? 3 : Double.NaN}; }
                }
            }
            """;

    @TempDir
    static Path work;

    private static Path example;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        example = Jars.build(Run.ROOT.resolve("examples/plugin"), work.resolve("example"), work.resolve("good/a.jar"));
        Jars.write(work.resolve("src/main/java/Faulty.java"), FAULTY);
        Jars.build(work, work.resolve("faulty"), work.resolve("library.jar"), "-Xlint:-missing-explicit-ctor");
    }

    /** Drops in a JAR that only lists a provider, and the library that holds its class. */
    private void drop(String service, String provider) throws IOException {
        Path list = work.resolve(provider);
        Jars.write(list.resolve("META-INF/services/dev.batten." + service), "Faulty$" + provider);
        Jars.pack(folder.resolve(provider + ".jar"), list);
        if (!Files.exists(folder.resolve("library.jar"))) {
            Files.copy(work.resolve("library.jar"), folder.resolve("library.jar"));
        }
    }

    @ParameterizedTest
    @CsvSource({"hermite", "three-point", "rounded"})
    void theExampleKeepsRisingConvexDataSo(String strategy) {
        Path plugin = strategy.equals("rounded") ? Run.ROOT.resolve(RELEASED) : example.getParent();
        Catalog catalog = Plugins.load(List.of(), List.of(plugin), Assertions::fail)
                .offer()
                .catalog();
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            double[] x = new double[4 + random.nextInt(8)];
            double[] y = new double[x.length];
            double slope = 0;
            for (int i = 1; i < x.length; i++) {
                slope += Math.exp(2 * random.nextGaussian());
                x[i] = x[i - 1] + Math.exp(random.nextGaussian());
                y[i] = y[i - 1] + slope * (x[i] - x[i - 1]);
            }
            Samples samples = Samples.of(x, y);
            double tolerance = y[x.length - 1] / 1000;
            FitOptions options = switch (strategy) {
                case "three-point" -> FitOptions.DEFAULTS.withTolerance(tolerance);
                case "rounded" -> FitOptions.DEFAULTS.withTension(seed);
                default -> FitOptions.DEFAULTS;
            };
            Spline spline = catalog.fitter(strategy, "variable-degree", options)
                    .fit(samples)
                    .spline();
            ShapeReport report = ShapeReport.of(spline, samples);
            assertEquals(0, report.extraExtrema(), "seed " + seed);
            if (strategy.equals("rounded")) {
                // It promises no convexity: where three control points share a leg, rounding gives S'' its sign.
                double[] bends = DoubleStream.of(x)
                        .map(spline::secondDerivative)
                        .sorted()
                        .toArray();
                assertTrue(bends[0] >= -1e-12 * bends[x.length - 1], "seed " + seed);
            } else {
                assertEquals(0, report.extraInflections(), "seed " + seed);
                assertTrue(report.largestDeviation() <= tolerance, "seed " + seed);
            }
        }
    }

    @Test
    void listsEveryKindWithItsOriginAndChecksIt() {
        Run run = Run.of("plugins", "--check", "--plugins", example.getParent(), "--plugins", example.getParent());
        List<String> rows = run.reports(
                        "loaded from " + example + ": family 'variable-degree', strategy 'harmonic'",
                        "all 19 families conform",
                        "all 8 strategies conform",
                        "all 7 parametrizations conform")
                .rows();
        assertTrue(rows.stream().allMatch(row -> row.endsWith(",ok")));
        assertTrue(
                rows.contains(
                        "family,variable-degree,\"c2, shape-preserving, tensionable\",,,,%s,powers of degree 3 + p,ok"
                                .formatted(example)),
                run.out());
        assertTrue(run.out().contains("\nstrategy,harmonic,,\"interpolates, monotone, c1\",,"));
        assertTrue(run.out().contains("\nparametrization,centripetal,,,,,built-in,"));
        assertFalse(Run.of("plugins").out().contains("variable-degree"));
    }

    @Test
    void theCheckNamesThePropertyAndThePlace() throws IOException {
        drop("family.Family", "Pow");
        drop("strategy.Strategy", "Boast");
        drop("param.Parametrization", "Steps");
        Run run = Run.of("plugins", "--check", "--plugins", folder)
                .reports(
                        "strategy 'boast'",
                        "convex: bends the wrong way",
                        "on the table 0,0 ",
                        "parametrization 'steps'",
                        "steps: ",
                        "open path 0,0",
                        "nothing loaded from " + folder.resolve("library.jar"));
        assertEquals(
                1,
                run.reports("family 'pow'", "Pow.jar", "derivatives at p = ", "t = ")
                        .exit());
        assertEquals(0, Run.of("plugins", "--plugins", folder).exit());
    }

    @Test
    void eachFailureIsAWarningAndTheRestStillWork() throws IOException {
        Files.copy(example, folder.resolve("good.jar"));
        Files.writeString(folder.resolve("corrupt.jar"), "not a zip");
        drop("family.Family", "Unborn");
        drop("family.Family", "Mute");
        drop("family.Family", "Absent");
        byte[] bytes = Files.readAllBytes(work.resolve("faulty/Faulty$Pow.class"));
        bytes[7] = 44 + 77;
        Jars.write(work.resolve("newer/META-INF/services/dev.batten.family.Family"), "Faulty$Pow");
        Files.write(work.resolve("newer/Faulty$Pow.class"), bytes);
        Jars.pack(folder.resolve("newer.jar"), work.resolve("newer"));

        Run run = Run.of("fit", AKIMA, "--family", "variable-degree", "--plugins", folder);
        assertFalse(run.rows().isEmpty());
        List<String> warnings =
                run.err().lines().filter(line -> line.startsWith("warning: ")).toList();
        assertEquals(5, warnings.size(), run.err());
        for (String pattern : List.of(
                "corrupt.jar.*damaged",
                "Unborn.jar.*no key",
                "Mute.jar.*Error: sh",
                "Absent.jar",
                "newer.jar.*Java 77")) {
            assertTrue(warnings.stream().anyMatch(line -> line.matches(".*" + pattern + ".*")), pattern + warnings);
        }
        Run absent = Run.of("fit", AKIMA, "--family", "unborn", "--plugins", folder);
        assertEquals(2, absent.reports("Unborn.jar", "those present").exit());
        assertEquals(1, Run.of("plugins", "--check", "--plugins", folder).exit());
    }

    @Test
    void aJarThatDeclaresNothingIsPointedOut() throws IOException {
        Files.copy(work.resolve("library.jar"), folder.resolve("idle.jar"));
        Run.of("plugins", "--plugins", folder).reports("idle.jar", "declares no provider");
    }

    @Test
    void theCheckFailsWhereThereWasNothingToCheck() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        Jars.write(folder.resolve("blank/META-INF/services/dev.batten.family.Family"), "# none yet");
        Jars.pack(folder.resolve("blank.jar"), folder.resolve("blank"));
        Run run = Run.of("plugins", "--check", "--plugins", empty, "--plugins", folder)
                .reports(empty + " holds no JAR", "blank.jar was skipped: it lists no provider");
        assertEquals(1, run.exit());
        assertFalse(run.err().contains("conform"), run.err());
        assertEquals(
                0,
                Run.of("plugins", "--plugins", empty)
                        .reports("note: ", "holds no JAR")
                        .exit());
    }

    @Test
    void anInstalledPluginDoesNotHideAGivenJarThatOffersNothing() throws IOException {
        Files.copy(work.resolve("library.jar"), folder.resolve("idle.jar"));
        Inventory inventory = Plugins.load(List.of(example.getParent()), List.of(folder), Assertions::fail)
                .inventory();
        assertTrue(inventory.gaps().get(0).startsWith("there is no plugin in " + folder));
    }

    @Test
    void theCheckDoesNotSpeakForALibrary() throws IOException {
        Files.copy(work.resolve("library.jar"), folder.resolve("idle.jar"));
        Files.copy(example, folder.resolve("good.jar"));
        Run run = Run.of("plugins", "--check", "--plugins", folder)
                .reports("idle.jar: it declares no provider", "the 19 families that were loaded conform");
        assertEquals(0, run.exit());
        assertFalse(run.err().contains("all "), run.err());
    }

    @Test
    void theReportNamesABrokenPromiseAndItsSeries() throws IOException {
        drop("strategy.Strategy", "Boast");
        String table = "s,x,y\nflat,0,1\nflat,1,1\nflat,2,1\nbowl,0,0\nbowl,1,1\nbowl,2,4\n";
        Run run = Run.fit(table, "--by", "s", "--method", "boast", "--plugins", folder);
        assertEquals(0, run.exit());
        assertEquals(
                List.of("broken promise: boast declares 'convex', but does not keep it in bowl"),
                run.err().lines().filter(line -> line.contains("promise")).toList());
        assertFalse(Run.fit(table, "--by", "s").err().contains("promise"));
    }

    @Test
    void oneNameTwiceIsAnErrorThatNamesBoth() throws IOException {
        Files.copy(example, folder.resolve("my copy.jar"));
        Run.of("fit", AKIMA, "--plugins", folder, "--plugins", example.getParent())
                .refused(1, "'variable-degree'", "my copy.jar", "a.jar");
    }

    @Test
    void aBuiltInNameCannotBeTaken() throws IOException {
        drop("family.Family", "Cubic");
        Run.of("fit", AKIMA, "--plugins", folder).refused(1, "'cubic'", "Faulty$Cubic", "provider.family.Cubic");
    }

    @Test
    void onlyAFolderWillDo() {
        for (Object wrong : List.of("", example, folder.resolve("absent"))) {
            Run.of("plugins", "--plugins", wrong).refused(2, "--plugins", "is not a folder");
        }
    }

    @ParameterizedTest
    @CsvSource({"Nan, nan, gave NaN", "Thrower, thrower, threw java.lang.NoClassDefFoundError: Gone"})
    void aFamilyThatFailsInAFitIsNamed(String provider, String name, String outcome) throws IOException {
        drop("family.Family", provider);
        Path output = folder.resolve("out.csv");
        Run.of("fit", AKIMA, "--family", name, "--plugins", folder, "--output", output)
                .refused(1, "family '" + name + "'", provider + ".jar", outcome);
        assertFalse(Files.exists(output));
        Run.of("fit", AKIMA, "--family", name, "--plugins", folder, "--samples", 100_000)
                .reports("family '" + name + "'", outcome);
    }

    @Test
    void aStrategyMayRefuseButNotCrash() throws IOException {
        drop("strategy.Strategy", "Crash");
        Object[] flags = {"--method", "crash", "--plugins", folder};
        Run.fit("0,0\n1,1\n", flags).refused(1, "line 2: give three points");
        Run.fit("0,0\n1,1\n2,4\n", flags).refused(1, "strategy 'crash'", "Crash.jar", "gave null");
        Run.fit("0,0\n1,1\n2,4\n3,9\n", flags).refused(1, "strategy 'crash'", "IndexOutOfBounds");
    }

    @Test
    void parametrizationsJoinTheSameWay() throws IOException {
        drop("param.Parametrization", "Steps");
        Parametrizations all = Plugins.load(List.of(), List.of(folder), Assertions::fail)
                .offer()
                .parametrizations();
        double[][] three = {{0, 1, 2}, {0, 1, 4}};
        double[][] four = {{0, 1, 2, 3}, {0, 1, 4, 9}};
        assertArrayEquals(new double[] {0, 0.25, 1}, all.named("steps").knots(Points.open(three)));
        assertThrows(BadData.class, () -> all.named("steps").steps(Points.open(four)));
    }
}
