package dev.batten.provider.approximation;

import dev.batten.family.Family;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.spline.SampleException;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.ControlPolygon;

/**
 * The schemes of Kvasov, "GB-splines and algorithms of shape preserving approximation", with only their misprints
 * corrected. They keep the tolerance, but keep shape only under the paper's condition (2.1), and not at every end.
 */
final class PrintedScheme extends LocalScheme {
    PrintedScheme(Band band, Family family, End left, End right, boolean threePoint) {
        super(band, family, left, right, threePoint);
    }

    @Override
    Spline fit() {
        for (int k = 0; k <= n; k++) {
            if (isInner(k)) {
                tensions.tighten(k, inTolerances(k, reach(k) / tensions.spread(k)));
                offsets[k] = threePoint ? tensions.threePointOffset(k, deltas[k]) : 0;
            }
        }
        if (periodic) {
            return finish(new ControlPolygon(tensions, chords.slopes(), offsets));
        }
        double first = fitEnd(0);
        double last = fitEnd(n);
        ControlPolygon polygon = new ControlPolygon(tensions, chords.slopes(), offsets);
        polygon.setTurn(0, first);
        polygon.setTurn(n, last);
        return finish(polygon);
    }

    private Spline finish(ControlPolygon polygon) {
        return polygon.spline(chords, values(polygon), Limits.NONE);
    }

    /** Bounds the polygon's turn at a knot, allowing for the offsets of its neighbours. */
    private double reach(int knot) {
        if (!threePoint) {
            return Math.abs(deltas[knot]);
        }
        int before = tensions.before(knot);
        int after = tensions.after(knot);
        return chords.slopeOf(before, trueTolerance(before))
                + 4 * Math.abs(deltas[knot]) / 3
                + chords.slopeOf(after, trueTolerance(after + 1));
    }

    private double inTolerances(int knot, double height) {
        if (height != 0 && trueTolerance(knot) == 0) {
            throw new SampleException(Message.of(
                            "unguarded-pin",
                            "%s has tolerance 0, which the unguarded scheme divides by",
                            band.name(knot))
                    .remedy("give more, or use the guarded one")
                    .option("unguarded"));
        }
        return height == 0 ? 0 : Math.abs(height) / tolerance(knot);
    }

    /** Sets the tension and offset at an end, and gives the polygon's turn there. */
    private double fitEnd(int knot) {
        int next = knot + inward(knot);
        int interval = tensions.shorter(knot);
        End.Kind kind = end(knot).kind();
        double lift = 0;
        if (threePoint && (kind == End.Kind.PINNED ? n < 3 : kind == End.Kind.SLOPE && n < 2)) {
            throw new SampleException(Message.of(
                            "unguarded-too-short", "%s ends a table too short for this unguarded end", band.name(knot))
                    .remedy("use the guarded scheme")
                    .option("unguarded"));
        } else if (kind == End.Kind.SLOPE) {
            double z = deltas[knot] - offsets[next] * tensions.ratio(next, interval);
            int own = threePoint ? 1 : 0;
            tensions.tighten(knot, own + inTolerances(knot, z));
            lift = z / (tensions.stiffness(knot) - own);
        } else if (kind == End.Kind.SECOND_DERIVATIVE) {
            tensions.set(knot, tensions.tensionForMoment(1 / inTolerances(knot, endCurvature(knot))));
            lift = tensions.momentAt(knot) * endCurvature(knot);
        } else if (kind == End.Kind.PINNED) {
            int third = next + inward(knot);
            lift = deltas[next]
                    - (tensions.stiffness(next) - tensions.spread(next)) * offsets[next]
                    - offsets[third] * tensions.ratio(third, interval + inward(knot));
        }
        offsets[knot] = threePoint ? lift : 0;
        return lift * tensions.stiffness(knot);
    }
}
