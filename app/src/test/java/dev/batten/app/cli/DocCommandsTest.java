package dev.batten.app.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every line that starts with ./batten in an sh block of the README and the docs. Outputs go to a folder for each
 * page, where its later lines find them. Lines may use quotes, a continuing backslash, a comment, > and |.
 */
class DocCommandsTest {
    private static final Set<String> WRITES = Set.of("--output", "--plot", "--save", "--coefficients", ">");
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```sh\\n(.*?)^ *```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|#.*|(\\S+)");

    @TestFactory
    List<DynamicTest> documentedCommandsSucceed(@TempDir Path temp) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        List<Path> pages;
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            pages = Stream.concat(Stream.of(Run.ROOT.resolve("README.md")), docs.sorted())
                    .filter(page -> page.toString().endsWith(".md") && Files.exists(page))
                    .toList();
        }
        for (Path page : pages) {
            Path folder = Files.createTempDirectory(temp, "page");
            BLOCK.matcher(Files.readString(page))
                    .results()
                    .flatMap(block -> block.group(1).replace("\\\n", " ").lines())
                    .map(String::strip)
                    .filter(line -> line.startsWith("./batten"))
                    .forEach(line -> tests.add(
                            DynamicTest.dynamicTest(page.getFileName() + ": " + line, () -> run(line, folder))));
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    private static void run(String line, Path folder) throws IOException {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            for (int group = 1; group <= 3; group++) {
                if (word.group(group) != null) {
                    words.add(word.group(group));
                }
            }
        }
        String piped = "";
        while (!words.isEmpty() && words.get(0).equals("./batten")) {
            int end = words.contains("|") ? words.indexOf("|") : words.size();
            piped = run(line, words.subList(1, end), piped, folder);
            words = words.subList(Math.min(end + 1, words.size()), words.size());
        }
    }

    private static String run(String line, List<String> words, String input, Path folder) throws IOException {
        List<Object> args = new ArrayList<>();
        List<Path> written = new ArrayList<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            Path local = folder.resolve(word.replace('/', '_'));
            if (i > 0 && WRITES.contains(words.get(i - 1)) && !word.equals("-")) {
                written.add(local);
                args.add(local);
            } else if (Files.isRegularFile(local)) {
                args.add(local);
            } else {
                args.add(word.contains("/") && Files.exists(Run.ROOT.resolve(word)) ? Run.ROOT.resolve(word) : word);
            }
        }
        int redirect = args.indexOf(">");
        Run run = Run.withInput(
                input.getBytes(StandardCharsets.UTF_8),
                args.subList(0, redirect < 0 ? args.size() : redirect).toArray());
        assertEquals(0, run.exit(), line + "\n" + run.err());
        if (redirect >= 0) {
            Files.writeString((Path) args.get(redirect + 1), run.out());
        }
        assertTrue(!written.isEmpty() || !run.out().isEmpty(), line + " gives nothing");
        for (Path file : written) {
            assertTrue(Files.size(file) > 0, line + " leaves " + file + " empty");
        }
        return run.out();
    }
}
