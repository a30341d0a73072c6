package dev.batten.surface.internal.loft;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.LocalBlend;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.NetSkin;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How far a surface passes from the given points, and the tensions that keep the local schemes near enough. */
final class Misses {
    /** The bound is sharp, so rounding must be given room. */
    private static final double MARGIN = 1 - 0x1p-16;

    private Misses() {}

    /** Gives the tension at each station that meets the tolerance of each of its points, in one pass. */
    static double[] tensions(BlendedSkin slack, List<Outline> outlines, double tolerance) {
        LocalBlend local = new LocalBlend(slack.blend());
        double[] widths = slack.blend().widths();
        double[] roundings = slack.roundings();
        int n = widths.length;
        double[] tensions = new double[n + 1];
        for (int i = 0; i <= n; i++) {
            if (!local.isInner(i)) {
                continue;
            }
            Outline outline = outlines.get(i);
            double[] places = outline.places();
            double r = 0;
            for (int j = 0; j < places.length; j++) {
                double allowed = outline.section.tolerance(j, tolerance);
                for (double u : outline.isPoint() ? everywhere(slack) : new double[] {places[j]}) {
                    double reach = local.reach(i, k -> bendSize(slack, local, widths, roundings, k, u));
                    if (reach > 0 && allowed <= Scale.EPS * reach) {
                        throw new SectionFault(
                                outline.index,
                                j,
                                Message.of(
                                                "bend-beyond-tolerance",
                                                "this method cannot meet the tolerance %s at a bend",
                                                allowed)
                                        .remedy("give more, or use method tension")
                                        .option("tolerance"));
                    }
                    r = Math.max(r, reach == 0 ? 0 : reach / (MARGIN * allowed));
                }
            }
            tensions[i] = local.tensionFor(r);
        }
        if (slack.blend().isPeriodic()) {
            tensions[0] = Math.max(tensions[0], tensions[n]);
            tensions[n] = tensions[0];
        }
        return tensions;
    }

    /** A section that is a point has every u; those of all the others stand for them. */
    private static double[] everywhere(BlendedSkin skin) {
        return skin.places(curve -> Arrays.stream(curve.knots()));
    }

    /** Gives the length of a bend, without what rounding could account for. */
    private static double bendSize(
            BlendedSkin skin, LocalBlend local, double[] widths, double[] roundings, int k, double u) {
        double width = Math.min(widths[Math.max(k - 1, 0)], widths[Math.min(k, widths.length - 1)]);
        Vec bend = Vec.of(3, axis -> {
            double size = Math.abs(local.bend(k, term -> skin.term(term, axis, 0, u)));
            return size > roundings[axis] / width ? size : 0;
        });
        return bend.norm();
    }

    /** Gives the greatest distance from a section's points to a net at their parameters, and remarks on a miss. */
    static double deviation(NetSkin skin, int station, Outline outline, double tolerance) {
        double[] places = outline.places();
        Vec[] found = skin.section(station, places);
        double most = 0;
        double worst = 0;
        double limit = 0;
        for (int j = 0; j < places.length; j++) {
            double miss = found[j].distance(outline.section.at(j));
            double allowed = outline.section.tolerance(j, tolerance);
            most = Math.max(most, miss);
            if (miss - allowed > worst - limit) {
                worst = miss;
                limit = allowed;
            }
        }
        remark(outline, worst, limit);
        return most;
    }

    /** Notes a miss that is beyond its tolerance, and more than rounding. */
    static void remark(Outline outline, double miss, double tolerance) {
        if (miss > tolerance + Box.of(outline.section.all()).rounding()) {
            outline.notes.add(Message.of(
                            "net-fell-short",
                            "the net misses it by %s, which is more than the tolerance %s",
                            miss,
                            tolerance)
                    .remedy("%s passes through every point", Term.strategy("tension")));
        }
    }

    /** Gives the greatest distance from each section's points to the surface at their parameters. */
    static double[] deviations(BlendedSkin skin, List<Outline> outlines) {
        LocalBlend local = skin.blend().scheme() == LoftMethod.TENSION ? null : new LocalBlend(skin.blend());
        return IntStream.range(0, outlines.size())
                .mapToDouble(i -> {
                    Outline outline = outlines.get(i);
                    double[] places = outline.isPoint() && local != null ? everywhere(skin) : outline.places();
                    double most = 0;
                    for (int j = 0; j < places.length; j++) {
                        double u = places[j];
                        Vec point = Vec.of(3, axis -> {
                            double miss = local != null && local.isInner(i)
                                    ? local.miss(i, k -> local.bend(k, term -> skin.term(term, axis, 0, u)))
                                    : 0;
                            return skin.term(i, axis, 0, u) + miss;
                        });
                        most = Math.max(most, point.distance(outline.section.at(outline.isPoint() ? 0 : j)));
                    }
                    return most;
                })
                .toArray();
    }
}
