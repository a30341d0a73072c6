package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a page's Java blocks as one method, runs it, and holds each println to the comment behind it. */
final class JavaExamples {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import .*;$");

    /** For a page that shows no imports. One that shows any must show them all. */
    private static final String USUAL_IMPORTS = Stream.concat(
                    Stream.of(
                                    "basis",
                                    "diagnostic",
                                    "family",
                                    "lookup",
                                    "model",
                                    "recipe",
                                    "shape",
                                    "spline",
                                    "strategy",
                                    "param",
                                    "param.model",
                                    "surface",
                                    "surface.model",
                                    "nurbs",
                                    "nurbs.cad",
                                    "nurbs.model")
                            .map(name -> "dev.batten." + name),
                    Stream.of("dev.batten", "java.io", "java.nio.file", "java.util", "java.util.concurrent"))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    private static final String PROGRAM = """
            %s
            public class Page {
                public static void run(java.util.List<Object> printed, java.nio.file.Path folder,
                        java.nio.file.Path checkout) throws Exception {
            %s
                }
            }
            """;

    private JavaExamples() {}

    /** Runs the code as if in the folder, with the checkout's examples at hand. */
    static void run(String code, Path folder) throws Exception {
        String imports = IMPORT.matcher(code).results().map(MatchResult::group).collect(Collectors.joining());
        String body = IMPORT.matcher(code)
                .replaceAll("")
                .replace("System.out.println", "printed.add")
                .replace("Path.of(\"examples/", "checkout.resolve(\"examples/")
                .replace("Path.of(", "folder.resolve(");
        Path source = Files.writeString(
                folder.resolve("Page.java"), PROGRAM.formatted(imports.isEmpty() ? USUAL_IMPORTS : imports, body));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        List<Object> printed = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Page")
                    .getMethod("run", List.class, Path.class, Path.class)
                    .invoke(null, printed, folder, Run.ROOT);
        }
        List<String> promised = Pattern.compile("println.*; +// (.*)")
                .matcher(code)
                .results()
                .map(line -> line.group(1))
                .toList();
        assertEquals(promised, printed.stream().map(String::valueOf).toList());
    }
}
