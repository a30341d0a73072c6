package dev.batten.families;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.family.Conformance;
import dev.batten.family.Conformance.Property;
import dev.batten.family.Conformance.Violation;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConformanceTest {
    /** phi = (1 - t)^(3 + p) / ((2 + p)(3 + p)), with nothing but what an author must write. */
    private static class VariableDegree implements Family {
        @Override
        public String name() {
            return "variable-degree";
        }

        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
        }

        @Override
        public double phi(int derivative, double t, double s, double p) {
            double power = Math.exp((3 + p - derivative) * (t < 0.5 ? Math.log1p(-t) : Math.log(s)));
            return switch (derivative) {
                case 0 -> power / ((2 + p) * (3 + p));
                case 1 -> -power / (2 + p);
                default -> power;
            };
        }
    }

    /** The same family, with a flaw that breaks one property. */
    private static final class Flawed extends VariableDegree {
        private final Property flaw;

        Flawed(Property flaw) {
            this.flaw = flaw;
        }

        @Override
        public String name() {
            return flaw == Property.DECLARATION ? "Variable Degree" : super.name();
        }

        @Override
        public Set<Trait> traits() {
            return flaw == Property.POLYNOMIAL ? Set.of(Trait.C2, Trait.POLYNOMIAL) : super.traits();
        }

        @Override
        public double phi(int derivative, double t, double s, double p) {
            double right = super.phi(derivative, t, s, p);
            return switch (flaw) {
                case NO_EXCEPTION -> p == 50 && t == 0.25 ? Double.parseDouble("fifty") : right;
                case FINITE -> p == 50 && t == 0.25 ? Double.NaN : right;
                case NORMALIZATION -> p == 50 ? 1.000001 * right : right;
                case CONTINUITY ->
                    p == 50 ? Reference.family("parabolic-extra-knots").phi(derivative, t, s, 0) : right;
                case DERIVATIVES -> derivative == 2 && p == 5 ? right * (1 + 1e-6 * t) : right;
                case ZERO_TENSION -> super.phi(derivative, t, s, p + 1);
                case CONVEXITY ->
                    p == 5 ? Reference.family("alternating-extra-knots").phi(derivative, t, s, p) : right;
                case SINGLE_INFLECTION -> p == 5 ? twoHumps(derivative, t, s) : right;
                case TENSION -> super.phi(derivative, t, s, Math.min(p, 100));
                default -> right;
            };
        }

        @Override
        public void values(double[] t, double[] s, int count, double p, double q, double alpha, double[] out) {
            super.values(t, s, count, flaw == Property.BATCH ? p + 1e-9 : p, q, alpha, out);
        }

        /** phi'' = s^21 + s t^2: positive, but with a second hump. */
        private double twoHumps(int derivative, double t, double s) {
            return super.phi(derivative, t, s, 20)
                    + super.phi(derivative, t, s, 0)
                    - 2 * super.phi(derivative, t, s, 1)
                    + super.phi(derivative, t, s, 2);
        }

        @Override
        public double phi(int derivative, double t, double s, double p, double q, double alpha) {
            return phi(derivative, t, s, flaw == Property.ARGUMENTS ? (p + q) / 2 : p);
        }

        @Override
        public double[] breaks(double p, double q, double alpha) {
            return flaw == Property.BREAKS ? new double[] {0.5, 0.25} : new double[] {0.5};
        }

        @Override
        public double tail(double t, double s, double p, double q, double alpha) {
            return super.tail(t, s, flaw == Property.TAIL ? 1.000001 * p : p, q, alpha);
        }

        @Override
        public double mass(double p, double q, double alpha) {
            return flaw == Property.MOMENTS ? 1 / (3 + p) : super.mass(p, q, alpha);
        }

        @Override
        public double tensionForMass(double mass, double alpha) {
            return flaw == Property.INVERSES ? 1 / mass - 2 : super.tensionForMass(mass, alpha);
        }
    }

    @Test
    void theDefaultsAreEnough() {
        assertEquals(List.of(), Conformance.check(new VariableDegree()));
    }

    @ParameterizedTest
    @EnumSource
    void eachFlawIsNamed(Property flaw) {
        List<Property> broken = Conformance.check(new Flawed(flaw)).stream()
                .map(Violation::property)
                .toList();
        assertTrue(broken.contains(flaw), broken::toString);
        // These three replace phi at one tension, which upsets other properties too.
        if (!Set.of(Property.CONTINUITY, Property.CONVEXITY, Property.SINGLE_INFLECTION)
                .contains(flaw)) {
            assertEquals(List.of(flaw), broken);
        }
    }

    @Test
    void aViolationSaysWhere() {
        assertEquals(
                "[finite at p = 50.0, q = 50.0, alpha = 0.5, t = 0.25: phi is NaN]",
                Conformance.check(new Flawed(Property.FINITE)).toString());
        Violation thrown = Conformance.check(new Flawed(Property.NO_EXCEPTION)).get(0);
        assertEquals(List.of(50.0, 0.25), List.of(thrown.p(), thrown.t()));
        assertTrue(thrown.detail().contains("fifty"), thrown.detail());
    }

    @Test
    void aFamilyThatCannotLoadIsReported() {
        Family broken = new VariableDegree() {
            @Override
            public Set<Trait> traits() {
                throw new NoClassDefFoundError("missing/Library");
            }
        };
        assertEquals(Property.NO_EXCEPTION, Conformance.check(broken).get(0).property());
    }

    @Test
    void aPowerOfARoundedSFailsOnlyUnderHighTension() {
        Family careless = new VariableDegree() {
            @Override
            public double phi(int derivative, double t, double s, double p) {
                return Math.pow(s, 3 + p - derivative) * super.phi(derivative, 0, 1, p);
            }
        };
        Violation first = Conformance.check(careless).get(0);
        assertEquals(Property.DERIVATIVES, first.property());
        assertEquals(1e12, first.p());
    }
}
