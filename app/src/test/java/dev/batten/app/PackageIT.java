package dev.batten.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ResolvedModule;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked to a path with spaces and started through a link. */
@DisabledOnOs(OS.WINDOWS)
class PackageIT {
    private static final Path AKIMA = Run.example("akima.csv");
    private static final Path PLUGIN = Run.ROOT.resolve("examples/plugin");

    @TempDir
    static Path folder;

    @BeforeAll
    static void unpack() throws IOException {
        try (ZipFile zip = new ZipFile(Run.ROOT.resolve("app/target/batten.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (!entry.isDirectory()) {
                    Path file = folder.resolve("my tools").resolve(entry.getName());
                    Files.createDirectories(file.getParent());
                    Files.copy(zip.getInputStream(entry), file);
                }
            }
        }
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my tools/batten/bin/batten"));
    }

    private static Run start(Map<String, String> environment, Object... args) throws Exception {
        return start(environment, List.of("sh", "link"), Stream.of(args));
    }

    private static Run start(Map<String, String> environment, List<String> program, Stream<?> args) throws Exception {
        return Run.process(folder, environment, Stream.concat(program.stream(), args));
    }

    @Test
    void aFileNameBeyondAsciiOpensInALocaleThatIsNotInstalled() throws Exception {
        // The shell spells the name, so that this runtime's own locale has no say.
        String script = "f=$(printf 'gr\\303\\266\\303\\237e.csv'); cp \"$0\" \"$f\";"
                + " sh link fit \"$f\"; s=$?; rm \"$f\"; exit $s";
        Run run = start(
                Map.of("LC_ALL", "", "LC_CTYPE", "", "LANG", "xx_XX.UTF-8"),
                List.of("sh", "-c", script),
                Stream.of(AKIMA));
        assertEquals(Run.of("fit", AKIMA).rows(), run.rows());
    }

