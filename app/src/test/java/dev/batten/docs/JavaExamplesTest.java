package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles a page's Java blocks as one method, runs it, and holds each println to the comment behind it. */
class JavaExamplesTest {
    private static final String PROGRAM = """
            import dev.batten.*;
            import dev.batten.diagnostic.*;
            import dev.batten.lookup.*;
            import dev.batten.recipe.*;
            import dev.batten.shape.*;
            import dev.batten.spline.*;
            import dev.batten.strategy.*;
            import java.util.*;
            public class Page {
                public static void run(List<Object> printed) throws Exception {
            %s
            %s
                }
            }
            """;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "README.md | double[] x = {0, 1, 3}, y = {0, 1, 9}, queries = {2}, out = {0};",
                "docs/splines.md | ;",
                "docs/recipes.md | ;",
                "docs/lookup.md | ;",
                "docs/methods.md | ;",
                "docs/diagnostics.md | ;"
            })
    void theExamplesRunAndPrintWhatTheySay(String page, String given, @TempDir Path folder) throws Exception {
        String code = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of(System.getProperty("batten.root"), page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        assertFalse(code.isEmpty());
        Path source = Files.writeString(
                folder.resolve("Page.java"),
                PROGRAM.formatted(given, code.replace("System.out.println", "printed.add")));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        List<Object> printed = new ArrayList<>();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            loader.loadClass("Page").getMethod("run", List.class).invoke(null, printed);
        }
        List<String> promised = Pattern.compile("println.*; +// (.*)")
                .matcher(code)
                .results()
                .map(line -> line.group(1))
                .toList();
        assertEquals(promised, printed.stream().map(String::valueOf).toList());
    }
}
