package dev.batten.nurbs.internal.weights;

import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSystem;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;

/** Assigned weights w, one for each point, with the rational weights v that they lead to; and their repairs. */
public final class Weighting {
    /** A sweep that takes a weight this far beyond the greatest given one has run away. */
    private static final double RUNAWAY = 1e6;

    public final CubicSystem system;
    public final double[] assigned;
    public final double[] rational;

    public Weighting(CubicSystem system, double[] assigned) {
        this(system, assigned, system.solve(assigned));
    }

    private Weighting(CubicSystem system, double[] assigned, double[] rational) {
        this.system = system;
        this.assigned = assigned;
        this.rational = rational;
    }

    public double least() {
        return Coefficients.min(rational);
    }

    /** Adds to every assigned weight what the least rational weight lacks; each of those rises by as much. */
    public Weighting shifted(double floor) {
        double least = least();
        if (least >= floor) {
            return this;
        }
        return new Weighting(
                system,
                Arrays.stream(assigned).map(w -> Math.max(w - least, 0) + floor).toArray(),
                Arrays.stream(rational).map(v -> (v - least) + floor).toArray());
    }

    /** Wu's method 2 before the final shift, or nothing if it runs away. The margin is for a domain of length 1. */
    public Optional<Weighting> swept(double margin) {
        Row[] h = Positivity.rows(system, true);
        int size = system.size;
        double length = system.sites[system.sites.length - 1] - system.sites[0];
        Arrays.setAll(h, i -> system.isEnd(i) ? h[i] : h[i].times(Positivity.width(system, i) / length));
        double[] w = assigned.clone();
        for (int i = 0; i < system.sites.length - 1; i++) {
            if (h[i].dot(w) > 0) {
                continue;
            }
            double before = w[i];
            w[i] += (margin - h[i].dot(w)) / h[i].entry(i);
            if (i > 0 && h[i - 1].dot(w) <= 0) {
                w[i] = before;
                w[i] += Math.max(0, (margin - h[i - 1].dot(w)) / h[i - 1].entry(i));
                w[(i + 1) % size] += (margin - h[i].dot(w)) / h[i].entry(i + 1);
            }
        }
        double last = h[size - 1].dot(w);
        if (!system.closed && last <= 0) {
            Arrays.setAll(w, i -> w[i] + margin - last);
        }
        return Coefficients.maxAbs(w) <= RUNAWAY * Coefficients.max(assigned)
                ? Optional.of(new Weighting(system, w))
                : Optional.empty();
    }

    /** Wu's method 3 under the given forms before the final shift, or nothing if no weights meet them. */
    public Optional<Weighting> leastSquares(Row[] forms) {
        double scale = Coefficients.max(assigned);
        int from = system.closed ? 0 : 1;
        int to = system.size - from;
        double[] ends = Coefficients.times(assigned, 1 / scale);
        double[] free = Arrays.copyOfRange(ends, from, to);
        Arrays.fill(ends, from, to, 0);
        Row[] identity = new Row[free.length];
        Arrays.setAll(identity, i -> new Row(i, 1));
        Row[] constraints = forms.clone();
        double[] bounds = new double[forms.length];
        for (int i = 0; i < forms.length && !system.closed; i++) {
            Row form = forms[i];
            int first = Math.max(form.first, from);
            int end = Math.min(form.first + form.entries.length, to);
            constraints[i] =
                    new Row(first - from, Arrays.copyOfRange(form.entries, first - form.first, end - form.first));
            bounds[i] = -form.dot(ends);
        }
        InteriorPoint problem = new InteriorPoint(identity, free, constraints, bounds, free);
        if (!problem.solve(system.closed)) {
            return Optional.empty();
        }
        double[] w = assigned.clone();
        System.arraycopy(Coefficients.times(problem.z, scale), 0, w, from, free.length);
        return Optional.of(new Weighting(system, w));
    }

    /** Solves Wu's Problem L2 itself. The unknowns are the rational weights, in which the assigned ones are banded. */
    public Weighting leastChange(double floor, Consumer<String> notes) {
        int size = system.size;
        Row[] m = new Row[size];
        for (int i = 0; i < size; i++) {
            m[i] = system.isEnd(i) ? new Row(i, 1) : new Row(i - 1, system.row(i));
        }
        if (!system.closed) {
            solveEnds(m);
        }
        Row[] p = new Row[system.closed ? size : size + 2];
        Arrays.setAll(
                p, i -> system.closed ? new Row(i, 1) : i == 0 ? m[0] : i > size ? m[size - 1] : new Row(i - 1, 1));
        double scale = Coefficients.max(assigned);
        InteriorPoint problem = new InteriorPoint(
                m,
                Coefficients.times(assigned, 1 / scale),
                p,
                Coefficients.filled(p.length, floor / scale),
                Coefficients.filled(size, floor / scale + 1));
        if (!problem.solve(system.closed)) {
            notes.accept("the search for the least change stopped early; the weights reach the floor all the same");
        }
        double[] v = Arrays.stream(problem.slack).map(s -> s * scale + floor).toArray();
        double[] z = system.closed ? v : Arrays.copyOfRange(v, 1, size + 1);
        double[] w = new double[size];
        Arrays.setAll(w, i -> system.isEnd(i) ? v[i == 0 ? 0 : size + 1] : m[i].dot(z));
        return new Weighting(system, w, system.closed ? system.wrap(v) : v);
    }

    /** Replaces the first and last rows by the Bessel conditions, solved for the end weights. */
    private void solveEnds(Row[] m) {
        int last = m.length - 1;
        double[] a = system.besselRow(0);
        double[] b = system.besselRow(last);
        Row left = m[0].plus(-a[1], m[1]);
        Row right = m[last].plus(-b[1], m[last - 1]);
        if (last == 2) {
            double determinant = a[0] * b[0] - a[2] * b[2];
            m[0] = left.times(b[0]).plus(-a[2], right).times(1 / determinant);
            m[last] = right.times(a[0]).plus(-b[2], left).times(1 / determinant);
        } else {
            m[0] = left.plus(-a[2], m[2]).times(1 / a[0]);
            m[last] = right.plus(-b[2], m[last - 2]).times(1 / b[0]);
        }
    }
}
