package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Jars;
import dev.batten.app.Run;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/plugins.md in an empty folder, with the JDK's tools in place of Maven. */
class PluginsPageTest {
    private static final Pattern STEP =
            Pattern.compile("(?ms)^`(src/[^`]+)`[^\\n]*:\\n\\n```\\w+\\n(.*?)^```|^```sh\\n(.*?)^```");
    private static final String SOURCES = "src/main/java/org/example/degree/";

    @TempDir
    Path folder;

    private final List<String> reported = new ArrayList<>();

    @AfterEach
    void forgetThePackage() {
        System.clearProperty("batten.home");
    }

    @Test
    void eachCommandReportsWhatTheCommentsBelowItSay() throws Exception {
        System.setProperty("batten.home", folder.resolve("home").toString());
        for (MatchResult step : STEP.matcher(Files.readString(Run.ROOT.resolve("docs/plugins.md")))
                .results()
                .toList()) {
            if (step.group(1) != null) {
                Jars.write(folder.resolve(step.group(1).replace("src/test", "tests/src/main")), step.group(2));
            } else {
                for (String line : step.group(3).lines().toList()) {
                    follow(line);
                }
            }
        }
        assertFalse(reported.isEmpty());
    }

    private void follow(String line) throws Exception {
        String[] words = line.split(" ", -1);
        switch (words[0]) {
            case "#" -> assertTrue(reported.contains(line.substring(2)), line + " is not in " + reported);
            case "mvn" -> build(!line.contains("-DskipTests"));
            case "printf" ->
                Jars.write(folder.resolve(words[3]), words[1].replace("'", "").replace("\\n", "\n"));
            case "cp" ->
                Jars.pack(folder.resolve("home/plugins/variable-degree-1.0.jar"), folder.resolve("target/classes"));
            case "sed" -> {
                Path file = folder.resolve(words[3]);
                String[] parts = words[2].split("/", -1);
                Files.writeString(file, Files.readString(file).replace(parts[1], parts[2]));
            }
            case "batten" -> {
                Run run = Run.of(Stream.of(words)
                        .skip(1)
                        .map(word -> word.matches("target.*|\\w+\\.(csv|png)") ? folder.resolve(word) : word)
                        .toArray());
                assertEquals(run.err().contains("batten: the check failed") ? 1 : 0, run.exit(), run.err());
                reported.clear();
                run.err()
                        .replace(folder.resolve("home").toString(), "$BATTEN")
                        .replace(folder + File.separator, "")
                        .lines()
                        .forEach(reported::add);
            }
            default -> throw new AssertionError("cannot follow: " + line);
        }
    }

    private void build(boolean tested) throws Exception {
        Path classes = folder.resolve("target/classes");
        Path resources = folder.resolve("src/main/resources");
        try (Stream<Path> lists = Files.list(resources.resolve("META-INF/services"))) {
            for (Path list : lists.toList()) {
                Jars.write(classes.resolve(resources.relativize(list)), Files.readString(list));
            }
        }
        Path bare = folder.resolve("bare");
        for (String name : List.of("VariableDegree.java", "Harmonic.java")) {
            Jars.write(bare.resolve(SOURCES + name), Files.readString(folder.resolve(SOURCES + name)));
        }
        Path jar = Jars.build(bare, classes, folder.resolve("target/variable-degree-1.0.jar"));
        if (tested) {
            runItsTest(jar);
        }
    }

    private void runItsTest(Path jar) throws IOException, ReflectiveOperationException {
        String path = jar + File.pathSeparator + System.getProperty("java.class.path");
        Path tests = Jars.build(
                folder.resolve("tests"),
                folder.resolve("tests/classes"),
                folder.resolve("tests.jar"),
                "-Xlint:-path",
                "-cp",
                path);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL(), tests.toUri().toURL()})) {
            Class<?> test = loader.loadClass("org.example.degree.PluginTest");
            Constructor<?> constructor = test.getDeclaredConstructor();
            Method method = test.getDeclaredMethod("conforms");
            constructor.setAccessible(true);
            method.setAccessible(true);
            method.invoke(constructor.newInstance());
        }
    }
}
