package dev.batten.param;

import static dev.batten.spline.internal.SplineAccess.splineOf;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.param.internal.Polygon;
import dev.batten.param.internal.SmoothRun;
import dev.batten.param.internal.fair.FairStretch;
import dev.batten.spline.Spline;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The fair method: it fits each stretch between corners by itself, and writes them as one curve. */
final class FairCurves {
    /** A knot this near the seam, as a share of its stretch, is taken for it. */
    private static final double SEAM = 1e-12;

    private final Points points;
    private final Family family;
    private final List<Part> parts = new ArrayList<>();

    /**
     * Some spans of a stretch.
     *
     * @param start the curve's parameter at the first of them
     * @param length the range of that parameter that the whole stretch takes
     * @param origin the point at which the stretch starts, and from which its series is counted
     * @param held whether the first of these spans starts at that very point
     */
    private record Part(CubicSeries series, int from, int to, double start, double length, int origin, boolean held) {
        double knot(int j) {
            return start + (series.space().knot(j) - series.space().knot(from)) * length;
        }
    }

    private FairCurves(Points points, Family family) {
        this.points = points;
        this.family = family;
    }

    static BiFunction<Points, double[], CurveFit> within(double tolerance, Family family) {
        if (!(tolerance > 0 && Double.isFinite(tolerance))) {
            throw Message.of("invalid-setting", "the tolerance is %s", tolerance)
                    .remedy("give a finite distance above 0")
                    .option("tolerance")
                    .refusal();
        }
        return (points, knots) -> new FairCurves(points, family).fit(knots, tolerance);
    }

    private CurveFit fit(double[] knots, double tolerance) {
        Polygon polygon = points.polygon();
        int n = points.intervals();
        double distance = 0;
        for (SmoothRun run : SmoothRun.split(polygon, points.corners())) {
            Vec[] own = new Vec[run.periodic() ? n : run.count() + 1];
            Arrays.setAll(own, k -> polygon.between(run.first(), (run.first() + k) % points.size()));
            Optional<FairStretch> stretch =
                    FairStretch.of(own, points.dimension(), run.periodic(), Math.scalb(tolerance, -polygon.exponent()));
            if (stretch.isEmpty()) {
                return interpolate(knots, run);
            }
            distance = Math.max(distance, Math.scalb(stretch.get().distance(), polygon.exponent()));
            add(stretch.get().series(), run, knots);
        }
        IntStream.Builder corners = IntStream.builder();
        DoubleStream.Builder all = DoubleStream.builder();
        int[] marked = points.corners();
        int count = 0;
        for (Part part : parts) {
            if (part.held() && Arrays.binarySearch(marked, part.origin()) >= 0) {
                corners.add(count);
            }
            IntStream.range(part.from(), part.to()).mapToDouble(part::knot).forEach(all);
            count += part.to() - part.from();
        }
        double[] t = all.add(knots[n]).build().toArray();
        if (IntStream.range(0, count).anyMatch(j -> !(t[j] < t[j + 1]))) {
            return interpolate(knots, new SmoothRun(0, n, n, false));
        }
        List<Spline> coordinates = IntStream.range(0, points.dimension())
                .mapToObj(axis -> write(t, axis))
                .toList();
        return new CurveFit(
                Curve.of(coordinates, points.isClosed(), corners.build().toArray()),
                List.of(),
                points.diagnostics(),
                OptionalDouble.of(distance));
    }

    /** Adds a stretch. One that runs over the seam of a loop is cut there, and its second part goes first. */
    private void add(CubicSeries series, SmoothRun run, double[] knots) {
        int n = run.total();
        int end = run.first() + run.count();
        double start = knots[run.first()];
        CubicSpace space = series.space();
        if (end <= n) {
            parts.add(new Part(series, 0, space.spans(), start, knots[end] - start, run.first(), !run.periodic()));
            return;
        }
        double length = (knots[n] - start) + (knots[end - n] - knots[0]);
        double seam = (knots[n] - start) / length;
        double nearest = space.knot(space.span(seam + SEAM));
        double cut = nearest > 0 && seam - nearest < SEAM ? nearest : seam;
        double[] finer = DoubleStream.concat(
                        IntStream.rangeClosed(0, space.spans()).mapToDouble(space::knot), DoubleStream.of(cut))
                .sorted()
                .distinct()
                .toArray();
        CubicSeries same = series.on(new CubicSpace(finer, false));
        int at = same.space().span(cut);
        parts.add(new Part(same, 0, at, start, length, run.first(), true));
        parts.add(0, new Part(same, at, finer.length - 1, knots[0], length, run.first(), false));
    }

    private Spline write(double[] knots, int axis) {
        int exponent = points.polygon().exponent();
        double[] given = points.coordinates(axis);
        double[] values = new double[knots.length];
        int next = 0;
        for (Part part : parts) {
            double[] own = part.series().knotValues(axis);
            for (int j = part.from(); j < part.to(); j++) {
                values[next++] = Scale.advance(given[part.origin()], part.held() && j == 0 ? 0 : own[j], exponent);
            }
        }
        values[next] = points.isClosed() ? values[0] : given[given.length - 1];
        PieceWriter writer = new PieceWriter(family, knots, values, Limits.NONE);
        for (Part part : parts) {
            double[] sides = part.series().sides(axis);
            boolean straight = part.series().space().spans() == 1;
            double[] slopes = Arrays.stream(sides)
                    .map(side -> (straight ? sides[1] : side) / part.length())
                    .toArray();
            part.series().write(writer, slopes, exponent, part.from(), part.to());
        }
        return splineOf(writer.finish());
    }

    private CurveFit interpolate(double[] knots, SmoothRun run) {
        CurveFit exact = SharedTensions.turning(family).apply(points, knots);
        List<Diagnostic> notes = new ArrayList<>(exact.diagnostics());
        notes.add(Message.of(
                        "fair-gave-up",
                        "no fair curve was found from %s on, so this one passes through all the points",
                        Term.points(points.sourceIndex(run.first())))
                .remedy("mark any corners, or widen the tolerance"));
        return new CurveFit(exact.curve(), exact.faults(), notes, OptionalDouble.of(0));
    }
}
