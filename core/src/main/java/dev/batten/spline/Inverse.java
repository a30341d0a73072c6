package dev.batten.spline;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import java.util.List;

/** The x at which a monotone spline has a given value, as {@link Spline#inverse} describes it. */
final class Inverse {
    private Inverse() {}

    static void requireMonotone(Spline spline) {
        List<Extremum> turns = spline.extrema();
        if (!turns.isEmpty()) {
            throw Message.of(
                            "no-inverse",
                            "the curve turns at %s, so it has no inverse",
                            Term.place(turns.get(0).where().from()))
                    .remedy("use solve(y), which gives every x, or fit a monotone curve")
                    .refusal();
        }
    }

    static double at(Spline spline, double y) {
        List<Span> roots = spline.solve(y);
        return roots.isEmpty() ? beyond(spline, y) : roots.get(0).from();
    }

    private static double beyond(Spline spline, double y) {
        Span domain = spline.domain();
        double first = spline.value(domain.from());
        double last = spline.value(domain.to());
        boolean left = first <= last ? y < first : y > first;
        double edge = left ? domain.from() : domain.to();
        Extrapolation rule = spline.extrapolation();
        if (rule == Extrapolation.NAN || (Double.isNaN(y) && rule != Extrapolation.ERROR)) {
            return Double.NaN;
        }
        Arguments.notNaN(y, "y");
        if (rule == Extrapolation.HOLD) {
            return edge;
        }
        double slope = rule == Extrapolation.LINEAR ? spline.derivative(edge) : 0;
        if (Scale.sign(slope) * Double.compare(last, first) > 0) {
            return Scale.advance(edge, Scale.gap(left ? first : last, y, -1) / slope, 1);
        }
        throw Message.of("outside-data", "the curve never reaches y = %s: it runs from %s to %s", y, first, last)
                .remedy(
                        rule == Extrapolation.LINEAR
                                ? "that end is level, so stay within those values"
                                : "stay within those values, or extrapolate by HOLD, LINEAR or NAN")
                .option("extrapolation")
                .refusal();
    }
}
