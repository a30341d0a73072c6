package dev.batten.provider.approximation;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.SignRuns;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Shape;
import dev.batten.strategy.internal.fairing.Gates;
import dev.batten.strategy.internal.fairing.TautString;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What the user knows of the whole curve, and whether gates allow it. A sign of 0 is no demand.
 *
 * @param monotone whether there is no extremum
 * @param direction the sign of S'
 * @param bend the sign of S''
 */
record KnownShape(boolean monotone, int direction, int bend) {
    static KnownShape of(FitOptions options) {
        int direction = sign(options.shape(), Shape.RISING, Shape.FALLING);
        return new KnownShape(
                direction != 0 || options.has(Option.MONOTONE),
                direction,
                sign(options.shape(), Shape.CONVEX, Shape.CONCAVE));
    }

    private static int sign(Set<Shape> shape, Shape positive, Shape negative) {
        return shape.contains(positive) ? 1 : shape.contains(negative) ? -1 : 0;
    }

    /** Takes the direction of a string that has no extremum, unless one is known. */
    KnownShape along(TautString string) {
        return direction != 0 || string.extrema() > 0 ? this : towards(string.direction());
    }

    KnownShape towards(double rise) {
        return new KnownShape(true, rise < 0 ? -1 : 1, bend);
    }

    boolean isShapeOf(TautString string) {
        return (!monotone || (string.extrema() == 0 && direction * string.direction() >= 0))
                && (bend == 0 || (string.inflections() == 0 && bend * string.firstBend() >= 0));
    }

    boolean isShapeOf(Spline spline) {
        return (!monotone || spline.extrema().isEmpty()) && keeps(spline, 1, direction) && keeps(spline, 2, bend);
    }

    private static boolean keeps(Spline spline, int order, int sign) {
        if (sign == 0) {
            return true;
        }
        SignRuns runs = new SignRuns(tableOf(spline), order);
        return IntStream.range(0, runs.count()).allMatch(run -> runs.sign(run) != -sign);
    }

    /** Gates that allow the direction and the bend allow both together: {@link #polygonIn} shows how. */
    boolean isAllowedBy(Gates gates) {
        return (direction == 0 || Reversal.worst(gates, direction).size() <= 0)
                && (bend == 0 || new Hull(gates, bend).worst().size() <= 0);
    }

    /**
     * Gives shut gates along a polygon of this shape. With a bend it is the hull, held level where it would run the
     * wrong way. Without one it is level, which fits wherever a string runs against an allowed direction.
     */
    Gates polygonIn(Gates gates) {
        double[] y = new double[gates.low().length];
        if (bend == 0) {
            double low = Arrays.stream(gates.low()).max().orElseThrow();
            Arrays.fill(y, low / 2 + Arrays.stream(gates.high()).min().orElseThrow() / 2);
        } else {
            y = new Hull(gates, bend).values;
            int step = -direction * bend;
            for (int i = step > 0 ? 1 : y.length - 2; step != 0 && i >= 0 && i < y.length; i += step) {
                y[i] = bend * Math.min(bend * y[i], bend * y[i - step]);
            }
        }
        return new Gates(Samples.of(gates.centres().x(), y), y, y);
    }

    /** Names the points that are most against this shape. */
    SampleException refusal(Band band) {
        Gates gates = new Gates(band.samples, band.low, band.high);
        Reversal fall = Reversal.worst(gates, 1);
        Reversal rise = Reversal.worst(gates, -1);
        boolean rising = direction == 0 ? fall.size() <= rise.size() : direction > 0;
        Reversal worst = rising ? fall : rise;
        if (bend != 0) {
            Hull hull = new Hull(gates, bend);
            if (!monotone || hull.worst().size() > worst.size()) {
                return refusal(band, hull.worst());
            }
        }
        double from = band.samples.y(worst.from());
        double to = band.samples.y(worst.to());
        return new SampleException(Message.of(
                        direction == 0 ? "not-monotone" : "wrong-direction",
                        "no %s curve fits: from %s to %s the data %s from %s to %s,"
                                + " which their tolerances do not cover",
                        rising ? "rising" : "falling",
                        band.cite(worst.from()),
                        band.cite(worst.to()),
                        rising ? "fall" : "rise",
                        from,
                        to)
                .remedy("give them more than %s each", Math.abs(from / 2 - to / 2))
                .option(direction == 0 ? "monotone" : "shape"));
    }

