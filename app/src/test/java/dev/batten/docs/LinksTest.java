package dev.batten.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead to files and headings that exist. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    @Test
    void noLinkIsBroken() throws IOException {
        for (Path page : Pages.all()) {
            assertEquals(List.of(), broken(page), page.toString());
        }
    }

    @Test
    void theReadmeLinksToEveryPage() throws IOException {
        List<Path> pages = Pages.all();
        List<String> links = found(LINK, pages.get(0));
        for (Path page : pages.subList(1, pages.size())) {
            assertTrue(links.contains("docs/" + page.getFileName()), page.toString());
        }
    }

    @Test
    void aMissingFileOrHeadingIsCaught(@TempDir Path folder) throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"),
                "# The `one-point` way\n```sh\n# comment\n```\n[a](#the-one-point-way) [b](b.md) [c](a.md#comment)");
        assertEquals(List.of("b.md", "a.md#comment"), broken(page));
    }

    private static List<String> broken(Path page) throws IOException {
        List<String> broken = new ArrayList<>();
        for (String link : found(LINK, page)) {
            String[] parts = link.split("#", -1);
            Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
            if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
                broken.add(link);
            }
        }
        return broken;
    }

    /** Spells the headings as GitHub does. */
    private static List<String> anchors(Path page) throws IOException {
        return found(HEADING, page).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static List<String> found(Pattern pattern, Path page) throws IOException {
        String prose = Files.readString(page).replaceAll("(?ms)^```.*?^```", "");
        return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
    }
}
