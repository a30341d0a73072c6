package dev.batten.family;

import static dev.batten.family.Probe.NAMES;
import static dev.batten.family.Probe.TOLERANCE;

import dev.batten.family.Conformance.Property;
import dev.batten.internal.numeric.Gauss;
import dev.batten.internal.numeric.Scale;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The conformance checks that follow phi along the interval, at one setting. Places are cut finely towards both ends
 * and at the breaks. They run from 0 up to 1/2 as t, then from -1/2 up to 0 as -s, so that both layers are resolved.
 */
final class Profile {
    /** A break is known to a few roundings of t, so its two sides lie this far from it, relatively. */
    private static final double BLUR = 8 * Scale.EPS;

    /** The tail may be a quadrature itself, so it is sampled at fewer places. */
    private static final int TAIL_SAMPLES = 6;

    private final Probe probe;
    private final double[] breaks;
    private final double[] places;
    private final double[][] values;
    private final double[] sizes = new double[3];

    private Profile(Probe probe, double[] breaks) {
        this.probe = probe;
        this.breaks = breaks;
        places = places(probe, breaks);
        values = new double[3][places.length];
        for (int k = 0; k < 3; k++) {
            for (int j = 0; j < places.length; j++) {
                values[k][j] = at(k, places[j]);
                sizes[k] = Math.max(sizes[k], Math.abs(values[k][j]));
            }
        }
    }

    static void check(Probe probe) {
        double[] breaks = probe.family.breaks(probe.p, probe.q, probe.alpha);
        for (int j = 0; j < breaks.length; j++) {
            if (!(breaks[j] > (j == 0 ? 0 : breaks[j - 1]) && breaks[j] < 1)) {
                probe.fail(Property.BREAKS, breaks[j], "the breaks are " + Arrays.toString(breaks));
                return;
            }
        }
        Profile profile = new Profile(probe, breaks);
        profile.checkEnds();
        profile.checkContinuity();
        profile.checkPanels();
        profile.checkTail();
        profile.checkArguments();
    }

    /** Checks that the angle of (phi'', psi'') never turns back. */
    static void checkInflections(Probe probe) {
        Probe mirror = probe.with(probe.q, probe.p, 1 - probe.alpha);
        double[] places = places(probe, new double[0]);
        double widest = 0;
        for (int j = 1; j < places.length; j++) {
            // Between the cuts, which may lie on a jump.
            double z = inside(places[j - 1], places[j], 0.37);
            double phi = Math.max(0, probe.phi(2, t(z), s(z)));
            double psi = Math.max(0, mirror.phi(2, s(z), t(z)));
            if (phi + psi > Double.MIN_NORMAL / Scale.EPS) {
                double share = psi / (phi + psi);
                if (share < widest - TOLERANCE) {
                    probe.fail(
                            Property.SINGLE_INFLECTION,
                            t(z),
                            "psi'' / (phi'' + psi'') falls from %s to %s".formatted(widest, share));
                }
                widest = Math.max(widest, share);
            }
        }
    }

    private void checkEnds() {
        probe.expect(Property.NORMALIZATION, 0, NAMES[2], values[2][0], 1, TOLERANCE);
        for (int k = 0; k < 3; k++) {
            probe.expect(Property.NORMALIZATION, 1, NAMES[k], values[k][places.length - 1], 0, TOLERANCE * sizes[k]);
        }
    }

    private void checkContinuity() {
        for (double t : breaks) {
            double z = t < 0.5 ? t : t - 1;
            double blur = BLUR * t;
            if (t + 4 * blur >= 1) {
                continue;
            }
            for (int k = 0; k < (probe.has(Trait.C2) ? 3 : 2); k++) {
                double left = at(k, z - blur);
                double right = at(k, z + blur);
                // A steep function changes across the blur by no more than it does beside it.
                double drift = Math.abs(at(k, z - 4 * blur) - left) + Math.abs(at(k, z + 4 * blur) - right);
                probe.expect(
                        Property.CONTINUITY,
                        t,
                        NAMES[k] + " right of the break",
                        right,
                        left,
                        TOLERANCE * sizes[k] + drift);
            }
        }
    }