    private SampleException refusal(Band band, Bulge bulge) {
        Samples data = band.samples;
        double chord = Hull.chord(data, data.y(), bulge.from(), bulge.to(), bulge.at());
        double height = Math.abs(data.y(bulge.at()) - chord);
        return new SampleException(Message.of(
                        "wrong-bend",
                        "no %s curve fits: %s lies %s %s the line from %s to %s, which their tolerances do not cover",
                        bend > 0 ? "convex" : "concave",
                        band.cite(bulge.at()),
                        Term.derived(height),
                        bend > 0 ? "above" : "below",
                        band.cite(bulge.from()),
                        band.cite(bulge.to()))
                .remedy("give them more than %s each", Term.derived(height / 2))
                .option("shape"));
    }

    /** Two points, and half the distance by which their gates force a curve to go back. */
    private record Reversal(int from, int to, double size) {
        static Reversal worst(Gates gates, int direction) {
            double[] near = direction > 0 ? gates.low() : gates.high();
            double[] far = direction > 0 ? gates.high() : gates.low();
            Reversal worst = new Reversal(0, 1, Double.NEGATIVE_INFINITY);
            int furthest = 0;
            for (int i = 1; i < near.length; i++) {
                double size = direction * (near[furthest] / 2 - far[i] / 2);
                worst = size > worst.size() ? new Reversal(furthest, i, size) : worst;
                furthest = direction * near[i] >= direction * near[furthest] ? i : furthest;
            }
            return worst;
        }
    }

    /** A point between two others, and half the distance by which their gates force a curve to bend the wrong way. */
    private record Bulge(int from, int at, int to, double size) {}

    /** The highest convex polygon below the tops of some gates, or the lowest concave one above their bottoms. */
    private static final class Hull {
        final double[] values;
        private Bulge worst = new Bulge(0, 0, 1, Double.NEGATIVE_INFINITY);

        Hull(Gates gates, int bend) {
            Samples points = gates.centres();
            values = (bend > 0 ? gates.high() : gates.low()).clone();
            double[] far = bend > 0 ? gates.low() : gates.high();
            int[] corners = new int[values.length];
            int count = 0;
            for (int i = 0; i < values.length; i++) {
                while (count > 1
                        && bend * values[corners[count - 1]]
                                >= bend * chord(points, values, corners[count - 2], i, corners[count - 1])) {
                    count--;
                }
                corners[count++] = i;
            }
            for (int k = 1; k < count; k++) {
                int from = corners[k - 1];
                int to = corners[k];
                double rounding = 2 * Math.ulp(Math.max(Math.abs(values[from]), Math.abs(values[to])));
                for (int i = from + 1; i < to; i++) {
                    double line = chord(points, values, from, to, i);
                    double size = bend * (far[i] / 2 - line / 2) - rounding;
                    worst = size > worst.size() ? new Bulge(from, i, to, size) : worst;
                    values[i] = Scale.clamp(line, gates.low()[i], gates.high()[i]);
                }
            }
        }

        Bulge worst() {
            return worst;
        }

        static double chord(Samples points, double[] y, int from, int to, int at) {
            int shift = -Scale.gapExponent(points.x(from), points.x(to));
            double share =
                    Scale.gap(points.x(from), points.x(at), shift) / Scale.gap(points.x(from), points.x(to), shift);
            return Scale.advance(y[from], share * Scale.gap(y[from], y[to], -1), 1);
        }
    }
}
