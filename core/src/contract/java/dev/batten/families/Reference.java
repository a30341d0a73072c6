package dev.batten.families;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The families of the module under test, and values computed for them at 100 digits or more. */
public final class Reference {
    static final JsonNode VALUES = read("gb-splines.json");
    static final JsonNode HIGH_TENSION = read("high-tension.json");

    private Reference() {}

    private static JsonNode read(String name) {
        return new JsonMapper().readTree(Reference.class.getResourceAsStream(name));
    }

    static Family family(String name) {
        return Catalog.installed().families().named(name);
    }

    /** Names a basis module's own families, or core's where there are no others. */
    public static Stream<String> all() {
        List<Family> installed = Catalog.installed().families().all();
        boolean onlyCore = installed.stream().allMatch(Reference::isOfCore);
        return installed.stream()
                .filter(family -> onlyCore || !isOfCore(family))
                .map(Family::name);
    }

    private static boolean isOfCore(Family family) {
        return family.getClass().getProtectionDomain().equals(Family.class.getProtectionDomain());
    }

    static Stream<String> positive() {
        return having(Trait.SHAPE_PRESERVING);
    }

    static Stream<String> tensionable() {
        return having(Trait.TENSIONABLE);
    }

    public static Stream<String> having(Trait... traits) {
        return all().filter(name -> family(name).traits().containsAll(List.of(traits)));
    }

    public static List<JsonNode> entries(JsonNode list, String family) {
        return list.valueStream()
                .filter(entry -> entry.get("family").asString().equals(family))
                .toList();
    }

    static double[] doubles(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** Compares numbers of a natural size near 1, or larger. */
    static void assertNear(double expected, double actual, double tolerance, String where) {
        assertEquals(expected, actual, tolerance * Math.max(1, Math.abs(expected)), where);
    }
}
