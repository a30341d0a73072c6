package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.families.Reference;
import dev.batten.family.Trait;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The strategies against values computed independently of Batten. */
class ReferenceCasesTest {
    private static final JsonNode TENSION = read("/dev/batten/families/gb-splines.json");
    static final JsonNode APPROXIMATION = read("approximation.json");

    private static JsonNode read(String name) {
        return new JsonMapper().readTree(ReferenceCasesTest.class.getResourceAsStream(name));
    }

    static double[] doubles(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void givenTensionsGiveTheReferenceInterpolants(String family) {
        JsonNode data = TENSION.get("data");
        Samples samples = Samples.of(doubles(data.get("knots")), doubles(data.get("f")));
        assertEquals(60, TENSION.get("interpolants").size());
        List<JsonNode> entries = Reference.entries(TENSION.get("interpolants"), family);
        assertFalse(entries.isEmpty());
        for (JsonNode entry : entries) {
            JsonNode ends = TENSION.get("ends").get(entry.get("ends").asString());
            FitOptions options = FitOptions.DEFAULTS
                    .withTensions(doubles(data.get("p")), doubles(data.get("q")))
                    .withEnds(end(ends.get("left")), end(ends.get("right")));
            if (Catalog.installed().families().named(family).traits().contains(Trait.USES_ALPHA)) {
                options = options.withAlphas(doubles(data.get("alpha")));
            }
            Spline spline =
                    Splines.fitter("tension", family, options).fit(samples).spline();
            String name = family + " " + entry.get("ends");
            agree(entry.get("moments"), samples.x(), spline::secondDerivative, 1e-12, name);
            agree(entry.get("slopes"), samples.x(), spline::derivative, 1e-12, name);
            for (int k = 0; k < 3; k++) {
                agree(
                        doubles(entry.get("rows").get(k)),
                        derivatives(spline, data.get("x").get(k).asDouble()),
                        1e-12,
                        name);
            }
            assertEquals(entry.get("integral").asDouble(), spline.integral(0, 4.25), 1e-11, name);
        }
    }

    private static End end(JsonNode given) {
        if (given == null) {
            return End.PERIODIC;
        }
        double value = given.get(1).asDouble();
        return given.get(0).asInt() == 1 ? End.slope(value) : End.secondDerivative(value);
    }

    static Stream<Named<JsonNode>> localCases() {
        List<JsonNode> cases = Stream.of("cases", "counterExamples")
                .flatMap(kind -> APPROXIMATION.get(kind).valueStream())
                .toList();
        assertEquals(44, cases.size());
        // No module would run the case of a misspelt family.
        cases.forEach(entry -> assertFalse(Reference.entries(
                        TENSION.get("interpolants"), entry.get("family").asString())
                .isEmpty()));
        return Reference.all()
                .flatMap(family -> cases.stream()
                        .filter(entry -> entry.get("family").asString().equals(family))
                        .map(entry -> Named.of(family, entry)));
    }

    /** None of the cases has a family of core. */
    @ParameterizedTest(allowZeroInvocations = true)
    @MethodSource("localCases")
    void theLocalSchemesGiveTheReferenceCasesAndCounterExamples(JsonNode entry) {
        JsonNode data = APPROXIMATION.get("datasets").get(entry.get("data").asString());
        Samples samples = Samples.of(doubles(data.get("x")), doubles(data.get("f")));
        String scheme = entry.get("scheme").asString();
        FitOptions options =
                FitOptions.DEFAULTS.withTolerances(doubles(data.get("eps"))).withEnds(end(entry, 0), end(entry, 1));
        if (entry.has("lowerBound")) {
            options = options.withBounds(entry.get("lowerBound").asDouble(), Double.POSITIVE_INFINITY);
        }
        boolean guarded = scheme.equals("guarded");
        Spline spline = Splines.fitter(
                        guarded ? "three-point" : scheme,
                        entry.get("family").asString(),
                        guarded ? options : options.withUnguarded())
                .fit(samples)
                .spline();
        String name = "%s %s %s %s".formatted(entry.get("data"), entry.get("family"), scheme, entry.get("ends"));
        agree(doubles(entry.get("p")), spline.leftTensions(), 1e-9, name + " p");
        agree(doubles(entry.get("q")), spline.rightTensions(), 1e-9, name + " q");
        agree(entry.get("atKnots"), samples.x(), spline::value, 1e-9, name + " S");
        agree(entry.get("M"), samples.x(), spline::secondDerivative, 1e-9, name + " M");
        for (JsonNode row : entry.get("samples")) {
            double[] expected = {
                row.get(1).asDouble(), row.get(2).asDouble(), row.get(3).asDouble()
            };
            agree(expected, derivatives(spline, row.get(0).asDouble()), 1e-9, name + " " + row);
        }
    }

    private static End end(JsonNode entry, int side) {
        return switch (entry.get("ends").asString()) {
            case "I" -> End.slope(entry.get("endValues").get(side).asDouble());
            case "II" -> End.secondDerivative(entry.get("endValues").get(side).asDouble());
            case "III" -> End.PERIODIC;
            default -> entry.get("scheme").asString().equals("three-point") ? End.PINNED : End.NATURAL;
        };
    }

    private static double[] derivatives(Spline spline, double x) {
        return new double[] {spline.value(x), spline.derivative(x), spline.secondDerivative(x)};
    }

    private static void agree(
            JsonNode expected, double[] x, DoubleUnaryOperator actual, double tolerance, String name) {
        agree(doubles(expected), Arrays.stream(x).map(actual).toArray(), tolerance, name);
    }

    private static void agree(double[] expected, double[] actual, double tolerance, String name) {
        assertEquals(expected.length, actual.length, name);
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], actual[i], tolerance * (1 + Math.abs(expected[i])), name + " " + i);
        }
    }
}
