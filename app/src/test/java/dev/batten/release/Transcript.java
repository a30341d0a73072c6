package dev.batten.release;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.app.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Replays the commands that were recorded with the release. The README beside the transcripts has the rules. */
final class Transcript {
    static final Path KEPT = Run.ROOT.resolve("app/src/test/resources/dev/batten/release");
    private static final Pattern SECTION = Pattern.compile("(?ms)^@@ (\\w+) ?([^\\n]*)\\n(.*?)(?=^@@ |\\z)");
    private static final Pattern FILE_NAME = Pattern.compile("[\\w-]+\\.(csv|json|dxf|step|obj)");

    /** A way to start today's command line. */
    interface Program {
        Run run(List<String> arguments) throws IOException, InterruptedException;
    }

    /** A command, with the text of each of its sections by heading. */
    private record Command(String line, Map<String, String> kept, Map<String, String> files) {}

    private Transcript() {}

    /** Gives a test for each command. They share the folder, and later ones read what earlier ones wrote. */
    static List<DynamicTest> replay(String transcript, Path folder, Program program) throws IOException {
        List<Command> commands = new ArrayList<>();
        for (MatchResult section : SECTION.matcher(transcript).results().toList()) {
            String title = section.group(2);
            String body = section.group(3);
            switch (section.group(1)) {
                case "given" -> Files.writeString(folder.resolve(title), body);
                case "batten" -> commands.add(new Command(title, new HashMap<>(), new HashMap<>()));
                case "file" -> commands.get(commands.size() - 1).files().put(title, body);
                default -> commands.get(commands.size() - 1).kept().put(section.group(1), title + body);
            }
        }
        assertFalse(commands.isEmpty());
        return commands.stream()
                .map(command -> DynamicTest.dynamicTest(command.line(), () -> check(command, folder, program)))
                .toList();
    }

    private static void check(Command command, Path folder, Program program) throws Exception {
        String line = command.line();
        Run run = program.run(
                Stream.of(line.split(" ")).map(word -> located(word, folder)).toList());
        String out = relative(run.out(), folder);
        String err = relative(run.err(), folder);
        assertEquals(Integer.parseInt(command.kept().get("exit")), run.exit(), line + "\n" + err);
        if (line.startsWith("plugins")) {
            Likeness.sameListing(command.kept().get("out"), out, line);
        } else {
            Likeness.sameOutput(command.kept().get("out"), out, line);
        }
        if (run.exit() != 0) {
            Likeness.sameRefusal(command.kept().get("err"), err, line);
        } else {
            Likeness.sameReport(command.kept().get("err"), err, line);
        }
        for (Map.Entry<String, String> file : command.files().entrySet()) {
            String written = relative(Files.readString(folder.resolve(file.getKey())), folder);
            Likeness.sameOutput(file.getValue(), written, line + ", in " + file.getKey());
        }
    }

    private static String located(String word, Path folder) {
        if (word.startsWith("examples/")) {
            return Run.ROOT.resolve(word).toString();
        }
        if (word.startsWith("plugins/")) {
            return KEPT.resolve(word).toString();
        }
        return FILE_NAME.matcher(word).matches() ? folder.resolve(word).toString() : word;
    }

    private static String relative(String text, Path folder) {
        return text.replace(folder + File.separator, "")
                .replace(KEPT + File.separator, "")
                .replace(Run.ROOT + File.separator, "");
    }
}
