package dev.batten.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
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
        List<String> command = Stream.concat(
                        Stream.of("sh", "link"), Stream.of(args).map(String::valueOf))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void aSmallFitLoadsNoLibraryThatItDoesNotUse() throws Exception {
        assertEquals(Run.of("fit", AKIMA), start(Map.of("JAVA_OPTS", "-Xlog:class+load:file=classes"), "fit", AKIMA));
        String classes = Files.readString(folder.resolve("classes"));
        assertTrue(classes.contains(" dev.batten.app.cli.FitCommand "));
        for (String unused : List.of(" ch.qos.logback.", " java.awt.", " org.dhatim.", " org.apache.")) {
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
    void runningOutOfMemoryGivesAdvice() throws Exception {
        Files.writeString(folder.resolve("big.csv"), "1,2\n".repeat(3_000_000));
        start(Map.of("JAVA_OPTS", "-Xmx24m"), "fit", "big.csv").refused(1, "out of memory", "-Xmx");
    }
}