    /** Derivatives are checked by integrating them, since differences fail in thin layers. */
    private void checkPanels() {
        for (int j = 1; j < places.length; j++) {
            double from = places[j - 1];
            double to = places[j];
            double blur = blur(from) + blur(to);
            for (int k = 0; k < 2; k++) {
                double expected = values[k][j - 1] + integral(k + 1, j);
                probe.expect(
                        Property.DERIVATIVES,
                        t(to),
                        NAMES[k] + ", by the integral of " + NAMES[k + 1] + ",",
                        values[k][j],
                        expected,
                        TOLERANCE * sizes[k]);
            }
            if (probe.has(Trait.SHAPE_PRESERVING) && values[2][j] < -TOLERANCE * sizes[2]) {
                probe.fail(Property.CONVEXITY, t(to), "phi'' is " + values[2][j]);
            }
            if (probe.has(Trait.POLYNOMIAL) && inside(from, to, 0.25) - inside(from, to, 0) > blur) {
                double line = (2 * at(2, inside(from, to, 0.25)) + at(2, inside(from, to, 0.7))) / 3;
                double z = inside(from, to, 0.4);
                probe.expect(
                        Property.POLYNOMIAL,
                        t(z),
                        "phi'', which must be linear between breaks,",
                        at(2, z),
                        line,
                        TOLERANCE * sizes[2]);
            }
        }
    }

    private double blur(double z) {
        return Arrays.stream(breaks).anyMatch(t -> t == t(z)) ? BLUR * t(z) : 0;
    }

    private void checkTail() {
        double[] tails = new double[places.length];
        double size = 0;
        for (int j = places.length - 1; j > 0; j--) {
            double part = integral(0, j);
            tails[j - 1] = tails[j] + part;
            size += Math.abs(part);
        }
        // A phi of both signs is a difference, accurate only relative to its largest value.
        size = probe.has(Trait.SHAPE_PRESERVING) ? size : sizes[0];
        int stride = probe.p == probe.q ? places.length / (4 * TAIL_SAMPLES) + 1 : places.length / TAIL_SAMPLES;
        for (int j = 0; j < places.length; j += stride) {
            double z = places[j];
            probe.expect(Property.TAIL, t(z), "the tail", probe.tail(t(z), s(z)), tails[j], TOLERANCE * size);
        }
    }

    private void checkArguments() {
        Probe otherQ = probe.with(probe.p, probe.q == 0 ? 7 : 0, probe.alpha);
        Probe otherAlpha = probe.with(probe.p, probe.q, 0.3);
        for (int k = 0; k < 3; k++) {
            int derivative = k;
            double allowed = TOLERANCE * sizes[k];
            for (int j = 0; j < places.length; j++) {
                double t = t(places[j]);
                double s = s(places[j]);
                if (!probe.has(Trait.COUPLED)) {
                    otherQ.expect(
                            Property.ARGUMENTS,
                            t,
                            NAMES[k] + ", which must ignore q,",
                            otherQ.phi(k, t, s),
                            values[k][j],
                            allowed);
                }
                if (!probe.has(Trait.USES_ALPHA)) {
                    otherAlpha.expect(
                            Property.ARGUMENTS,
                            t,
                            NAMES[k] + ", which must ignore alpha,",
                            otherAlpha.phi(k, t, s),
                            values[k][j],
                            allowed);
                }
                if (probe.p == probe.q && probe.alpha == Family.DEFAULT_ALPHA) {
                    double brief = probe.call(NAMES[k], t, () -> probe.family.phi(derivative, t, s, probe.p));
                    probe.expect(
                            Property.ARGUMENTS, t, NAMES[k] + " without q and alpha", brief, values[k][j], allowed);
                }
            }
        }
    }

    /** Integrates a derivative over the panel that ends at place j. */
    private double integral(int derivative, int j) {
        return Gauss.integrate(inside(places[j - 1], places[j], 0), places[j], z -> at(derivative, z));
    }

    private double at(int derivative, double z) {
        return probe.phi(derivative, t(z), s(z));
    }

    /** Gives a place within a panel; the middle of the interval is 1/2 to its left and -1/2 to its right. */
    private static double inside(double from, double to, double share) {
        double start = from == 0.5 ? -0.5 : from;
        return start + share * (to - start);
    }

    private static double t(double z) {
        return Math.copySign(1, z) < 0 ? 1 + z : z;
    }

    private static double s(double z) {
        return Math.copySign(1, z) < 0 ? -z : 1 - z;
    }

    private static double[] places(Probe probe, double[] breaks) {
        DoubleStream left =
                DoubleStream.concat(cuts(probe.p), Arrays.stream(breaks).filter(t -> t < 0.5));
        DoubleStream right = DoubleStream.concat(
                cuts(Math.max(probe.p, probe.q)),
                Arrays.stream(breaks).filter(t -> t > 0.5).map(t -> 1 - t));
        return DoubleStream.concat(
                        left.sorted().distinct(),
                        right.filter(s -> s < 0.5).map(s -> -s).sorted().distinct())
                .toArray();
    }

    /** Gives distances from one end: even steps, then halvings well into the layer of the tension. */
    private static DoubleStream cuts(double tension) {
        return DoubleStream.concat(
                DoubleStream.iterate(0, z -> z <= 0.5, z -> z + 1.0 / 16),
                DoubleStream.iterate(1.0 / 32, z -> z * (1 + tension) > 0x1p-10, z -> z / 2));
    }
}
