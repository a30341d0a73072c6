package dev.batten.app.command.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Splines;
import dev.batten.app.Run;
import dev.batten.spline.Spline;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs that are large enough to use all cores. */
class LargeRunTest {
    private static double[] values(int series, int points) {
        return new Random(series).doubles(points).toArray();
    }

    private static String table(int series, int points) {
        StringBuilder table = new StringBuilder("name,x,y\n");
        for (int s = 0; s < series; s++) {
            double[] y = values(s, points);
            for (int i = 0; i < points; i++) {
                table.append("s")
                        .append(s)
                        .append(',')
                        .append(i)
                        .append(',')
                        .append(y[i])
                        .append('\n');
            }
        }
        return table.toString();
    }

    @ParameterizedTest
    @CsvSource({"1, 125000", "4500, 100"})
    void rowsComeInOrderWithTheBitsOfOneThread(int series, int points) {
        int each = 4 * (points - 1) + 1;
        List<String> rows =
                Run.fit(table(series, points), "--by", "name", "--step", 0.25).rows();
        assertEquals(series * each, rows.size());
        for (int s = 0; s < series; s++) {
            Spline spline = Splines.interpolate(
                    IntStream.range(0, points).asDoubleStream().toArray(), values(s, points));
            for (int j = 0; j < each; j++) {
                String[] cells = rows.get(s * each + j).split(",");
                assertEquals("s" + s, cells[0]);
                assertEquals(j / 4.0, Double.parseDouble(cells[1]));
                assertEquals(spline.value(j / 4.0), Double.parseDouble(cells[2]));
            }
        }
    }

    @Test
    void theFirstSeriesThatFailsIsTheOneNamed() {
        StringBuilder table = new StringBuilder("name,x,y\n");
        for (int row = 0; row < 500_000; row++) {
            // From s4321 on, a series ends higher than it starts.
            table.append("s%s,%s,%s\n".formatted(row / 100, row % 100, row >= 432_100 ? row % 100 : 0));
        }
        Run.fit(table.toString(), "--by", "name", "--ends", "periodic").refused(1, "series 's4321'");
    }
}
