package dev.batten.surface.internal.form;

import static dev.batten.surface.internal.form.SurfaceForm.BLUR;

import dev.batten.param.Curve;
import dev.batten.param.internal.bspline.CubicForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Closed cubic B-splines, each on its own period [a, a + 1], rewritten on one knot vector over [0, 1]. */
final class Loops {
    private final List<CubicForm> forms = new ArrayList<>();
    private final double[] knots;

    Loops(List<Curve> curves, double tolerance) {
        TreeMap<Double, Integer> all = new TreeMap<>(Map.of(0.0, 4, 1.0, 4));
        for (Curve curve : curves) {
            CubicForm form = CubicForm.of(curve.coordinates(), tolerance, 1, BLUR);
            forms.add(form);
            double[] own = form.cubics().knots.t;
            // An approximation is made as if the loop were open, so its two ends share only their value.
            boolean smooth = form.exact() && Arrays.stream(curve.corners()).noneMatch(corner -> corner == 0);
            Map<Double, Integer> counts = new TreeMap<>(Map.of(near(all, own[0]), smooth ? 1 : 3));
            for (int j = 4; j < own.length - 4; j++) {
                counts.merge(near(all, own[j] % 1), 1, Integer::sum);
            }
            counts.forEach((u, count) -> all.merge(u, Math.min(3, count), Math::max));
        }
        knots = all.entrySet().stream()
                .flatMapToDouble(knot -> DoubleStream.generate(knot::getKey).limit(knot.getValue()))
                .toArray();
    }

    /** Gives the knot that stands for a place, which is added if there is none. */
    private static double near(NavigableMap<Double, Integer> all, double u) {
        Double known = all.ceilingKey(u - BLUR);
        if (known != null && known <= u + BLUR) {
            return known;
        }
        all.put(u, 1);
        return u;
    }

    double[] knots() {
        return knots.clone();
    }

    boolean isExact() {
        return forms.stream().allMatch(CubicForm::exact);
    }

    /** Takes three times the curve plus the axis, as {@link #coefficients} does. */
    double deviation(int index) {
        return forms.get(index / 3).deviations()[index % 3];
    }

    /**
     * A coefficient is the blossom, at its three inner knots, of any piece in its support (Ramshaw, "Blossoms are polar
     * forms"). The piece over the widest span is extrapolated least.
     */
    double[] coefficients(int index) {
        double[] own = forms.get(index / 3).cubics().knots.t;
        double[] given = forms.get(index / 3).cubics().coefficients[index % 3];
        double[] result = new double[knots.length - 4];
        for (int j = 0; j < result.length; j++) {
            int widest = IntStream.range(j, j + 4)
                    .reduce((a, b) -> knots[b + 1] - knots[b] > knots[a + 1] - knots[a] ? b : a)
                    .orElseThrow();
            double middle = (knots[widest] + knots[widest + 1]) / 2;
            double shift = middle < own[0] ? 1 : 0;
            int span = span(own, middle + shift);
            double[] d = Arrays.copyOfRange(given, span - 3, span + 1);
            for (int level = 1; level <= 3; level++) {
                for (int i = 3; i >= level; i--) {
                    double left = own[span - 3 + i];
                    double share = (knots[j + level] - (left - shift)) / (own[span + 1 + i - level] - left);
                    d[i] = d[i - 1] + share * (d[i] - d[i - 1]);
                }
            }
            result[j] = d[3];
        }
        return result;
    }

    private static int span(double[] knots, double t) {
        int found = Arrays.binarySearch(knots, t);
        int span = Math.min(found < 0 ? -found - 2 : found, knots.length - 5);
        while (knots[span + 1] == knots[span]) {
            span++;
        }
        return span;
    }
}
