package dev.batten.param.internal.bspline;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A degree and a full knot vector t: the B-spline basis in one direction. Span k runs from t[k] to t[k + 1], and
 * coefficients k - degree to k act on it. The array is shared, and nothing writes to it.
 */
public final class KnotVector {
    public final int degree;
    public final double[] t;

    /** The number of coefficients. */
    public final int count;

    public KnotVector(int degree, double[] t) {
        this.degree = degree;
        this.t = t;
        count = t.length - degree - 1;
    }

    /** Validates and copies a user's knots; the name is what messages call them. */
    public static KnotVector checked(String name, int degree, double[] knots, int count) {
        Require.that(degree >= 1, Message.of("invalid-knots", "the degree must be at least 1, but is %s", degree));
        Require.that(
                count > degree,
                Message.of(
                        "too-few-points",
                        "degree %s needs at least %s control points, not %s",
                        degree,
                        degree + 1L,
                        count));
        Require.that(
                knots.length == count + degree + 1,
                Message.of(
                                "invalid-knots",
                                "%s control points of degree %s need %s %s, not %s",
                                count,
                                degree,
                                count + degree + 1,
                                name,
                                knots.length)
                        .remedy("give the full knot vector"));
        double[] t = Arrays.stream(knots).map(knot -> knot + 0.0).toArray(); // -0.0 becomes 0.0
        Require.finite(name, t);
        int repeats = 1;
        for (int i = 1; i < t.length; i++) {
            if (t[i] < t[i - 1]) {
                throw Message.of(
                                "invalid-knots",
                                "%s must not fall, but %s[%s] = %s follows %s",
                                name,
                                name,
                                i,
                                t[i],
                                t[i - 1])
                        .refusal();
            }
            repeats = t[i] == t[i - 1] ? repeats + 1 : 1;
            int most = t[i] > t[degree] && t[i] < t[count] ? degree : degree + 1;
            if (repeats > most) {
                throw Message.of(
                                "invalid-knots",
                                "%s[%s] = %s is repeated more than %s times, which breaks a spline of degree %s apart",
                                name,
                                i,
                                t[i],
                                most,
                                degree)
                        .remedy("remove a repeat or give the parts separately")
                        .refusal();
            }
        }
        Require.that(
                t[degree] < t[count],
                Message.of(
                        "invalid-knots",
                        "the domain is empty: %s[%s] and [%s] are both %s",
                        name,
                        degree,
                        count,
                        t[count]));
        Require.that(
                Double.isFinite(t[t.length - 1] - t[0]),
                Message.of("overflow", "the range of the %s overflows", name).remedy("scale them down"));
        return new KnotVector(degree, t);
    }

    /** Gives the knots of one Bezier piece. */
    public static KnotVector bezier(int degree, double from, double to) {
        double[] t = new double[2 * degree + 2];
        Arrays.fill(t, 0, degree + 1, from);
        Arrays.fill(t, degree + 1, t.length, to);
        return new KnotVector(degree, t);
    }

    public double start() {
        return t[degree];
    }

    public double end() {
        return t[count];
    }

    public boolean isClamped() {
        return t[0] == start() && t[t.length - 1] == end();
    }

    /** Lists the spans of the domain that are not empty. */
    public int[] spans() {
        return IntStream.range(degree, count).filter(k -> t[k] < t[k + 1]).toArray();
    }

    /** Lists the distinct knots of the domain. */
    public double[] breakpoints() {
        return IntStream.rangeClosed(degree, count)
                .filter(k -> k == count || t[k] < t[k + 1])
                .mapToDouble(k -> t[k])
                .toArray();
    }

    /** Gives the mean of the three inner knots of a cubic B-spline: its Greville point. */
    public double greville(int i) {
        return t[i + 2] + ((t[i + 1] - t[i + 2]) + (t[i + 3] - t[i + 2])) / 3;
    }

    /** Counts the repeats of the knot at which a span starts. */
    public int multiplicity(int span) {
        int first = span;
        while (first > 0 && t[first - 1] == t[span]) {
            first--;
        }
        return span - first + 1;
    }

