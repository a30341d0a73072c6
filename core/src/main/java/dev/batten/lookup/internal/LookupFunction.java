package dev.batten.lookup.internal;

import dev.batten.internal.axis.ChainRule;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongConsumer;
import java.util.stream.DoubleStream;

/**
 * A lookup table in its user's units: a {@link TensorSpline}, read through the axes on which it was fitted. A query is
 * the point at the start of a {@link TensorSpline#workspace}, which it leaves as it was. Immutable.
 */
public final class LookupFunction {
    private final TensorSpline fitted;
    private final Lattice lattice;
    private final Ruler up;
    private final boolean plain;

    /** The values and bounds as they were given; no values where those are the fitted ones. */
    private final double[] values;

    private final Latitude latitude;

    private LookupFunction(TensorSpline fitted, Ruler up, double[] values, Latitude latitude) {
        this.fitted = fitted;
        this.up = up;
        this.values = values;
        this.latitude = latitude;
        lattice = fitted.lattice();
        plain = !isLog() && lattice.logAxes() == 0;
    }

    /** Fits values, or their logarithms, and reports the steps that it has done. */
    public static LookupFunction fit(
            Lattice lattice, double[] values, Latitude latitude, boolean log, LongConsumer progress) {
        return of(lattice, values, latitude, log, faces -> FieldFit.fit(faces, progress));
    }

    /** Checks the data, and has their surface fitted or restored. */
    public static LookupFunction of(
            Lattice lattice, double[] given, Latitude latitude, boolean log, Function<Faces, TensorSpline> surface) {
        if (!log) {
            return new LookupFunction(
                    surface.apply(new Faces(lattice, given, latitude)), Ruler.Even.RULER, new double[0], latitude);
        }
        double[] values = given.clone();
        Faces.check(lattice, values, latitude);
        for (int node = 0; node < values.length; node++) {
            if (values[node] <= 0) {
                throw LogRuler.notPositive("value " + node, values[node]).refusal();
            }
        }
        double lower = Math.max(0, latitude.lower());
        Ruler up = new LogRuler(DoubleStream.concat(
                        Arrays.stream(values),
                        DoubleStream.of(lower, latitude.upper()).filter(bound -> bound > 0 && Double.isFinite(bound)))
                .toArray());
        Latitude logs = new Latitude(latitude.peaks(), latitude.free(), up.fitted(lower), up.fitted(latitude.upper()));
        return new LookupFunction(surface.apply(new Faces(lattice, LogRuler.logs(values), logs)), up, values, latitude);
    }

    /** Gives the surface in the fitted coordinates. */
    public TensorSpline fitted() {
        return fitted;
    }

    /** Gives the grid. */
    public Lattice lattice() {
        return lattice;
    }

    /** Gives the axis of the values. */
    public Ruler up() {
        return up;
    }

    /** Tells whether the values are on a log axis. */
    public boolean isLog() {
        return up instanceof LogRuler;
    }

    /** Tells whether every axis is linear. */
    public boolean isPlain() {
        return plain;
    }

    /** Gives a copy of the values at the nodes. */
    public double[] values() {
        return isLog() ? values.clone() : fitted.faces().values();
    }

    /** Gives the options. */
    public Latitude latitude() {
        return latitude;
    }

    /** Gives each axis's rule beyond its ends. */
    public List<Extrapolation> rules() {
        return fitted.rules();
    }

    /** Gives the same function with another rule for each axis. */
    public LookupFunction withRules(List<Extrapolation> changed) {
        return new LookupFunction(fitted.withRules(changed), up, values, latitude);
    }

    /** Gives the value. */
    public double value(double[] work) {
        return plain ? fitted.value(work) : throughAxes(work, 0);
    }

    /** Gives the first or second derivative that is named by a field. */
    public double derivative(double[] work, int field) {
        return plain ? fitted.derivative(work, field) : throughAxes(work, field);
    }

    /** Lists, from left to right, where a value is reached along an axis through the point. It changes the point. */
    public List<Span> solve(double[] work, int axis, double value) {
        work[axis] = lattice.axes[axis].given(0);
        toFitted(work);
        Ruler across = lattice.axes[axis].ruler();
        return Crossings.find(fitted, work, axis, isLog() && value < 0 ? Double.NEGATIVE_INFINITY : up.fitted(value))
                .stream()
                .map(span -> new Span(across.given(span.from()), across.given(span.to())))
                .toList();
    }

    private double throughAxes(double[] work, int field) {
        double a = work[0];
        double b = work[1];
        double c = work[2];
        double d = work[3];
        int j = 0;
        while (field != 0 && lattice.order(field, j) == 0) {
            j++;
        }
        int rest = field == 0 ? 0 : field - lattice.slope(j);
        int k = j;
        while (rest != 0 && lattice.order(rest, k) == 0) {
            k++;
        }
        Ruler one = lattice.axes[j].ruler();
        double x = work[j];
        double other = lattice.axes[k].ruler().stretch(work[k]);

        toFitted(work);
        double y = up.given(fitted.value(work));
        double result = y;
        if (field != 0) {
            double slope = fitted.derivative(work, lattice.slope(j));
            result = rest == 0
                    ? ChainRule.first(one, x, up, y, slope)
                    : ChainRule.second(
                            one.stretch(x),
                            other,
                            j == k ? one.bend() : 0,
                            up,
                            y,
                            slope,
                            fitted.derivative(work, rest),
                            fitted.derivative(work, field));
        }
        work[0] = a;
        work[1] = b;
        work[2] = c;
        work[3] = d;
        return result;
    }

    private void toFitted(double[] work) {
        for (int k = 0; k < lattice.dimension(); k++) {
            GridAxis axis = lattice.axes[k];
            if (axis.isLog()) {
                double x = axis.snapGiven(work[k]);
                Extrapolation rule = fitted.rule(k);
                if (rule == Extrapolation.ERROR && !axis.covers(x)) {
                    throw axis.outside(k, x).refusal();
                }
                if (x <= 0 && (rule == Extrapolation.LINEAR || rule == Extrapolation.PERIODIC)) {
                    throw LogRuler.notPositive("input " + k, x).refusal();
                }
                work[k] = axis.ruler().fitted(Math.max(0, x));
            }
        }
    }
}
