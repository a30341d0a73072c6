package dev.batten.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Builds JARs as someone outside this build would, with the JDK's tools. */
public final class Jars {
    private Jars() {}

    /** Compiles a project in Maven's layout, and packs it with its resources. */
    public static Path build(Path project, Path classes, Path jar, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-Xlint:all", "-Werror", "-d", "" + classes));
        arguments.addAll(List.of(options));
        boolean modular = arguments.contains("--module-path");
        try (Stream<Path> files = Files.walk(project.resolve("src/main/java"))) {
            files.map(Path::toString)
                    .filter(name -> name.endsWith(".java") && (modular || !name.endsWith("module-info.java")))
                    .forEach(arguments::add);
        }
        run("javac", arguments);
        return pack(jar, classes, project.resolve("src/main/resources"));
    }

    /** Packs those of the folders that exist. */
    public static Path pack(Path jar, Path... folders) throws IOException {
        Files.createDirectories(jar.getParent());
        List<String> arguments = new ArrayList<>(List.of("--create", "--file", jar.toString()));
        Stream.of(folders).filter(Files::exists).forEach(folder -> arguments.addAll(List.of("-C", "" + folder, ".")));
        run("jar", arguments);
        return jar;
    }

    /** Adds to a JAR, by the options of the jar tool. */
    public static void update(Path jar, String... options) {
        run(
                "jar",
                Stream.concat(Stream.of("--update", "--file", "" + jar), Stream.of(options))
                        .toList());
    }

    public static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static void run(String tool, List<String> arguments) {
        StringWriter log = new StringWriter();
        PrintWriter out = new PrintWriter(log, true);
        int exit = ToolProvider.findFirst(tool).orElseThrow().run(out, out, arguments.toArray(String[]::new));
        assertEquals(0, exit, log.toString());
    }
}