    @Test
    void aSmallFitLoadsNoLibraryThatItDoesNotUse() throws Exception {
        assertEquals(Run.of("fit", AKIMA), start(Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes"), "fit", AKIMA));
        String classes = Files.readString(folder.resolve("classes"));
        assertTrue(classes.contains(" dev.batten.app.command.fit.FitCommand "));
        for (String unused : List.of(
                " ch.qos.logback.",
                " java.awt.",
                " javax.xml.",
                " org.apache.",
                " tools.jackson.core.json.",
                " dev.batten.internal.json.JsonIn ",
                " dev.batten.app.plot.Panel")) {
            assertFalse(classes.contains(unused), unused);
        }
    }

    @Test
    void runsAsModulesAndLogsOnRequest() throws Exception {
        Run run = start(
                Map.of("BATTEN_MODULES", "1"), "fit", AKIMA, "--family", "hyperbolic", "--verbose", "--plot", "a.png");
        assertEquals(
                Run.of("fit", AKIMA, "--family", "hyperbolic").rows(),
                run.reports("DEBUG").rows());
        assertTrue(Files.size(folder.resolve("a.png")) > 0);
    }

    @Test
    void everyLibraryHasItsLicenceListed() throws IOException {
        Path home = folder.resolve("my tools/batten");
        assertEquals(
                libraries()
                        .map(jar -> jar.getFileName().toString().replaceFirst("-\\d.*", ""))
                        .filter(name -> !name.startsWith("batten-"))
                        .sorted()
                        .toList(),
                Files.readAllLines(home.resolve("licences/THIRD-PARTY.txt")).stream()
                        .filter(line -> line.matches("\\S+ {2,}\\S.* {2,}\\S.*"))
                        .map(line -> line.split(" ")[0])
                        .sorted()
                        .toList());
    }

    private static Stream<Path> libraries() throws IOException {
        try (Stream<Path> jars = Files.list(folder.resolve("my tools/batten/lib"))) {
            return jars.toList().stream();
        }
    }

    private static String path(Stream<Path> jars) {
        return jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    @Test
    void aModularJarLoadsFromThePluginsFolderBesideBrokenOnes(@TempDir Path work) throws Exception {
        Path plugins = folder.resolve("my tools/batten/plugins");
        Path jar = plugins.resolve("degree.jar");
        Path needy = plugins.resolve("needy.jar");
        Path corrupt = Files.writeString(plugins.resolve("corrupt.jar"), "not a zip");
        try {
            // Without its resources, the JAR works as a module or not at all.
            Path classes = work.resolve("classes");
            Jars.build(PLUGIN, classes, work.resolve("both.jar"), "--module-path", path(libraries()));
            Jars.pack(jar, classes);
            Path helper = needy(work, needy);
            for (List<String> method : List.of(List.of("hermite"), List.of("harmonic"))) {
                Stream<Object> fit = Stream.of("fit", AKIMA, "--family", "variable-degree", "--method");
                double[] y = start(Map.of(), Stream.concat(fit, method.stream()).toArray())
                        .reports("corrupt.jar was skipped", "needy.jar was skipped", "helper not found")
                        .column(1);
                assertEquals(85, y[y.length - 1], 1e-12);
                assertTrue(IntStream.range(1, y.length).allMatch(i -> y[i] >= y[i - 1] - 1e-13));
            }
            assertTrue(start(Map.of(), "plugins", "--plugins", helper.getParent())
                    .out()
                    .contains("parametrization,helped,"));
        } finally {
            for (Path file : List.of(jar, needy, corrupt)) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Builds a module that needs another, and gives the JAR of that other. */
    private static Path needy(Path work, Path jar) throws IOException {
        Path helper = work.resolve("helper");
        Jars.write(helper.resolve("src/main/java/module-info.java"), "module helper {}");
        Path library = Jars.build(
                helper, helper.resolve("out"), work.resolve("lib/helper.jar"), "--module-path", path(libraries()));
        Path needy = work.resolve("needy");
        Jars.write(needy.resolve("src/main/java/module-info.java"), """
                module needy {
                    requires helper;
                    requires dev.batten.param;
                    provides dev.batten.param.Parametrization with needy.Helped;
                }""");
        Jars.write(needy.resolve("src/main/java/needy/Helped.java"), """
                package needy;
                public class Helped implements dev.batten.param.Parametrization {
                    public String name() { return "helped"; }
                    public double[] steps(dev.batten.param.Points points) { return new double[] {1}; }
                }""");
        String modules = path(Stream.concat(libraries(), Stream.of(library)));
        Jars.build(needy, needy.resolve("out"), jar, "--module-path", modules);
        return library;
    }

    @Test
    void aPlainJarLoadsOnRequestButNeverFromTheWorkingDirectory(@TempDir Path work) throws Exception {
        Path jar = Jars.build(PLUGIN, work.resolve("classes"), work.resolve("jars/plain.jar"));
        Jars.write(folder.resolve("plugins/README"), "");
        Files.copy(jar, folder.resolve("plugins/plain.jar"));
        Files.copy(jar, folder.resolve("plain.jar"));
        assertTrue(start(Map.of(), "plugins", "--plugins", "plugins").out().contains("variable-degree"));
        for (String modules : List.of("", "1")) {
            Run run = start(Map.of("CLASSPATH", "plain.jar", "BATTEN_MODULES", modules), "plugins");
            assertEquals(Run.of("plugins").rows(), run.rows());
        }
    }

    @Test
    void theEmbeddingExampleRunsOnCoreAndOneBasisModule(@TempDir Path work) throws Exception {
        List<Path> needed = libraries()
                .filter(jar -> jar.getFileName()
                        .toString()
                        .matches("(batten-core|batten-basis-hyperbolic|guava|failureaccess|ejml|slf4j-api)-.*"))
                .toList();
        Path jar = Jars.build(
                Run.ROOT.resolve("examples/embedding"),
                work.resolve("classes"),
                work.resolve("embedding.jar"),
                "--module-path",
                path(needed.stream()));
        String all = path(Stream.concat(needed.stream(), Stream.of(jar)));
        String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
        String main = "org.example.embedding.Charge";
        String module = "org.example.embedding/" + main;
        for (List<String> way : List.of(List.of(java, "-cp", all, main), List.of(java, "-p", all, "-m", module))) {
            Run run = start(Map.of(), way, Stream.of());
            assertEquals(
                    "3.55 V is 10.0% charged", run.out().lines().findFirst().orElse(run.err()));
            Run absent = start(Map.of(), way, Stream.of("exponential"));
            assertEquals(2, absent.reports("those present", "hyperbolic").exit());
            assertFalse(absent.err().contains("rational"));
        }
        // Offered every JAR of the package, it still resolves none of the command line's.
        Set<String> resolved = ModuleLayer.boot()
                .configuration()
                .resolve(
                        ModuleFinder.of(jar, folder.resolve("my tools/batten/lib")),
                        ModuleFinder.of(),
                        Set.of("org.example.embedding", "dev.batten.basis.hyperbolic"))
                .modules()
                .stream()
                .map(ResolvedModule::name)
                .collect(Collectors.toSet());
        assertTrue(resolved.contains("dev.batten.core"));
        assertFalse(resolved.toString().matches(".*(logback|picocli|chart|batten.app).*"), resolved.toString());
    }

    @Test
    void aStreamPastTheLimitsIsNotBlamedOnMemory() throws Exception {
        start(Map.of("JAVA_OPTS", "-Xmx24m"), List.of("sh", "-c"), Stream.of("yes 1 2>&- | sh link fit -"))
                .refused(1, "lines, which is the limit");
    }

    @Test
    void runningOutOfMemoryGivesAdvice() throws Exception {
        Files.writeString(folder.resolve("big.csv"), "1,2\n".repeat(3_000_000));
        start(Map.of("JAVA_OPTS", "-Xmx24m"), "fit", "big.csv").refused(1, "out of memory", "-Xmx");
    }
}
