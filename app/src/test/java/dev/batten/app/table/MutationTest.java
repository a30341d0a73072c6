package dev.batten.app.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.series.Group;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.app.table.series.SeriesReader;
import dev.batten.app.table.text.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Damaged tables end in a result or a refusal, and sound ones are never misread. */
@Timeout(120)
class MutationTest {
    private static final String HARM = ",;\t \n\r\"#%.-+eE/:0019TZx\u0000\u00ff";

    private static String mutate(String text, Random random) {
        StringBuilder changed = new StringBuilder(text);
        for (int edits = 1 + random.nextInt(5); edits > 0 && !changed.isEmpty(); edits--) {
            int at = random.nextInt(changed.length());
            int end = Math.min(changed.length(), at + random.nextInt(12));
            switch (random.nextInt(4)) {
                case 0 -> changed.insert(at, HARM.charAt(random.nextInt(HARM.length())));
                case 1 -> changed.setCharAt(at, HARM.charAt(random.nextInt(HARM.length())));
                case 2 -> changed.delete(at, end);
                default -> changed.insert(at, changed.substring(at, end));
            }
        }
        return changed.toString();
    }

    /** Gives the series, or none after a refusal. */
    private static List<SampleSeries> read(byte[] bytes, boolean transpose, int seed) {
        try {
            Dialect dialect = new Dialect(null, null, null, null, 0, null, transpose);
            Table table = TableReader.read(Input.of("t", new ByteArrayInputStream(bytes)), dialect, note -> {});
            ColumnValues x = table.places(table.column("1"));
            return SeriesReader.read(table, x, List.of(table.column("2")), Group.whole(table), null, false, 0);
        } catch (BadData | BadUsage refusal) {
            assertTrue(refusal.getMessage().startsWith("t"), refusal.getMessage());
            return List.of();
        } catch (RuntimeException crash) {
            throw new AssertionError("seed " + seed + ": " + new String(bytes, UTF_8), crash);
        }
    }

    @Test
    void damagedText() {
        List<String> tables = new ArrayList<>(TableFormsTest.FORMS);
        tables.add("t,v\n2024-01-31T10:00:00+01:00,1\n2024-02-01T11:30:00.5Z,2\n");
        tables.add("t;v\n1/31/24 1:05 PM;1\n2/1/24;2\n5 Mar 2024;3\n");
        tables.add("day,1 Mo,2 Yr\n2022-01-03,1,2\n2022-01-04,3,4\n");
        int results = 0;
        for (int seed = 0; seed < 6000; seed++) {
            Random random = new Random(seed * 7919L);
            String text = mutate(tables.get(seed % tables.size()), random);
            results += read(text.getBytes(seed % 7 == 0 ? ISO_8859_1 : UTF_8), seed % 3 == 0, seed)
                    .size();
        }
        assertTrue(results > 300 && results < 5700, results + " results");
    }

    @Test
    void damagedWorkbooks() throws IOException {
        int results = 0;
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed * 7919L);
            Map<String, String> parts = Xlsx.parts(WorkbookTest.DATES, WorkbookTest.NUMBERS);
            String part = List.copyOf(parts.keySet()).get(seed % parts.size());
            parts.put(part, mutate(parts.get(part), random));
            byte[] book = Xlsx.zip(parts);
            book[random.nextInt(book.length)] ^= (byte) (seed % 2);
            results += read(book, false, seed).size();
        }
        assertTrue(results > 4 && results < 116, results + " results");
    }

    @Test
    void randomTablesInRandomFormsAreReadExactlyOrRefused() {
        int results = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Random random = new Random(seed * 7919L);
            String separator = List.of(",", ";", "\t", " ", "   ", ", ").get(random.nextInt(6));
            boolean comma = !separator.contains(",") && random.nextBoolean();
            StringBuilder text = new StringBuilder(List.of("", "x" + separator + "y\n", "Test 3\nx" + separator + "y\n")
                    .get(random.nextInt(3)));
            double[][] columns = new double[2][2 + random.nextInt(5)];
            double[] scales = {Math.pow(10, random.nextInt(4)), Math.pow(10, random.nextInt(4))};
            int x = random.nextInt(4000) - 2000;
            for (int i = 0; i < columns[0].length; i++) {
                x += 1 + random.nextInt(500);
                columns[0][i] = x / scales[0];
                columns[1][i] = (random.nextInt(4000) - 1000) / scales[1];
                String row = (columns[0][i] + separator + columns[1][i] + "\n").replaceAll("\\.0\\b", "");
                text.append(comma ? row.replace('.', ',') : row);
            }
            for (SampleSeries series : read(text.toString().getBytes(UTF_8), false, seed)) {
                assertArrayEquals(columns[0], series.samples().x(), text.toString());
                assertArrayEquals(columns[1], series.samples().y(), text.toString());
                results++;
            }
        }
        assertTrue(results > 2850, results + " results");
    }
}
