package dev.batten.family;

import static dev.batten.family.Probe.TOLERANCE;

import dev.batten.family.Conformance.Property;
import dev.batten.family.Conformance.Violation;
import dev.batten.internal.text.Spelling;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** Runs the conformance kit over its settings, and holds the checks that compare one tension with another. */
final class Audit {
    private static final double[] TENSIONS = {0, 1e-8, 1e-3, 0.5, 5, 50, 1e3, 1e6, 1e12};
    private static final double[] ALPHAS = {Family.DEFAULT_ALPHA, 0.125, 0.7};

    /** Over the whole range of tensions, a quantity that falls to zero must lose at least this factor. */
    private static final double LEAST_FALL = 1e-3;

    private Audit() {}

    static List<Violation> run(Family family) {
        Map<Property, Violation> found = new EnumMap<>(Property.class);
        Probe slack = new Probe(family, 0, 0, Family.DEFAULT_ALPHA, found);
        slack.guard(() -> {
            if (checkDeclaration(slack)) {
                int alphas = slack.has(Trait.USES_ALPHA) ? ALPHAS.length : 1;
                for (int k = 0; k < alphas; k++) {
                    sweep(slack.with(0, 0, ALPHAS[k]));
                }
            }
        });
        return List.copyOf(found.values());
    }

    /** Tells whether there are traits to go on with. */
    private static boolean checkDeclaration(Probe probe) {
        Spelling.faultOfName(probe.family.name()).ifPresent(fault -> probe.fail(Property.DECLARATION, 0, fault));
        Set<Trait> traits = probe.family.traits();
        if (traits == null || !traits.equals(probe.family.traits())) {
            probe.fail(Property.DECLARATION, 0, "the traits are null, or differ from call to call");
            return false;
        }
        if (traits.contains(Trait.TENSIONABLE) && traits.contains(Trait.COUPLED)) {
            probe.fail(Property.DECLARATION, 0, "a coupled family cannot be tensionable");
        }
        return true;
    }

    private static void sweep(Probe slack) {
        for (double p : TENSIONS) {
            for (double q : TENSIONS) {
                Probe probe = slack.with(p, q, slack.alpha);
                if (p == q || slack.has(Trait.COUPLED)) {
                    probe.guard(() -> checkMoments(probe));
                    probe.guard(() -> Profile.check(probe));
                    probe.guard(() -> checkBatch(probe));
                }
                if (slack.has(Trait.SHAPE_PRESERVING)) {
                    probe.guard(() -> Profile.checkInflections(probe));
                }
            }
        }
        slack.guard(() -> checkZeroTension(slack));
        if (slack.has(Trait.TENSIONABLE)) {
            Family family = slack.family;
            checkTension(slack, "moment", Probe::moment, a -> family.tensionForMoment(a, slack.alpha));
            checkTension(slack, "mass", Probe::mass, d -> family.tensionForMass(d, slack.alpha));
            checkTension(slack, "centre", at -> at.moment() / at.mass(), c -> family.tensionForCentre(c, slack.alpha));
        }
    }

    private static void checkMoments(Probe probe) {
        double moment = probe.phi(0, 0, 1);
        double mass = -probe.phi(1, 0, 1);
        probe.expect(Property.MOMENTS, 0, "the moment", probe.moment(), moment, TOLERANCE * Math.abs(moment));
        probe.expect(Property.MOMENTS, 0, "the mass", probe.mass(), mass, TOLERANCE * Math.abs(mass));
        // The moment of a family that is not shape preserving may underflow.
        if (moment < 0 || (moment == 0 && probe.has(Trait.SHAPE_PRESERVING)) || mass <= 2 * moment) {
            probe.fail(
                    Property.MOMENTS,
                    0,
                    "0 < 2 phi(0) < -phi'(0) fails for phi(0) = %s and phi'(0) = %s".formatted(moment, -mass));
        }
    }

    private static void checkBatch(Probe probe) {
        double[] t = {0, 0x1p-40, 0x1p-20, 0x1p-10, 0.0625, 0.375, 0.5, 0.875, 1 - 0x1p-20, 1};
        double[] s = Arrays.stream(t).map(at -> 1 - at).toArray();
        double[] single = Arrays.stream(t).map(at -> probe.phi(0, at, 1 - at)).toArray();
        double[] out = new double[t.length];
        probe.family.values(t, s, t.length, probe.p, probe.q, probe.alpha, out);
        for (int j = 0; j < t.length; j++) {
            probe.expect(Property.BATCH, t[j], "phi in a batch", out[j], single[j], 0);
        }
    }

    private static void checkZeroTension(Probe slack) {
        Probe slight = slack.with(1e-12, 1e-12, slack.alpha);
        for (double t = 1.0 / 32; t < 1; t += 1.0 / 16) {
            double s = 1 - t;
            double[] cubic = {s * s * s / 6, -s * s / 2, s};
            for (int k = 0; k < 3; k++) {
                double value = slack.phi(k, t, s);
                if (slack.has(Trait.C2)) {
                    slack.expect(Property.ZERO_TENSION, t, Probe.NAMES[k], value, cubic[k], TOLERANCE);
                }
                slight.expect(
                        Property.ZERO_TENSION, t, Probe.NAMES[k], slight.phi(k, t, s), value, Math.sqrt(TOLERANCE));
            }
        }
    }

    private static void checkTension(
            Probe slack, String name, ToDoubleFunction<Probe> quantity, DoubleUnaryOperator inverse) {
        for (int k = 0; k < TENSIONS.length; k++) {
            Probe probe = slack.with(TENSIONS[k], TENSIONS[k], slack.alpha);
            double lower = TENSIONS[Math.max(0, k - 1)];
            boolean last = k + 1 == TENSIONS.length;
            probe.guard(() -> {
                double value = quantity.applyAsDouble(probe);
                double before = quantity.applyAsDouble(slack.with(lower, lower, slack.alpha));
                double start = quantity.applyAsDouble(slack);
                if (value > before * (1 + TOLERANCE) || (last && value > LEAST_FALL * start)) {
                    probe.fail(
                            Property.TENSION,
                            0,
                            "the %s does not fall towards 0: it is %s, after %s at p = %s"
                                    .formatted(name, value, before, lower));
                }
                double target = probe.p == 0 ? 1.5 * value : value;
                double p = probe.call("the tension for a " + name, 0, () -> inverse.applyAsDouble(target));
                if (probe.p == 0 || p < 0) {
                    probe.expect(
                            Property.INVERSES, 0, "the tension for a %s of %s".formatted(name, target), p, probe.p, 0);
                } else {
                    double reached = quantity.applyAsDouble(slack.with(p, p, slack.alpha));
                    probe.expect(
                            Property.INVERSES,
                            0,
                            "the %s at its inverse %s".formatted(name, p),
                            reached,
                            value,
                            TOLERANCE * value);
                }
            });
        }
    }
}
