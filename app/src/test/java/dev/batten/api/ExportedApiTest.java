package dev.batten.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.api.Specimens.Call;
import dev.batten.api.Specimens.Thrown;
import dev.batten.family.Family;
import dev.batten.lookup.LookupTable;
import dev.batten.param.Parametrizations;
import dev.batten.spline.Samples;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Shape;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules for every exported type and member, those of the future too. */
class ExportedApiTest {
    private static final String ANSWERS = "answers";

    /**
     * What the release did not have, and may take null or NaN all the same: results, unknown slopes, and levels that no
     * x reaches.
     */
    private static final Pattern MEANT = Pattern.compile(String.join(
            "|",
            ".*:NaN out",
            ".*WithSlopes.*:NaN slopes",
            "(Part|Request|Violation)\\(.*",
            "(LookupTable|Trace)\\.solve.*:NaN (value|y)"));

    /** Parameters that messages call by a plainer word. */
    private static final Map<String, String> WORDS = Map.of(
            "axes",
            "axis",
            "coordinates",
            "x",
            "knots",
            "parameter",
            "percent",
            "tolerance",
            "length",
            "gap",
            "period",
            "turn",
            "edges",
            "bin",
            "degrees",
            "angle");

    private static Specimens specimens;

    @BeforeAll
    static void grow(@TempDir Path folder) throws Exception {
        double[] x = {0, 1, 2, 3};
        Fit fit = Splines.fitter("monotone", "extra-knots", FitOptions.DEFAULTS.withSensitivities())
                .fit(Samples.of(x, x));
        double[] unit = {0, 1};
        specimens = new Specimens(
                folder,
                List.of(
                        fit,
                        new double[] {1, 2, 3, 4},
                        new Shape[] {Shape.RISING},
                        new Family[] {fit.spline().family()},
                        LookupTable.of(x, x, new double[4][4]),
                        LookupTable.of(new double[][] {unit, unit, unit}, new double[8]),
                        LookupTable.of(new double[][] {unit, unit, unit, unit}, new double[16])));
    }

    @Test
    void everyTypeSaysWhatItHolds() throws Exception {
        List<Object> values = new ArrayList<>(Catalog.installed().families().all());
        values.addAll(Catalog.installed().strategies().all());
        values.addAll(Parametrizations.installed().registry().all());
        List<String> faults = new ArrayList<>();
        for (Class<?> type : Exported.types()) {
            boolean instantiable = type.isInterface()
                    || Stream.of(type.getDeclaredFields())
                            .anyMatch(field -> !java.lang.reflect.Modifier.isStatic(field.getModifiers()));
            if (instantiable
                    && !Throwable.class.isAssignableFrom(type)
                    && specimens.of(type).isEmpty()) {
                faults.add("Specimens needs a seed for " + type);
            }
            values.addAll(specimens.of(type));
        }
        values.stream().filter(value -> !isUseful(value)).forEach(value -> faults.add(value.getClass() + ": " + value));
        assertEquals("", String.join("\n", faults));
        assertTrue(values.size() > 100);
        assertFalse(isUseful(new Object()) || isUseful(Optional.of(new double[1])));
    }

    private static boolean isUseful(Object value) {
        return value.toString().matches(".{1,500}")
                && !Pattern.compile("@\\p{XDigit}+|\\$Lambda")
                        .matcher(value.toString())
                        .find();
    }

    @Test
    void optionsShowTheirValues() {
        assertEquals(
                "ends S' = 2.0 and natural, tension 7.0, alpha [0.25, 0.5], tolerance 3.0%,"
                        + " bounds [0.0, 9.0], monotone, shape [convex]",
                FitOptions.DEFAULTS
                        .withEnds(End.slope(2), End.NATURAL)
                        .withTension(7)
                        .withAlphas(new double[] {0.25, 0.5})
                        .withPercentTolerance(3)
                        .withBounds(0, 9)
                        .withMonotone()
                        .withShape(Shape.CONVEX)
                        .toString());
        assertEquals(
                "ends automatic and automatic, left tension [1.0], right tension 100 values from 0.0 to 99.0",
                FitOptions.DEFAULTS
                        .withTensions(new double[] {1}, new Span(0, 99).evenly(100))
                        .toString());
    }

    @Test
    void nullAndNaNAreRefusedByNameAndAsTheReleaseDid() throws Exception {
        Map<String, String> release = release();
        List<String> faults = new ArrayList<>();
        for (Executable member : Exported.members()) {
            boolean numeric = Exported.signature(member).matches(".*\\(.*double.*");
            Optional<Call> call = numeric ? specimens.working(member) : specimens.any(member);
            if (call.isEmpty() && member.getParameterCount() > 0) {
                faults.add("Specimens needs a seed for " + Exported.signature(member));
            }
            for (BadArgument bad : call.map(BadArgument::allIn).orElse(List.of())) {
                String before = release.remove(bad.key());
                Object outcome = bad.call().outcome();
                boolean answers = ANSWERS.equals(before)
                        || (before == null
                                && MEANT.matcher(bad.key() + " " + bad.name()).matches());
                if (outcome instanceof Thrown thrown ? answers || !refuses(thrown.cause(), bad, before) : !answers) {
                    faults.add("%s '%s' was %s, and gives %s"
                            .formatted(bad.key(), bad.name(), before, outcome instanceof Thrown ? outcome : "answers"));
                }
            }
        }
        assertEquals("", String.join("\n", faults));
        assertEquals(Map.of(), release);
    }

    private static boolean refuses(Throwable thrown, BadArgument bad, String before) throws ClassNotFoundException {
        boolean nan = bad.fault().equals("NaN");
        Class<?> type = before != null
                ? Class.forName(before)
                : nan ? IllegalArgumentException.class : NullPointerException.class;
        String message = String.valueOf(thrown.getMessage());
        return type.isInstance(thrown)
                && (nan
                        ? names(message, bad) && !message.matches(".*(outside|not on the).*")
                        : message.matches("the argument '" + bad.name() + "(\\[0])?' is null.*"));
    }

    /** A message may use the singular, part a name into words, or call the argument of withTolerance "tolerance". */
    private static boolean names(String message, BadArgument bad) {
        Executable member = bad.call().member();
        return Stream.of(
                        bad.name(),
                        WORDS.getOrDefault(bad.name(), bad.name()),
                        member.getParameterCount() == 1 && member.getName().startsWith("with")
                                ? member.getName().substring(4)
                                : bad.name())
                .map(name -> name.replaceAll("(?<=.)(?=[A-Z])", " ?").replaceFirst("(?<=..)s$", "s?"))
                .anyMatch(name -> Pattern.compile("(?i)\\b" + name + "\\b[^;]*NaN")
                        .matcher(message)
                        .find());
    }

    private static Map<String, String> release() throws IOException {
        try (InputStream in = ExportedApiTest.class.getResourceAsStream("arguments-1.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(" "))
                    .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        }
    }
}
