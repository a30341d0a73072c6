package dev.batten.surface.internal.loft;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.shape.internal.Chords;
import dev.batten.strategy.internal.tension.MomentSystem;
import dev.batten.strategy.internal.tension.Moments;
import dev.batten.strategy.internal.tension.TensionSchedule;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Chooses the tensions of the interpolating loft, one for each interval and all u. It raises each while the surface
 * leaves the box spanned by matching points of the two sections, along the body's own axes, by more than the
 * tolerance.
 */
final class Bulges {
    private static final Logger LOG = LoggerFactory.getLogger(Bulges.class);

    /** The surface is examined at this many even steps of u, at up to as many knots, and at every crease. */
    private static final int LINES = 256;

    private static final int STEPS = 16;

    /** Leaves room for what lies between the places examined. */
    private static final double MARGIN = 0.9;

    /** With no tolerance, a bulge that outlasts this tension would only shrink into rounding, leaving a kink. */
    private static final double TIGHTEST_EXACT = 1e4;

    private final Blend blend;
    private final double tolerance;
    private final double[] tensions;
    private final double[] roundings;

    /** By line, then by axis. */
    private final double[][][] terms;

    private final Chords[][] chords;

    Bulges(BlendedSkin slack, Vec[] axes, double tolerance) {
        blend = slack.blend();
        this.tolerance = tolerance;
        tensions = blend.tensions();
        Vec own = Vec.of(slack.roundings());
        roundings = Arrays.stream(axes)
                .mapToDouble(axis -> Vec.of(3, k -> Math.abs(axis.get(k))).dot(own))
                .toArray();
        terms = lines(slack).mapToObj(u -> terms(slack, axes, u)).toArray(double[][][]::new);
        chords = Arrays.stream(terms)
                .map(line -> Arrays.stream(line).map(slack.blend()::chords).toArray(Chords[]::new))
                .toArray(Chords[][]::new);
    }

    private static double[][] terms(BlendedSkin skin, Vec[] axes, double u) {
        double[] x = skin.terms(0, 0, u);
        double[] y = skin.terms(1, 0, u);
        double[] z = skin.terms(2, 0, u);
        double[][] terms = new double[3][x.length];
        for (int i = 0; i < 3; i++) {
            Vec axis = axes[i];
            Arrays.setAll(terms[i], k -> axis.dot(new Vec(x[k], y[k], z[k])));
        }
        return terms;
    }

    private static DoubleStream lines(BlendedSkin skin) {
        double[] knots = skin.places(curve -> Arrays.stream(curve.knots()));
        int count = Math.min(knots.length, LINES);
        double from = skin.domain().from();
        double to = skin.domain().to();
        DoubleStream some = IntStream.range(0, count).mapToDouble(l -> knots[(int) ((long) l * knots.length / count)]);
        DoubleStream even =
                IntStream.rangeClosed(0, LINES).mapToDouble(l -> Math.min(from + (to - from) * l / LINES, to));
        return DoubleStream.concat(DoubleStream.concat(some, even), Arrays.stream(skin.creases()))
                .distinct();
    }

    /** Every round raises a tension by half or more, and none may pass a limit; so this ends. */
    double[] tensions() {
        for (boolean raised = true; raised; ) {
            double[] bulges = bulges();
            if (LOG.isDebugEnabled()) {
                LOG.debug(
                        "tension round: the largest bulge is {}, for a tolerance of {}",
                        Arrays.stream(bulges).max().orElse(0),
                        tolerance);
            }
            raised = false;
            for (int i = 0; i < bulges.length; i++) {
                if (bulges[i] > MARGIN * tolerance) {
                    if (tensions[i] > (tolerance == 0 ? TIGHTEST_EXACT : TensionSchedule.CREEP_LIMIT)) {
                        throw new SectionFault(
                                i,
                                Message.of(
                                                "bulge-beyond-tolerance",
                                                "no smooth surface from it to the next stays within the tolerance %s",
                                                tolerance)
                                        .remedy("give a larger one")
                                        .option("tolerance"));
                    }
                    tensions[i] = TensionSchedule.creep(tensions[i]);
                    raised = true;
                }
            }
        }
        return tensions;
    }

    private double[] bulges() {
        MomentSystem system = blend.withTensions(tensions).system();
        Profile[] profiles = Arrays.stream(tensions)
                .mapToObj(p -> new Profile(blend.family(), p))
                .toArray(Profile[]::new);
        double[] bulges = new double[tensions.length];
        double[][] excess = new double[bulges.length][3];
        for (int l = 0; l < terms.length; l++) {
            for (int axis = 0; axis < 3; axis++) {
                double[] y = terms[l][axis];
                Chords line = chords[l][axis];
                Moments moments = system.solve(line, blend.endValue(y, 0), blend.endValue(y, bulges.length));
                for (int i = 0; i < bulges.length; i++) {
                    double slope = profiles[i].excess(line.slope(i), moments.start(i), moments.end(i));

                    excess[i][axis] = slope == 0 ? 0 : Math.max(0, line.advance(0, i, slope) - roundings[axis]);
                }
            }
            Arrays.setAll(bulges, i -> Math.max(bulges[i], Vec.of(excess[i]).norm()));
        }
        return bulges;
    }

    /** One interval's phi at even steps, and at finer ones near the ends, where tension gathers the bend. */
    private static final class Profile {
        private final double[] places;
        private final double[] left;
        private final double[] right;
        private final double mass;

        Profile(Family family, double p) {
            places = IntStream.range(1, STEPS)
                    .mapToDouble(j -> (double) j / STEPS)
                    .flatMap(t -> DoubleStream.of(t, t * t / (1 + p), 1 - t * t / (1 + p)))
                    .toArray();
            left = Arrays.stream(places).map(t -> phi(family, t, 1 - t, p)).toArray();
            right = Arrays.stream(places).map(t -> phi(family, 1 - t, t, p)).toArray();
            mass = family.mass(p, p, Family.DEFAULT_ALPHA);
        }

        private static double phi(Family family, double t, double s, double p) {
            return family.phi(0, t, s, p) - s * family.moment(p, p, Family.DEFAULT_ALPHA);
        }

        /** Gives how far a piece leaves the range of its ends, as a slope. */
        double excess(double chord, double m0, double m1) {
            // The slope differs from the chord's by less than this, so the piece is monotone.
            if (mass * (Math.abs(m0) + Math.abs(m1)) <= Math.abs(chord)) {
                return 0;
            }
            double low = Math.min(0, chord);
            double high = Math.max(0, chord);
            double excess = 0;
            for (int j = 0; j < places.length; j++) {
                double rise = places[j] * chord + left[j] * m0 + right[j] * m1;
                if (rise > high + excess || rise < low - excess) {
                    excess = Math.max(rise - high, low - rise);
                }
            }
            return excess;
        }
    }
}
