package dev.batten.app.fault;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordingTest {
    private static final Path ROOT = Path.of(System.getProperty("batten.root"));

    /** Reads the codes from the first argument of every message in the source. */
    private static Set<String> raised() throws IOException {
        Pattern call =
                Pattern.compile("(?:Message\\.| : )of\\(\\s*(?:[^\"?;]*\\?\\s*\"([a-z-]+)\"\\s*:\\s*)?\"([a-z-]+)\"");
        Set<String> codes = new TreeSet<>();
        try (Stream<Path> files =
                Files.find(ROOT, 12, (file, attributes) -> file.toString().matches(".*src.main.*\\.java"))) {
            for (Path file : files.toList()) {
                call.matcher(Files.readString(file))
                        .results()
                        .flatMap(match -> Stream.of(match.group(1), match.group(2)))
                        .filter(Objects::nonNull)
                        .forEach(codes::add);
            }
        }
        return codes;
    }

    @Test
    void theManualListsEveryCodeAndNoOther() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/diagnostics.md"));
        Set<String> listed = Pattern.compile("`([a-z-]+)`")
                .matcher(page.substring(page.indexOf("## Codes")))
                .results()
                .map(match -> match.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
        assertEquals(raised(), listed);
    }

    @Test
    void adviceIsKeptOnlyForCodesThatAreRaised() throws IOException {
        Set<String> stale = new TreeSet<>(Wording.REMEDIES.keySet());
        stale.addAll(Wording.STATEMENTS.keySet());
        stale.removeAll(raised());
        assertEquals(Set.of(), stale);
    }

    @Test
    void rewordingAMessageKeepsItsLinesPlacesAndAdvice() {
        Message reworded = Message.of(
                        "beyond-bound",
                        "row %s near %s is too far, says %s",
                        Term.points(2),
                        Term.place(1),
                        Term.strategy("taut"))
                .remedy("think again");
        assertEquals("row point 2 near x = 1.0 is too far, says method 'taut'; think again", reworded.message());
        assertEquals(
                "row line 7 near x = day 1 is too far, says --method taut; widen the tolerance, or --lower or --upper",
                Wording.FLAGS
                        .withPoints(i -> "line " + (i + 5))
                        .withPlaces(x -> "day " + (int) x)
                        .of(reworded));
    }

    @Test
    void textThatOnlyLooksLikeAPointOrAFormatIsLeftAlone() {
        String text = "point 3 is 100%s off; use 'care'";
        assertEquals(text, Wording.FLAGS.withPoints(i -> "line 9").of(new SampleException(text, 3)));
        assertEquals(text, Wording.FLAGS.of(new IllegalArgumentException(text)));
    }
}
