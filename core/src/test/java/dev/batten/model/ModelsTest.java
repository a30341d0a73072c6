package dev.batten.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.diagnostic.RefusalException;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.lookup.LookupOptions;
import dev.batten.lookup.LookupTable;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ModelsTest {
    private static final double[] X = {0, 1, 3, 4};
    private static final Spline RISING = Splines.interpolate(X, new double[] {0, 1, 9, 10});
    private static final Spline FALLING = Splines.interpolate(X, new double[] {5, 2, 1, 0});

    @TempDir
    Path folder;

    private static <T> String text(ModelFormat<T> format, T value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(value, out);
        return out.toString(UTF_8);
    }

    private static <T> T read(ModelFormat<T> format, String text) throws IOException {
        return format.read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static void refused(String code, String part, Executable call) {
        RefusalException refusal = assertThrows(RefusalException.class, call);
        assertEquals(code, refusal.diagnostic().code());
        assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
        assertFalse(refusal.getMessage().contains("--"), refusal.getMessage());
    }

    private static LookupTable table(Random random, double[] x, LookupOptions options) {
        return LookupTable.of(new double[][] {x, X}, random.doubles(16).toArray(), options);
    }

    @Test
    void aSplineComesBackWithTheSameBitsAtAnyScale() throws IOException {
        Path file = folder.resolve("model.json");
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            double scale = Math.pow(10, random.nextInt(-250, 250));
            double[] x = IntStream.range(0, 9)
                    .mapToDouble(i -> i + 0.9 * random.nextDouble())
                    .toArray();
            double[] y = random.doubles(9, -scale, scale).toArray();
            Spline spline = Splines.fitter(seed % 2 == 0 ? "hermite" : "tension", "extra-knots", FitOptions.DEFAULTS)
                    .fit(Samples.of(x, y))
                    .spline();
            Models.writeSpline(spline, file);
            Spline back = Models.readSpline(file);
            for (double at : random.doubles(50, x[0], x[8]).toArray()) {
                assertEquals(spline.value(at), back.value(at), "seed " + seed);
                assertEquals(spline.secondDerivative(at), back.secondDerivative(at), "seed " + seed);
            }
            assertEquals(Files.readString(file), text(Models.SPLINE, back));
        }
    }

    @Test
    void seriesKeepTheirNamesAndOrder() throws IOException {
        Map<String, Spline> all = new LinkedHashMap<>();
        all.put("z \"größe\"", RISING);
        all.put("a", FALLING);
        String text = text(Models.SPLINES, all);
        Map<String, Spline> back = read(Models.SPLINES, "\uFEFF" + text);
        assertEquals(List.copyOf(all.keySet()), List.copyOf(back.keySet()));
        assertEquals(FALLING.value(2), back.get("a").value(2));
        refused("other-model", "2 series, not one; read the file with Models.SPLINES", () -> read(Models.SPLINE, text));
        String twice = text(Models.SPLINES, Map.of("a", RISING, "b", FALLING)).replace("\"b\"", "\"a\"");
        refused("other-model", "two series are named 'a'", () -> read(Models.SPLINES, twice));
        refused("format-limit", "no spline", () -> text(Models.SPLINES, Map.of()));
        refused("format-limit", "empty name", () -> text(Models.SPLINES, Map.of("", RISING, "a", FALLING)));
    }

    @Test
    void lookupTablesComeBackWithTheSameBitsAndMustShareAGrid() throws IOException {
        Random random = new Random(3);
        LookupOptions options = LookupOptions.DEFAULTS.withPeaks(true).withBounds(0, 1);
        Map<String, LookupTable> tables = Map.of("a", table(random, X, options), "b", table(random, X, options));
        Map<String, LookupTable> back = read(Models.LOOKUP_TABLES, text(Models.LOOKUP_TABLES, tables));
        LookupTable alone = read(Models.LOOKUP_TABLE, text(Models.LOOKUP_TABLE, tables.get("a")));
        for (int i = 0; i < 200; i++) {
            double[] at = random.doubles(2, 0, 4).toArray();
            assertEquals(tables.get("a").value(at), alone.value(at));
            assertEquals(tables.get("b").value(at), back.get("b").value(at));
        }
        for (LookupTable other : List.of(
                table(random, new double[] {0, 2, 3, 4}, options), table(random, X, options.withPeaks(false)))) {
            refused("unlike-parts", "differ", () -> text(Models.LOOKUP_TABLES, Map.of("a", alone, "b", other)));
        }
    }

    @Test
    void aFailedWriteLeavesWhatWasThere() throws IOException {
        Path file = Files.writeString(folder.resolve("model.json"), "precious");
        Map<String, Spline> secondIsRefused = new TreeMap<>(Map.of("a", RISING, "b".repeat(100_001), FALLING));
        refused("model-too-large", "shorten it", () -> Models.SPLINES.write(secondIsRefused, file));
        assertEquals("precious", Files.readString(file));
        assertArrayEquals(new String[] {"model.json"}, folder.toFile().list());
        Path lost = folder.resolve("absent/model.json");
        assertEquals(
                lost + ": there is no such folder",
                assertThrows(IOException.class, () -> Models.writeSpline(RISING, lost))
                        .getMessage());
    }

    @Test
    void streamsAreLeftOpen() throws IOException {
        Path file = folder.resolve("model.json");
        try (OutputStream out = Files.newOutputStream(file)) {
            Models.SPLINE.write(RISING, out);
            out.write('\n');
        }
        try (InputStream in = Files.newInputStream(file)) {
            assertEquals(9, Models.SPLINE.read(in).value(3));
            assertEquals(-1, in.read());
        }
    }

    @Test
    void aFamilyCanBeSupplied() throws IOException {
        Family cubic = Catalog.installed().families().named("cubic");
        Family own = new Family() {
            @Override
            public String name() {
                return "own";
            }

            @Override
            public String description() {
                return "A plugin's family";
            }

            @Override
            public Set<Trait> traits() {
                return Set.of();
            }

            @Override
            public double phi(int derivative, double t, double s, double p) {
                return cubic.phi(derivative, t, s, p);
            }
        };
        String text = text(Models.SPLINE, RISING).replace("extra-knots", "own");
        refused("missing-family", "the family 'own'", () -> read(Models.SPLINE, text));
        assertSame(
                own,
                read(Models.SPLINE.withCatalog(Catalog.installed().with(own)), text)
                        .family());
    }

    @Test
    void whatCannotBeReadIsRefusedWithACode() throws IOException {
        String text = text(Models.SPLINE, RISING);
        refused("not-a-model", "the stream is not a Batten model", () -> read(Models.SPLINE, "x,y"));
        refused("not-a-model", "UTF-8", () -> Models.SPLINE.read(new ByteArrayInputStream(new byte[] {'{', -1})));
        refused("damaged-model", "cut short", () -> read(Models.SPLINE, text.substring(0, text.indexOf("knots"))));
        refused("damaged-model", "'knots' is missing", () -> read(Models.SPLINE, text.replace("\"knots\"", "\"k\"")));
        refused(
                "newer-model",
                "version 99",
                () -> read(Models.SPLINE, text.replace("\"version\": 1", "\"version\": 99")));
        refused("model-past-limit", "16 levels", () -> read(Models.SPLINE, "{\"a\":".repeat(20)));
        refused("other-model", "'fit', not 'lookup'", () -> read(Models.LOOKUP_TABLE, text));
    }
}
