package dev.batten.app.command.curve;

import dev.batten.internal.json.Decimals;
import dev.batten.internal.numeric.Bisection;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.Curve;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A plane curve seen as an aerofoil: two surfaces that run from the trailing edge to the nose and back. It is measured
 * from the curve alone, however that was made.
 */
final class AerofoilOutline {
    /** Within this share of the chord of the origin, a nose is taken to have been put there. */
    private static final double NEAR = 1e-3;

    /** The nose is within this share of the chord of being the furthest point from the trailing edge. */
    private static final double BLUNT = 0.02;

    /** A nose that reaches further ahead of its points than this share of the chord is more guessed than given. */
    private static final double GUESSED = 0.01;

    private static final int PROBES = 8;
    private static final int STATIONS = 50;

    private final Curve curve;
    private final double start;
    private final double end;
    private final Vec tail;
    private final double nose;
    private final double chord;
    private final Vec along;
    private final double front;

    private AerofoilOutline(Curve curve) {
        this.curve = curve;
        start = curve.domain().from();
        end = endOfSurfaces();
        tail = Vec.mean(at(start), at(end));
        nose = leadingEdge();
        chord = tail.distance(at(nose));
        along = tail.minus(at(nose)).unit();
        front = least(this::x, t -> velocity(t).dot(along));
    }

    /** Takes a curve in the plane whose ends are less than half the chord apart. */
    static Optional<AerofoilOutline> of(Curve curve) {
        return curve.dimension() != 2 || !Double.isFinite(curve.length())
                ? Optional.empty()
                : Optional.of(new AerofoilOutline(curve))
                        .filter(foil -> foil.at(foil.start).distance(foil.at(foil.end)) < foil.chord / 2);
    }

    /** Leaves out a loop's last stretch if it is the base of a blunt trailing edge: short, and across the chord. */
    private double endOfSurfaces() {
        int[] corners = curve.corners();
        if (!curve.isClosed() || corners.length == 0 || corners[corners.length - 1] == 0) {
            return curve.domain().to();
        }
        double last = curve.knots()[corners[corners.length - 1]];
        Vec base = at(start).minus(at(last));
        Vec middle = at(curve.parameterAt(curve.lengthTo(last) / 2));
        Vec lengthwise = Vec.mean(at(start), at(last)).minus(middle);
        boolean across = Math.abs(base.unit().dot(lengthwise.unit())) < Math.sqrt(0.5);
        return across && base.norm() < lengthwise.norm() / 2
                ? last
                : curve.domain().to();
    }

    /** A cambered section bulges ahead of the origin that its designer measures from, so that place comes first. */
    private double leadingEdge() {
        double furthest = least(
                t -> -at(t).distance(tail),
                t -> velocity(t).dot(tail.minus(at(t)).unit()));
        double nearest = least(t -> at(t).norm(), t -> velocity(t).dot(at(t).unit()));
        double reach = at(furthest).distance(tail);
        return at(nearest).norm() < NEAR * reach && at(nearest).distance(tail) > (1 - BLUNT) * reach
                ? nearest
                : furthest;
    }

    /** Finds the parameter where a function is least, from probes on each piece and then the sign of its rate. */
    private double least(DoubleUnaryOperator value, DoubleUnaryOperator rate) {
        double[] knots = Arrays.stream(curve.knots()).filter(t -> t <= end).toArray();
        double[] probes = new double[PROBES * (knots.length - 1) + 1];
        Arrays.setAll(probes, k -> {
            int i = k / PROBES;
            return k % PROBES == 0 ? knots[i] : knots[i] + (knots[i + 1] - knots[i]) * (k % PROBES) / PROBES;
        });
        double[] values = Arrays.stream(probes).map(value).toArray();
        int best = IntStream.range(0, probes.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> values[k]))
                .orElseThrow();
        return Bisection.first(
                probes[Math.max(best - 1, 0)],
                probes[Math.min(best + 1, probes.length - 1)],
                t -> rate.applyAsDouble(t) >= 0);
    }

    /** Gives the line for the report. */
    String describe() {
        double radius = 1 / Math.abs(curve.curvature(nose)) / chord;
        double[] knots = curve.knots();
        boolean sharp = Arrays.stream(curve.corners())
                .anyMatch(corner -> at(knots[corner]).distance(at(nose)) < NEAR * chord);
        DoubleUnaryOperator thickness = x -> Math.abs(height(start, x) - height(end, x));
        DoubleUnaryOperator camber = x -> (height(start, x) + height(end, x)) / 2;
        return "aerofoil of chord %s: %s, thickness %s, camber %s"
                .formatted(
                        Decimals.rounded(chord, 4),
                        sharp ? "sharp nose" : radius > 1 ? "flat nose" : "nose radius " + percent(radius, 3),
                        peak(thickness),
                        peak(camber));
    }

    /** Gives a note if the nose bulges far ahead of the points, as it does where they cut it off square. */
    Optional<String> overhang() {
        double ahead = Arrays.stream(curve.knots()).map(this::x).min().orElseThrow() - x(front);
        return ahead > GUESSED
                ? Optional.of("the nose reaches " + percent(ahead, 1)
                        + " of the chord ahead of the points; if it is blunt, give --corner-angle 60")
                : Optional.empty();
    }

    /** Words the value of largest size along the chord, and its place. */
    private static String peak(DoubleUnaryOperator measure) {
        double place = 0.5;
        for (double step : new double[] {0.5 / STATIONS, 0.01 / STATIONS}) {
            double middle = place;
            place = IntStream.rangeClosed(-STATIONS, STATIONS)
                    .mapToDouble(k -> middle + k * step)
                    .filter(x -> x > 0 && x <= 1)
                    .mapToObj(x -> new double[] {x, Math.abs(measure.applyAsDouble(x))})
                    .max(Comparator.comparingDouble(station -> station[1]))
                    .orElseThrow()[0];
        }
        String value = percent(measure.applyAsDouble(place), 2);
        return value.equals("0%") ? value : value + " at " + percent(place, 1);
    }

    private static String percent(double share, int decimals) {
        double unit = Math.pow(10, decimals);
        return Decimals.shortest(Math.rint(100 * unit * share) / unit + 0.0) + "%";
    }

    /**
     * Gives the parameter of one of some points from trailing edge to trailing edge, whose places along the chord are
     * (1 + cos a)/2 for even steps of a from 0 to 2 pi. So an odd count has a point at the very front.
     */
    double cosine(int index, int count) {
        double edge = 2L * index < count ? start : end;
        int fromEdge = Math.min(index, count - 1 - index);
        if (fromEdge == 0 || 2L * fromEdge == count - 1) {
            return fromEdge == 0 ? edge : front;
        }
        double share = (1 + Math.cos(2 * Math.PI * fromEdge / (count - 1))) / 2;
        return parameter(edge, x(front) + share * (x(edge) - x(front)));
    }

    /** Finds a place along the chord on the surface that ends at a given edge. */
    private double parameter(double edge, double x) {
        return edge == start
                ? Bisection.first(start, front, t -> x(t) <= x)
                : Bisection.first(front, end, t -> x(t) >= x);
    }

    /** Gives a surface's height above the chord line. Heights and places are shares of the chord. */
    private double height(double edge, double x) {
        double left = along.cross(at(parameter(edge, x)).minus(tail)).z() / chord;
        return along.x() < 0 ? -left : left;
    }

    private double x(double t) {
        return 1 + at(t).minus(tail).dot(along) / chord;
    }

    private Vec at(double t) {
        return Vec.of(curve.point(t));
    }

    private Vec velocity(double t) {
        return Vec.of(curve.derivative(t));
    }
}
