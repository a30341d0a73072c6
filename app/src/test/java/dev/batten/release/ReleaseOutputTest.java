package dev.batten.release;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Today's command line does what release 1.0.0 did. */
class ReleaseOutputTest {
    @TestFactory
    List<DynamicTest> commandsGiveWhatTheyGave(@TempDir Path temp) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        try (Stream<Path> files = Files.list(Transcript.KEPT)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".txt")).sorted().toList()) {
                Path folder = Files.createTempDirectory(temp, "run");
                tests.addAll(Transcript.replay(Files.readString(file), folder, words -> Run.of(words.toArray())));
            }
        }
        return tests;
    }

    @Test
    void outputMayChangeOnlyByRoundingAtItsColumnsScale() {
        String kept = "x,y\n1000,0\n2000,1e-3\n";
        Likeness.sameOutput(kept, "x,y\n1000.00000001,-1e-17\n2000,0.001\n", "rounding");
        for (String today : List.of(
                "x,y\n1000,1e-11\n2000,1e-3\n",
                "x,y\n1000,NaN\n2000,1e-3\n",
                "x,z\n1000,0\n2000,1e-3\n",
                "x,y\n1000,0\n",
                kept + "3000,0\n")) {
            assertThrows(AssertionError.class, () -> Likeness.sameOutput(kept, today, ""), today);
        }
    }

    @Test
    void aReportMayOnlyGainLines() {
        String kept = "note: line 3\nlength 2.5\n";
        Likeness.sameReport(kept, "note: line 3\nnote: new\nlength 2.5\n", "a new note");
        for (String today : List.of("length 2.5\n", "length 2.5\nnote: line 3\n", "note: line 4\nlength 2.5\n")) {
            assertThrows(AssertionError.class, () -> Likeness.sameReport(kept, today, ""), today);
        }
    }

    @Test
    void aRefusalMayOnlyGrowAtItsEndOrInItsList() {
        Likeness.sameRefusal("give --lower", "give --lower, or --upper", "more advice");
        String kept = "no --local; use one of: a, c";
        Likeness.sameRefusal(kept, "no --local; use one of: a, b, c", "a new name");
        for (String today : List.of("no local-slopes; use one of: a, c", "no --local; use one of: a, b", "")) {
            assertThrows(AssertionError.class, () -> Likeness.sameRefusal(kept, today, ""), today);
        }
    }
}
