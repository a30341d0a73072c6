package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sources that a page lists are those of its example project, which other tests build and run. */
class ExamplePagesTest {
    private static final Pattern LISTING = Pattern.compile("(?ms)^`(src/[^`]+)`[^\\n]*:\\n\\n```\\w+\\n(.*?)^```");
    private static final Pattern VERSION =
            Pattern.compile("(?:<batten\\.version>|>batten-[a-z-]+</artifactId>\\s*<version>)(\\d[^<]*)");

    @ParameterizedTest
    @CsvSource({"docs/plugins.md, examples/plugin, 5", "docs/embedding.md, examples/embedding, 2"})
    void theListingsAreTheExamplesFiles(String page, String project, int count) throws IOException {
        List<MatchResult> listings = LISTING.matcher(Files.readString(Run.ROOT.resolve(page)))
                .results()
                .toList();
        assertEquals(count, listings.size());
        for (MatchResult listing : listings) {
            assertEquals(Files.readString(Run.ROOT.resolve(project).resolve(listing.group(1))), listing.group(2));
        }
    }

    @Test
    void theBomListsEveryLibraryModuleAtTodaysVersion() throws IOException {
        String bom = Files.readString(Run.ROOT.resolve("core/src/bom/pom.xml"));
        assertEquals(List.of(System.getProperty("batten.version")), found(VERSION, bom));
        assertEquals(
                found(Pattern.compile("<module>(?!app|bench)(.*)<"), Files.readString(Run.ROOT.resolve("pom.xml"))),
                found(Pattern.compile("<artifactId>batten-(?!bom)(.*)<"), bom));
    }

    private static List<String> found(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(match -> match.group(1)).toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "docs/plugins.md",
                "docs/embedding.md",
                "examples/plugin/pom.xml",
                "examples/embedding/pom.xml",
                "examples/spark/pom.xml"
            })
    void anExampleNamesTodaysVersionOnce(String file) throws IOException {
        List<String> versions = VERSION.matcher(Files.readString(Run.ROOT.resolve(file)))
                .results()
                .map(version -> version.group(1))
                .toList();
        assertEquals(List.of(System.getProperty("batten.version")), versions);
    }
}
