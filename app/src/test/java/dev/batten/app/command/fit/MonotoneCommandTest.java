package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.Run;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonotoneCommandTest {
    private static final String LINE = "x,y\n0,1\n4,3\n";

    @Test
    void sensitivitiesNameEachNodeByItsXAndLeaveOutZeros() {
        Run run = Run.fit(LINE, "--method", "monotone", "--sensitivities", "--at", "1,4");
        assertTrue(run.out().startsWith("x,node,sensitivity\n"));
        assertArrayEquals(new double[] {1, 1, 4}, run.column(0));
        assertArrayEquals(new double[] {0, 4, 4}, run.column(1));
        assertArrayEquals(new double[] {0.75, 0.25, 1}, run.column(2), 1e-15);
    }

    @Test
    void seriesDatesAndPlacesOutsideAreWrittenAsForValues() {
        String table = "day,y,cell\n2024-01-01,1,a\n2024-01-05,3,a\n2024-01-01,5,b\n2024-01-03,2,b\n";
        List<String> flags = List.of(
                "--by",
                "cell",
                "--method",
                "tension",
                "--tension",
                "0",
                "--sensitivities",
                "--at",
                "2024-01-04",
                "--extrapolate");
        assertEquals(
                List.of("a,2024-01-04,2024-01-01,0.25", "a,2024-01-04,2024-01-05,0.75", "b,2024-01-04,2024-01-03,1"),
                Run.fit(table, Stream.concat(flags.stream(), Stream.of("hold")).toArray())
                        .rows());
        assertEquals(
                "b,2024-01-04,NaN,NaN",
                Run.fit(table, Stream.concat(flags.stream(), Stream.of("nan")).toArray())
                        .rows()
                        .get(2));
    }

    @Test
    void seriesOfOneNameKeepTheirOwnSensitivities() {
        assertEquals(
                List.of("A,2,1,0.5", "A,2,3,0.5", "A,2,1,0.75", "A,2,5,0.25"),
                Run.fit(
                                "n,1,3,5\nA,0,1,\nA,0,,1\n",
                                "--transpose",
                                "--method",
                                "tension",
                                "--tension",
                                0,
                                "--sensitivities",
                                "--at",
                                2)
                        .rows());
    }

    @Test
    void whatHasNoSensitivitiesIsRefusedWithWhatHas() {
        Run.fit(LINE, "--sensitivities").refused(2, "--method hermite takes no --sensitivities", "monotone, tension");
        Run.fit(LINE, "--sensitivities", "--method", "tension")
                .refused(2, "give --tension P, or use --method monotone");
        Run.fit(LINE, "--sensitivities", "--method", "monotone", "--inverse").refused(2, "leave out");
        Run.fit(LINE, "--sensitivities", "--method", "monotone", "--extrapolate", "linear")
                .refused(2, "hold or nan");
    }

    @Test
    void anEndThatTheDefaultRefusesNamesTheMethodsThatTakeIt() {
        String table = "0,0\n1,10\n2,14\n3,15\n";
        Run.fit(table, "--ends", "slope=0").refused(1, "--method monotone and --method tension take it");
        for (String method : List.of("monotone", "tension")) {
            assertArrayEquals(
                    new double[2],
                    Run.fit(table, "--ends", "slope=0", "--method", method, "--at", "0,3", "--derivatives", 1)
                            .column(2),
                    1e-13);
        }
    }

    @Test
    void aSavedCurveGivesTheSameBitsAndGoesToCad(@TempDir Path folder) {
        Path model = folder.resolve("m.json");
        Run fitted =
                Run.of("fit", Run.example("akima.csv"), "--method", "monotone", "--derivatives", 2, "--save", model);
        assertEquals(fitted.rows(), Run.of("eval", model, "--derivatives", 2).rows());
        assertEquals(
                List.of("56,12,12"),
                Run.of("eval", model, "--inverse", "--at", 56).rows());
        Run.of("fit", Run.example("akima.csv"), "--method", "monotone", "--output", folder.resolve("m.dxf"))
                .reports("exact");
        Run.of("curve", Run.example("curves/cam.csv"), "--method", "monotone", "--closed")
                .reports("monotone per coordinate");
    }

    @Test
    void theDefaultNotesASpikeBesideAlmostStraightRunsAndNoOther() {
        String almost = "0,0\n1,1\n2,2.001\n3,3.003\n4,8\n5,12.998\n6,17.997\n";
        Run.fit(almost).reports("S'' spikes to", "near x = 3,", "--method monotone");
        assertFalse(Run.fit(almost, "--method", "monotone").err().contains("spike"));
        assertFalse(Run.of("fit", Run.example("step.csv")).err().contains("spike"));
    }

    @Test
    void theReservoirsSpikeIsNoted() {
        Run.of("fit", Run.published("functions/reservoir-stage-storage-discharge.csv"))
                .reports("spikes to", "near x = 3893.8,");
    }

    @Test
    void noBumpOfATreasuryYieldMovesItsCurveByMoreThanFiveBumps() {
        Run run = Run.of(
                "fit",
                Run.published("functions/treasury-par-yields-2022.csv"),
                "--transpose",
                "--method",
                "monotone",
                "--sensitivities");
        assertTrue(run.rows().size() > 249 * 101);
        assertTrue(Arrays.stream(run.column(3)).allMatch(weight -> Math.abs(weight) < 5));
    }
}
