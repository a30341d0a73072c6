package dev.batten.surface.internal;

import dev.batten.internal.piece.Limits;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.ControlPolygon;
import dev.batten.strategy.internal.tension.KnotTensions;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * The one-point and three-point schemes in w: Algorithms 3 and 4 of Kvasov, "GB-splines and algorithms of shape
 * preserving approximation", with ends that reproduce the end sections.
 *
 * <p>The data enter as a bend at each station: the change of the chord slope; at an end with a slope, its change to
 * or from that slope; at an end with a second derivative, h S''. Heights are slopes, as in {@link KnotTensions}.
 */
public final class LocalBlend {
    private final Blend blend;
    private final KnotTensions knots;
    private final double[] widths;
    private final int n;

    /** Matches the tensions on both sides of every station. */
    public LocalBlend(Blend blend) {
        this.blend = blend;
        widths = blend.widths();
        n = widths.length;
        knots = new KnotTensions(widths, blend.family(), blend.isPeriodic());
        double[] tensions = blend.tensions();
        for (int k = 0; k < n; k++) {
            if (isInner(k)) {
                knots.set(k, tensions[k]);
            }
        }
    }

    /** Tells whether a station has a neighbour on both sides. */
    public boolean isInner(int k) {
        return blend.isPeriodic() || (k > 0 && k < n);
    }

    private End.Kind end(int k) {
        return k == 0 ? blend.first() : blend.last();
    }

    /** Gives the bend at a station from one coordinate of the terms, of which it reads only those nearby. */
    public double bend(int k, IntToDoubleFunction term) {
        return bend(k, i -> (term.applyAsDouble(i + 1) - term.applyAsDouble(i)) / widths[i], term);
    }

    private double bend(int k, IntToDoubleFunction slope, IntToDoubleFunction term) {
        if (isInner(k)) {
            return slope.applyAsDouble(knots.after(k)) - slope.applyAsDouble(knots.before(k));
        }
        if (!Blend.hasTerm(end(k))) {
            return 0;
        }
        double given = term.applyAsDouble(blend.endTerm(k));
        if (end(k) == End.Kind.SECOND_DERIVATIVE) {
            return given * widths[knots.shorter(k)];
        }
        return k == 0 ? slope.applyAsDouble(0) - given : given - slope.applyAsDouble(n - 1);
    }

    /** Gives how far the control point lies below a section. With a sign of +1 and sizes for bends, it is a bound. */
    private double offset(int k, IntToDoubleFunction bend, int sign) {
        if (isInner(k)) {
            return blend.scheme() == LoftMethod.THREE_POINT ? knots.threePointOffset(k, bend.applyAsDouble(k)) : 0;
        }
        if (end(k) != End.Kind.SLOPE) {
            return knots.momentAt(k) * bend.applyAsDouble(k);
        }
        int next = k == 0 ? 1 : n - 1;
        double beside = offset(next, bend, sign) * knots.ratio(next, knots.shorter(k));
        return (bend.applyAsDouble(k) + sign * beside) / (knots.stiffness(k) - 1);
    }

    /** Gives the bend at an inner station, with what the offsets of its neighbours add. */
    private double turn(int k, IntToDoubleFunction bend, int sign) {
        int left = knots.before(k);
        int right = knots.after(k);
        return bend.applyAsDouble(k)
                + sign * offset(left, bend, sign) * knots.ratio(left, left)
                + sign * offset(right + 1, bend, sign) * knots.ratio(right + 1, right);
    }

    /**
     * Bounds the miss at an inner station times its r = -phi'(0)/phi(0). Taken without tension, where offsets are
     * greatest, it holds whatever tensions the neighbours are given.
     *
     * @param size the length of the bend at each station
     */
    public double reach(int k, IntToDoubleFunction size) {
        return turn(k, size, 1) / knots.spread(k) * widths[knots.shorter(k)];
    }

    /** Gives the least tension at which r reaches a value. */
    public double tensionFor(double r) {
        return knots.tensionFor(r);
    }

    /** Gives the spline's height over the section at an inner station. */
    public double miss(int k, IntToDoubleFunction bend) {
        double offset = offset(k, bend, -1);
        double turn = turn(k, bend, -1) + knots.spread(k) * offset;
        return (turn / knots.stiffness(k) - offset) * widths[knots.shorter(k)];
    }

    Spline spline(double[] terms) {
        Chords chords = blend.chords(terms);
        double[] offsets = new double[n + 1];
        IntToDoubleFunction bend = k -> bend(k, chords::slope, end -> chords.scaledSlope(terms[end]));
        Arrays.setAll(offsets, k -> offset(k, bend, -1));
        ControlPolygon polygon = new ControlPolygon(knots, chords.slopes(), offsets);
        double[] values = polygon.values(chords);
        for (int k = 0; k <= n && !isInner(k); k += n) {
            polygon.setTurn(k, offsets[k] * knots.stiffness(k));
            values[k] = terms[k];
        }
        return polygon.spline(chords, values, Limits.NONE);
    }
}
