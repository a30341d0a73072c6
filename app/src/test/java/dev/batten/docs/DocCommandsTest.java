package dev.batten.docs;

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
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the README and each page of the docs, in a folder of its own where later steps find what earlier ones wrote.
 * It runs every line that starts with ./batten in an sh block; lines may use quotes, a continuing backslash, a comment,
 * > and |. A text block right after one shows lines that it printed. The Java blocks run together, in the last one's
 * turn.
 */
class DocCommandsTest {
    private static final Set<String> WRITES = Set.of("--output", "--plot", "--save", "--coefficients", ">");
    private static final Pattern BLOCK =
            Pattern.compile("(?ms)^ *```(sh|java)\\n(?!package |module )(.*?)^ *```(?:\\n\\n```text\\n(.*?)^```)?");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|#.*|(\\S+)");

    @TestFactory
    List<DynamicTest> theExamplesRunAndPrintWhatTheySay(@TempDir Path temp) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : Pages.all()) {
            Path folder = Files.createTempDirectory(temp, "page");
            String name = page.getFileName() + ": ";
            List<MatchResult> blocks =
                    BLOCK.matcher(Files.readString(page)).results().toList();
            List<String> java = blocks.stream()
                    .filter(block -> block.group(1).equals("java"))
                    .map(block -> block.group(2))
                    .toList();
            int seen = 0;
            for (MatchResult block : blocks) {
                if (block.group(1).equals("sh")) {
                    tests.addAll(commands(name, block.group(2), block.group(3), folder));
                } else if (++seen == java.size()) {
                    tests.add(DynamicTest.dynamicTest(
                            name + "Java", () -> JavaExamples.run(String.join("", java), folder)));
                }
            }
        }
        assertFalse(tests.isEmpty());
        return tests;
    }

    @Test
    void theTutorialShowsItsTable() throws IOException {
        assertTrue(Files.readString(Run.ROOT.resolve("docs/tutorial.md"))
                .contains(Files.readString(Run.ROOT.resolve("examples/data/charge.csv"))));
    }

    private static List<DynamicTest> commands(String name, String block, String shown, Path folder) {
        List<DynamicTest> tests = new ArrayList<>();
        StringBuilder printed = new StringBuilder();
        block.replace("\\\n", " ")
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("./batten"))
                .forEach(line ->
                        tests.add(DynamicTest.dynamicTest(name + line, () -> printed.append(run(line, folder)))));
        if (shown != null) {
            tests.add(DynamicTest.dynamicTest(
                    name + "what is printed",
                    () -> assertTrue(rounded(printed.toString()).containsAll(rounded(shown)), printed::toString)));
        }
        return tests;
    }

    /** Gives the lines without the last digits of long numbers, which reordered arithmetic may change. */
    private static List<String> rounded(String text) {
        return text.replaceAll("(\\.\\d{10})\\d+", "$1").lines().toList();
    }

    /** Gives all that the line printed. */
    private static String run(String line, Path folder) throws IOException {
        List<String> words = new ArrayList<>();
        for (Matcher word = WORD.matcher(line); word.find(); ) {
            for (int group = 1; group <= 3; group++) {
                if (word.group(group) != null) {
                    words.add(word.group(group));
                }
            }
        }
        String piped = "";
        StringBuilder reports = new StringBuilder();
        while (!words.isEmpty() && words.get(0).equals("./batten")) {
            int end = words.contains("|") ? words.indexOf("|") : words.size();
            Run run = run(line, words.subList(1, end), piped, folder);
            piped = run.out();
            reports.append(run.err());
            words = words.subList(Math.min(end + 1, words.size()), words.size());
        }
        return piped + reports;
    }

    private static Run run(String line, List<String> words, String input, Path folder) throws IOException {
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
        return run;
    }
}
