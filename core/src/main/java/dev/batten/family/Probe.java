package dev.batten.family;

import dev.batten.family.Conformance.Property;
import dev.batten.family.Conformance.Violation;
import java.util.Map;
import java.util.function.DoubleSupplier;

/** A family under test at one setting. It guards every call into the family and records what breaks. */
final class Probe {
    static final double TOLERANCE = 1e-9;
    static final String[] NAMES = {"phi", "phi'", "phi''"};

    final Family family;
    final double p;
    final double q;
    final double alpha;
    private final Map<Property, Violation> found;

    /** The place of the latest call, to blame if it throws. */
    private double place;

    Probe(Family family, double p, double q, double alpha, Map<Property, Violation> found) {
        this.family = family;
        this.p = p;
        this.q = q;
        this.alpha = alpha;
        this.found = found;
    }

    Probe with(double left, double right, double knot) {
        return new Probe(family, left, right, knot, found);
    }

    boolean has(Trait trait) {
        return family.traits().contains(trait);
    }

    /** Runs checks, and gives up on the rest of them if the family throws. */
    void guard(Runnable checks) {
        try {
            checks.run();
        } catch (NotFinite e) {
            // Recorded where it arose. Comparisons with it would only blame other properties.
            return;
        } catch (Exception | LinkageError | AssertionError | StackOverflowError e) {
            fail(Property.NO_EXCEPTION, place, "it threw " + e);
        }
    }

    double phi(int derivative, double t, double s) {
        return call(NAMES[derivative], t, () -> family.phi(derivative, t, s, p, q, alpha));
    }

    double tail(double t, double s) {
        return call("the tail", t, () -> family.tail(t, s, p, q, alpha));
    }

    double moment() {
        return call("the moment", 0, () -> family.moment(p, q, alpha));
    }

    double mass() {
        return call("the mass", 0, () -> family.mass(p, q, alpha));
    }

    double call(String what, double t, DoubleSupplier call) {
        place = t;
        double value = call.getAsDouble();
        if (!Double.isFinite(value)) {
            fail(Property.FINITE, t, what + " is " + value);
            throw new NotFinite();
        }
        return value;
    }

    void expect(Property property, double t, String what, double actual, double expected, double allowed) {
        if (!(Math.abs(actual - expected) <= allowed)) {
            fail(property, t, "%s is %s but should be %s".formatted(what, actual, expected));
        }
    }

    void fail(Property property, double t, String detail) {
        found.putIfAbsent(property, new Violation(property, p, q, alpha, t, detail));
    }

    private static final class NotFinite extends RuntimeException {
        private static final long serialVersionUID = 1;
    }
}
