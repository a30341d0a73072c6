package dev.batten.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.batten.app.cli.Main;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
public record Run(int exit, String out, String err) {
    public static final Path ROOT = Path.of(System.getProperty("batten.root"));

    public static Run of(Object... args) {
        return withInput(new byte[0], args);
    }

    /** Runs fit on a table given as standard input. */
    public static Run fit(String table, Object... flags) {
        return withInput(
                table.getBytes(UTF_8),
                Stream.concat(Stream.of("fit", "-"), Stream.of(flags)).toArray());
    }

    public static Run withInput(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
        int exit = Main.run(words, new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Runs any program in a process of its own, and keeps its output in the files out and err of its folder. */
    public static Run process(Path folder, Map<String, String> environment, Stream<?> command)
            throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command.map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().putAll(environment);
        int exit = builder.start().waitFor();
        return new Run(exit, Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    public static Path example(String name) {
        return ROOT.resolve("examples/data").resolve(name);
    }

    /** Finds a published data file, or skips the test. */
    public static Path published(String name) {
        Path file = ROOT.resolve("../shared/data").resolve(name);
        assumeTrue(Files.exists(file), "the published data file " + name + " is absent");
        return file;
    }

    /** Demands success, and gives the rows under the header. */
    public List<String> rows() {
        assertEquals(0, exit, err);
        return out.lines().skip(1).toList();
    }

    public double[] column(int index) {
        return rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.split(",")[index]))
                .toArray();
    }

    public Run reports(String... parts) {
        for (String part : parts) {
            assertTrue(err.contains(part), "'" + part + "' is not in: " + err);
        }
        return this;
    }

    /** Demands a one-line error with the given parts, and no output. */
    public void refused(int code, String... parts) {
        assertEquals(code, exit, err + out);
        assertEquals("", out);
        assertEquals(1, err.lines().count(), err);
        reports(parts);
    }
}
