package dev.batten.families;

import static dev.batten.families.Reference.doubles;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.family.Conformance;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;

class FamilyValuesTest {
    private static final double TOLERANCE = 4e-15;

    /** A family's phi and breaks, with everything else left to the interface. */
    private record Bare(Family full) implements Family {
        @Override
        public String name() {
            return full.name();
        }

        @Override
        public Set<Trait> traits() {
            return full.traits();
        }

        @Override
        public double phi(int derivative, double t, double s, double p) {
            return full.phi(derivative, t, s, p);
        }

        @Override
        public double phi(int derivative, double t, double s, double p, double q, double alpha) {
            return full.phi(derivative, t, s, p, q, alpha);
        }

        @Override
        public double[] breaks(double p, double q, double alpha) {
            return full.breaks(p, q, alpha);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void theFamilyConforms(String name) {
        assertEquals(List.of(), Conformance.check(Reference.family(name)));
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void theTraitsFollowTheName(String name) {
        Set<Trait> traits = Reference.family(name).traits();
        boolean parabolic = name.contains("parabolic");
        boolean alternating = name.startsWith("alternating");
        boolean cubic = name.equals("cubic");
        assertEquals(!parabolic, traits.contains(Trait.C2), name);
        assertEquals(parabolic, traits.contains(Trait.USES_ALPHA), name);
        assertEquals(alternating, traits.contains(Trait.COUPLED), name);
        assertEquals(!alternating, traits.contains(Trait.SHAPE_PRESERVING), name);
        assertEquals(!alternating && !cubic, traits.contains(Trait.TENSIONABLE), name);
        assertEquals(cubic || name.endsWith("extra-knots"), traits.contains(Trait.POLYNOMIAL), name);
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#all")
    void valuesMatchTheReference(String name) {
        Family family = Reference.family(name);
        List<JsonNode> entries = new ArrayList<>(Reference.entries(Reference.VALUES.get("functions"), name));
        entries.addAll(Reference.entries(Reference.HIGH_TENSION.get("functions"), name));
        assertFalse(entries.isEmpty());
        for (JsonNode entry : entries) {
            compare(family, entry);
            compare(new Bare(family), entry);
        }
    }

    private static void compare(Family family, JsonNode entry) {
        double p = entry.get("p").asDouble();
        double q = entry.path("q").asDouble(p);
        double alpha = entry.path("alpha").asDouble(0.5);
        double[] t = doubles((entry.has("t") ? entry : Reference.VALUES).get("t"));
        double[] s = entry.has("s")
                ? doubles(entry.get("s"))
                : Arrays.stream(t).map(v -> 1 - v).toArray();
        double[][] rows =
                entry.get("rows").valueStream().map(Reference::doubles).toArray(double[][]::new);
        boolean coupled = family.traits().contains(Trait.COUPLED);
        for (int column = 0; column < 4; column++) {
            double size = 0;
            for (double[] row : rows) {
                size = Math.max(size, Math.abs(row[column == 3 && coupled ? 0 : column]));
            }
            for (int k = 0; k < t.length; k++) {
                double actual = column == 3
                        ? family.tail(t[k], s[k], p, q, alpha)
                        : family.phi(column, t[k], s[k], p, q, alpha);
                String where = "%s, column %s, p %s, q %s, t %s".formatted(family, column, p, q, t[k]);
                assertEquals(rows[k][column], actual, TOLERANCE * size, where);
                double expected = rows[k][column];
                if (!coupled && !(family instanceof Bare) && Math.abs(expected) > 1e-250) {
                    assertEquals(expected, actual, 2e-13 * Math.abs(expected), "pointwise " + where);
                }
            }
        }
        if (!coupled) {
            assertEquals(rows[0][0], family.moment(p, q, alpha), TOLERANCE * rows[0][0]);
            assertEquals(-rows[0][1], family.mass(p, q, alpha), TOLERANCE * -rows[0][1]);
        }
        if (family.traits().contains(Trait.TENSIONABLE)) {
            assertInverts(family, rows[0][0], -rows[0][1], alpha);
        }
    }

    @ParameterizedTest
    @MethodSource("dev.batten.families.Reference#tensionable")
    void inversesRoundTrip(String name) {
        Family family = Reference.family(name);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 5000; trial++) {
            double p = Math.pow(10, trial % 2 == 0 ? random.nextDouble(-17, 100) : random.nextDouble(-2, 2));
            double alpha = random.nextDouble(0.05, 0.95);
            assertInverts(family, family.moment(p, p, alpha), family.mass(p, p, alpha), alpha);
        }
        for (double loose : new double[] {1, 1e300, Double.POSITIVE_INFINITY}) {
            assertEquals(0, family.tensionForMass(loose, 0.5));
            assertEquals(0, family.tensionForMoment(loose, 0.5));
            assertEquals(0, family.tensionForCentre(loose, 0.5));
        }
        assertTrue(Double.isFinite(family.tensionForMass(1e-300, 0.5) + family.tensionForMoment(1e-300, 0.5)));
    }

    private static void assertInverts(Family family, double moment, double mass, double alpha) {
        double p = family.tensionForMoment(moment, alpha);
        assertEquals(moment, family.moment(p, p, alpha), TOLERANCE * moment, "moment at " + p);
        p = family.tensionForMass(mass, alpha);
        assertEquals(mass, family.mass(p, p, alpha), TOLERANCE * mass, "mass at " + p);
        double centre = moment / mass;
        p = family.tensionForCentre(centre, alpha);
        assertEquals(
                centre, family.moment(p, p, alpha) / family.mass(p, p, alpha), TOLERANCE * centre, "centre at " + p);
    }
}
