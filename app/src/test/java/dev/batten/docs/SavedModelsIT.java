package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the manual's section on saved models in an empty folder, with the packaged JARs, with Jackson and without.
 */
@DisabledOnOs(OS.WINDOWS)
class SavedModelsIT {
    private static final Path PACKAGE = Run.ROOT.resolve("app/target/batten");
    private static final Path JAVA = Path.of(System.getProperty("java.home"), "bin", "java");
    private static final String MAIN = "page/page.Page";
    private static final String PROGRAM = """
            package page;
            import dev.batten.*;
            import dev.batten.lookup.*;
            import dev.batten.model.*;
            import dev.batten.nurbs.*;
            import dev.batten.nurbs.model.*;
            import dev.batten.param.*;
            import dev.batten.param.model.*;
            import dev.batten.spline.*;
            import dev.batten.surface.*;
            import dev.batten.surface.model.*;
            import java.io.*;
            import java.nio.file.*;
            import java.util.*;
            public class Page {
                public static void main(String[] args) throws IOException {
                    double[] at = {0, 1, 2};
                    Spline line = Splines.interpolate(at, at);
                    System.out.println("fitted " + line.value(1) + Curve.through(Points.open(at, at)).dimension());
                    if (args.length > 0) {
                        Models.writeSpline(line, Path.of(args[0]));
                    }
            %s
                }
            }
            """;

    @TempDir
    static Path folder;

    private static String section;
    private static String library;
    private static String jackson;

    @BeforeAll
    static void followThePage() throws Exception {
        section = Files.readString(Run.ROOT.resolve("docs/embedding.md"))
                .split("\n## Saved models\n", -1)[1]
                .split("\n## ", -1)[0];
        jackson = jars("jackson-core-.*");
        library = jars("(batten-(core|param|surface|nurbs)|guava|failureaccess|ejml|slf4j-api)-.*");
        Files.createSymbolicLink(folder.resolve("batten"), PACKAGE.resolve("bin/batten"));
        Files.createSymbolicLink(folder.resolve("examples"), Run.ROOT.resolve("examples"));
        Run saving = start("sh", "-ec", blocks("sh").get(0));
        assertEquals(0, saving.exit(), saving.err());
        Path source =
                Files.writeString(folder.resolve("Page.java"), PROGRAM.formatted(String.join("", blocks("java"))));
        Path descriptor = Files.writeString(
                folder.resolve("module-info.java"),
                "module page { requires dev.batten.surface; requires dev.batten.nurbs; }");
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-p",
                                library,
                                "-d",
                                folder.resolve("classes").toString(),
                                descriptor.toString(),
                                source.toString()));
        library += ":classes";
    }

    /** JUnit warns of each link that it has to remove. */
    @AfterAll
    static void unlink() throws IOException {
        Files.delete(folder.resolve("batten"));
        Files.delete(folder.resolve("examples"));
    }

    private static List<String> blocks(String language) {
        return matches("(?s)```" + language + "\n(.*?)```");
    }

    private static List<String> matches(String pattern) {
        return Pattern.compile(pattern)
                .matcher(section)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String jars(String names) throws IOException {
        try (Stream<Path> files = Files.list(PACKAGE.resolve("lib"))) {
            return files.filter(jar -> jar.getFileName().toString().matches(names))
                    .map(Path::toString)
                    .collect(Collectors.joining(":"));
        }
    }

    private static Run start(Object... command) throws Exception {
        return Run.process(folder, Map.of(), Stream.of(command));
    }

    private static void printsWhatThePageSays(Run run) {
        assertEquals(0, run.exit(), run.err());
        assertEquals(matches("println.*; +// (.*)"), run.out().lines().skip(1).toList());
    }

    @Test
    void theExamplesRunOnTheClassPathAndEvalOpensWhatTheyWrite() throws Exception {
        printsWhatThePageSays(start(JAVA, "-cp", library + ":" + jackson, "page.Page"));
        Run opened = start("sh", "-ec", blocks("sh").get(1));
        assertEquals(0, opened.exit(), opened.err());
    }

    @Test
    void theyRunOnTheModulePathWhereverJacksonIs() throws Exception {
        printsWhatThePageSays(
                start(JAVA, "-p", library + ":" + jackson, "--add-modules", "tools.jackson.core", "-m", MAIN));
        printsWhatThePageSays(start(JAVA, "-p", library, "-cp", jackson, "-m", MAIN));
    }

    private static void fitsAndThenAsksForJackson(Run run, boolean asModule) {
        assertEquals("fitted 1.02\n", run.out());
        String complaint = run.err()
                .lines()
                .filter(line -> line.startsWith("Exception"))
                .findFirst()
                .orElseThrow();
        assertTrue(
                complaint.contains("IllegalStateException") && complaint.contains("tools.jackson.core:jackson-core"),
                complaint);
        assertEquals(asModule, complaint.contains("--add-modules tools.jackson.core"), complaint);
    }

    @Test
    void withoutJacksonOnlyModelsFailAndTheySayWhatToAdd() throws Exception {
        fitsAndThenAsksForJackson(start(JAVA, "-cp", library, "page.Page"), false);
        fitsAndThenAsksForJackson(start(JAVA, "-p", library, "-m", MAIN), true);
        // On the module path, but required by nobody.
        fitsAndThenAsksForJackson(start(JAVA, "-p", library + ":" + jackson, "-m", MAIN), true);
        Path empty = Files.createDirectory(folder.resolve("empty"));
        fitsAndThenAsksForJackson(start(JAVA, "-cp", library, "page.Page", empty.resolve("line.json")), false);
        assertArrayEquals(new String[0], empty.toFile().list());
    }
}