    /** Finds the span of a parameter. A knot belongs to the span on its right, bar the last. */
    public int span(double u) {
        if (!(u >= start() && u <= end())) {
            Arguments.notNaN(u, "u");
            throw Message.of("outside-data", "the parameter %s is outside the domain [%s, %s]", u, start(), end())
                    .refusal();
        }
        int low = degree;
        int high = count;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (t[middle] <= u && t[middle] < end()) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Fills out with the degree + 1 B-splines that live on a span, by the recurrence of Cox and de Boor. */
    public void basis(int span, double u, double[] out) {
        out[0] = 1;
        for (int r = 1; r <= degree; r++) {
            double carry = 0;
            for (int j = 0; j < r; j++) {
                double left = t[span + j + 1 - r];
                double share = out[j] * ((u - left) / (t[span + j + 1] - left));
                out[j] = carry + (out[j] - share);
                carry = share;
            }
            out[r] = carry;
        }
    }

    /** Gives the Bezier coefficients of a spline on a part [a, b] of one span, by inserting a and then b. */
    public double[] bezier(double[] coefficients, int span, double a, double b) {
        double[] d = Arrays.copyOfRange(coefficients, span - degree, span + 1);
        for (int r = 1; r <= degree; r++) {
            for (int j = 0; j <= degree - r; j++) {
                double left = t[span - degree + j + r];
                d[j] = mix(d[j], d[j + 1], (a - left) / (t[span + j + 1] - left));
            }
        }
        for (int r = 1; r <= degree; r++) {
            for (int j = degree; j >= r; j--) {
                d[j] = mix(d[j - 1], d[j], (b - a) / (t[span + j - r + 1] - a));
            }
        }
        return d;
    }

    /** Gives the Bezier coefficients of a spline on a whole span. */
    public double[] bezier(double[] coefficients, int span) {
        return bezier(coefficients, span, t[span], t[span + 1]);
    }

    /** Gives the value and derivatives of a spline up to an order, in a parameter that runs from 0 to 1 on the span. */
    public double[] jet(double[] coefficients, int span, double u, int order) {
        double[] b = bezier(coefficients, span);
        double place = (u - t[span]) / (t[span + 1] - t[span]);
        double[] jet = new double[order + 1];
        for (int r = 0; r <= Math.min(order, degree); r++) {
            double[] d = b.clone();
            for (int last = degree - r; last > 0; last--) {
                for (int j = 0; j < last; j++) {
                    d[j] = mix(d[j], d[j + 1], place);
                }
            }
            jet[r] = d[0];
            for (int j = 0; j < degree - r; j++) {
                b[j] = (degree - r) * (b[j + 1] - b[j]);
            }
        }
        return jet;
    }

    /** Gives the knots of the same domain, run the other way. */
    public KnotVector reversed() {
        double[] other = new double[t.length];
        Arrays.setAll(other, i -> t[t.length - 1 - i] == start() ? end() : start() + (end() - t[t.length - 1 - i]));
        return new KnotVector(degree, other);
    }

    /** Gives these knots with one more. */
    public KnotVector with(double u) {
        int span = span(u);
        double[] more = Arrays.copyOf(t, t.length + 1);
        System.arraycopy(t, span + 1, more, span + 2, t.length - span - 1);
        more[span + 1] = u;
        return new KnotVector(degree, more);
    }

    /** Gives the coefficients of a spline on the knots {@link #with} u, by Boehm's rule. */
    public double[] insert(double[] coefficients, double u) {
        int span = span(u);
        double[] more = Arrays.copyOf(coefficients, count + 1);
        System.arraycopy(coefficients, span, more, span + 1, count - span);
        for (int i = span - degree + 1; i <= span; i++) {
            more[i] = mix(coefficients[i - 1], coefficients[i], (u - t[i]) / (t[i + degree] - t[i]));
        }
        return more;
    }

    /** Gives the knots of the same domain with both ends repeated degree + 1 times. */
    public KnotVector clamped() {
        double[] kept = Arrays.copyOfRange(t, span(start()) - degree, span(end()) + degree + 2);
        Arrays.fill(kept, 0, degree + 1, start());
        Arrays.fill(kept, kept.length - degree - 1, kept.length, end());
        return new KnotVector(degree, kept);
    }

    /** Gives the coefficients of a spline on the {@link #clamped} knots. */
    public double[] clamp(double[] coefficients) {
        int first = span(start());
        int last = span(end());
        double[] d = coefficients.clone();
        for (int r = 1; r <= degree; r++) {
            for (int i = first - degree; i <= first - r; i++) {
                d[i] = mix(d[i], d[i + 1], (start() - t[i + r]) / (t[i + degree + 1] - t[i + r]));
            }
        }
        for (int r = 1; r <= degree; r++) {
            for (int i = last; i >= last - degree + r; i--) {
                double left = Math.max(t[i], start());
                d[i] = mix(d[i - 1], d[i], (end() - left) / (t[i + degree + 1 - r] - left));
            }
        }
        return Arrays.copyOfRange(d, first - degree, last + 1);
    }

    /** Goes a share of the way from one number to another; exact at both ends and for equal numbers. */
    public static double mix(double from, double to, double share) {
        double gap = to - from;
        if (Double.isInfinite(gap)) {
            return (1 - share) * from + share * to;
        }
        return share <= 0.5 ? from + share * gap : to - (1 - share) * gap;
    }
}
