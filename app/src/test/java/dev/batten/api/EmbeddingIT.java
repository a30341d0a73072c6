package dev.batten.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.primitives.Bytes;
import dev.batten.app.Jars;
import dev.batten.app.Run;
import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The embedding example against the packaged JARs: apart, and merged into one. */
class EmbeddingIT {
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final String MAIN = "org.example.embedding.Charge";
    private static final String CORE = "batten-core|guava|failureaccess|ejml|slf4j-api";

    @TempDir
    static Path folder;

    private static Path program;

    @BeforeAll
    static void compileBothWays() throws IOException {
        Path example = Run.ROOT.resolve("examples/embedding");
        Jars.build(example, folder.resolve("plain"), folder.resolve("plain.jar"), "-cp", path(CORE));
        program = Jars.build(
                example, folder.resolve("modular"), folder.resolve("program.jar"), "--module-path", path(CORE));
    }

    @Test
    void coreRunsWithNoAnnotationsOnEitherPath() throws Exception {
        assertEquals(List.of(), jars("error_prone_annotations|j2objc|listenablefuture"));
        assertEquals(7, jars(CORE).size());
        String path = program + File.pathSeparator + path(CORE);
        works(java("-cp", path, MAIN, "extra-knots"));
        works(java("-p", path, "-m", "org.example.embedding/" + MAIN, "extra-knots"));
        Run absent = java("-cp", path, MAIN, "hyperbolic").reports("no family is named 'hyperbolic'");
        assertFalse(absent.err().contains("JAR"), absent.err());
    }

    @ParameterizedTest
    @CsvSource({
        "batten-basis-hyperbolic, batten-core, extra-knots, Cubic",
        "batten-core, batten-basis-hyperbolic, hyperbolic, Hyperbolic",
        "batten-core, batten-basis-rational, rational-linear, RationalLinear",
        "batten-core, batten-basis-exponential, exponential, Exponential"
    })
    void aFatJarWithUnmergedServiceFilesSaysSo(String kept, String lost, String family, String provider)
            throws Exception {
        Run run = java("-cp", fatJar(false, kept, lost), MAIN, family);
        assertEquals(2, run.exit());
        run.reports(
                "no family is named '" + family,
                "unmerged service files",
                "." + provider + " but",
                "ServicesResourceTransformer");
    }

    @Test
    void aMergedOneWorks() throws Exception {
        Path jar = fatJar(true, "batten-core", "batten-basis-hyperbolic");
        works(java("-cp", jar, MAIN, "hyperbolic"));
        assertFalse(java("-cp", jar, MAIN, "mine")
                .reports("if its plugin is in this fat JAR")
                .err()
                .contains("unmerged"));
    }

    @Test
    void theLogShowsRoundsAndSteps() throws Exception {
        String path = path(".*");
        Path table = Run.example("akima.csv");
        String main = "dev.batten.app.cli.Main";
        java("-cp", path, main, "fit", table, "--method", "tension", "--verbose")
                .reports("tension round 2: ");
        java("-cp", path, main, "fit", Run.example("noisy.csv"), "--method", "fair", "--verbose")
                .reports("solver step: ");
    }

    private static void works(Run run) {
        assertTrue(run.out().startsWith("3.55 V is 10.0% charged"), run.err());
    }

    private static Run java(Object... arguments) throws Exception {
        return Run.process(
                folder, Map.of(), Stream.concat(Stream.of(JAVA, "-XX:TieredStopAtLevel=1"), Stream.of(arguments)));
    }

    /** Of two entries with one name it keeps the first, as Maven Shade does unless it is told to merge them. */
    private static Path fatJar(boolean merging, String first, String second) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (Path jar : Stream.of(
                        List.of(program), jars(first), jars(second), jars("guava|failureaccess|ejml|slf4j-api"))
                .flatMap(List::stream)
                .toList()) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                for (ZipEntry entry : Collections.list(zip.entries())) {
                    boolean joins = merging && entry.getName().startsWith("META-INF/services/");
                    entries.merge(
                            entry.getName(),
                            zip.getInputStream(entry).readAllBytes(),
                            (old, more) -> joins ? Bytes.concat(old, more) : old);
                }
            }
        }
        Path fat = folder.resolve("fat.jar");
        try (ZipOutputStream out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(fat)))) {
            out.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return fat;
    }

    private static List<Path> jars(String names) throws IOException {
        try (Stream<Path> files = Files.list(Run.ROOT.resolve("app/target/batten/lib"))) {
            return files.filter(jar -> jar.getFileName().toString().matches("(" + names + ")-.*"))
                    .toList();
        }
    }

    private static String path(String names) throws IOException {
        return jars(names).stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
