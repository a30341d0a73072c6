package dev.batten.surface.internal.form;

import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicForm;
import dev.batten.param.internal.bspline.Require;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.net.CommonKnots;
import dev.batten.surface.internal.net.CommonKnots.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A loft as one bicubic B-spline surface with the same parameters. The loft is the sum of L_k(w) c_k(u), so its net is
 * the sum of the products of their coefficients.
 */
public final class SurfaceForm {
    public static final int MOST_SECTIONS = 500;
    public static final int MOST_POINTS = 1_000_000;

    /** The default tolerance, as a share of the size. */
    private static final double TOLERANCE = 1e-6;

    /** Knots of different sections that are this near, as a share of the range of u, differ by rounding alone. */
    static final double BLUR = 0x1p-36;

    /** Sampling can miss the peak of an error by a few per cent, so samples must stay within this share. */
    private static final double SAFETY = 0.9;

    /**
     * The outcome.
     *
     * @param knotsW the full knot vector in w
     * @param knotsU that in u
     * @param points by row, then by column
     * @param deviation how far it may be from the surface; 0 if only rounding was lost
     * @param tolerance how far it was allowed to be; 0 in the same case
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    public record Bicubic(double[] knotsW, double[] knotsU, double[][][] points, double deviation, double tolerance) {}

    /** The coordinates of the curves on one knot vector, in the order x_0, y_0, z_0, x_1 and so on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sections(
            double[] knots, IntFunction<double[]> coefficients, IntToDoubleFunction deviation, boolean exact) {}

    private final BlendedSkin skin;
    private final int terms;

    /** The sections are measured from here, so that errors in the blends do not grow with the origin's distance. */
    private final double[] centre = new double[3];

    private final double size;

    private SurfaceForm(BlendedSkin skin) {
        this.skin = skin;
        terms = skin.curves().size();
        double widest = 0;
        for (int axis = 0; axis < 3; axis++) {
            Span range = skin.range(axis);
            centre[axis] = range.from() / 2 + range.to() / 2;
            widest = Math.max(widest, Math.max(range.to() - range.from(), 1e-5 * Math.abs(centre[axis])));
        }
        size = widest;
    }

    /** Converts a surface. Only a tolerance that is given makes a polynomial one inexact. */
    public static Bicubic of(Skin skin, OptionalDouble tolerance) {
        if (skin instanceof NetSkin net) {
            return new Bicubic(net.knotsW(), net.knotsU(), net.net(), 0, 0);
        }
        SurfaceForm form = new SurfaceForm((BlendedSkin) skin);
        return form.convert(
                tolerance.orElse(Math.max(Double.MIN_NORMAL, TOLERANCE * form.size)), tolerance.isPresent());
    }

    /** Refuses sections whose exact net is too large at any tensions. */
    public static void checkExact(BlendedSkin skin) {
        SurfaceForm form = new SurfaceForm(skin);
        form.checkSections(form.distinct(skin.breakpoints()));
    }

    private void checkSections(int columns) {
        int stations = skin.blend().intervals() + 1;
        Require.that(
                stations <= MOST_SECTIONS,
                Message.of("format-limit", "a B-spline takes up to %s sections, not %s", MOST_SECTIONS, stations)
                        .remedy("loft fewer"));
        check(stations + 2, columns);
    }

    private Bicubic convert(double limit, boolean given) {
        int joints = distinct(skin.breakpoints());
        checkSections(given ? 0 : joints);
        // Half of the tolerance goes to each direction, unless w needs none.
        double[] reaches = IntStream.range(0, terms).mapToDouble(this::reach).toArray();
        double sum = Arrays.stream(reaches).sum();
        Require.that(
                limit / (2 * sum) > 0 && sum > 0,
                Message.of("overflow", "the surface is too large or too small for a B-spline")
                        .remedy("scale the coordinates"));
        CubicForm inW = CubicForm.of(
                IntStream.range(0, terms).mapToObj(skin.blend()::weight).toList(), limit / (2 * sum), 1, 0);
        double[][] blends = inW.cubics().coefficients;
        int rows = blends[0].length;
        double gain = gain(blends, k -> 1);
        Optional<Sections> shared = given && inW.exact() ? shared(limit / gain, joints) : Optional.empty();
        check(rows, shared.isPresent() ? 0 : joints);
        Sections inU = shared.orElseGet(() -> sections(limit / (2 * Math.sqrt(3) * gain)));
        check(rows, inU.knots().length - 4);
        double alongW = inW.exact()
                ? 0
                : IntStream.range(0, terms)
                        .mapToDouble(k -> inW.deviations()[k] * reaches[k])
                        .sum();
        double alongU = gain(blends, k -> length(axis -> inU.deviation().applyAsDouble(3 * k + axis)));
        boolean exact = inW.exact() && inU.exact();
        return new Bicubic(
                inW.cubics().knots.t, inU.knots(), net(blends, inU), exact ? 0 : alongW + alongU, exact ? 0 : limit);
    }

    /** Fits all sections on few knots. Empty if that takes more than their own joints. */
    private Optional<Sections> shared(double tolerance, int joints) {
        List<Target> targets = new ArrayList<>();
        for (int k = 0; k < terms; k++) {
            int term = k;
            double[] places = Arrays.stream(
                            Lines.subdivided(skin.curves().get(k).knots(), 4))
                    .map(t -> skin.isClosed() ? t % 1 : t)
                    .toArray();
            targets.add(new Target(
                    u -> skin.point(term, u),
                    SAFETY * tolerance,
                    places,
                    Coefficients.filled(places.length, SAFETY * tolerance),
                    Box.ALL));
        }
        CommonKnots common = new CommonKnots(targets, skin.domain(), skin.creases(), skin.isClosed());
        return Optional.of(common)
                .filter(fit -> fit.isMet() && fit.knots().count < joints + 3)
                .map(fit -> new Sections(
                        fit.knots().clamped().t,
                        index -> fit.clamped(fit.points(index / 3))[index % 3],
                        index -> index % 3 == 0 ? fit.miss(index / 3) / SAFETY : 0,
                        false));
    }

    private Sections sections(double tolerance) {
        if (skin.curves().stream().allMatch(curve -> curve.domain().equals(skin.domain()))) {
            List<Spline> all = skin.curves().stream()
                    .flatMap(curve -> curve.coordinates().stream())
                    .toList();
            CubicForm form = CubicForm.of(all, tolerance, 1, blur());
            return new Sections(
                    form.cubics().knots.t, k -> form.cubics().coefficients[k], k -> form.deviations()[k], form.exact());
        }
        Loops loops = new Loops(skin.curves(), tolerance);
        return new Sections(loops.knots(), loops::coefficients, loops::deviation, loops.isExact());
    }

    private double[][][] net(double[][] blends, Sections inU) {
        double[][] sections =
                IntStream.range(0, 3 * terms).mapToObj(inU.coefficients()).toArray(double[][]::new);
        double[][][] net = new double[blends[0].length][sections[0].length][3];
        IntStream.range(0, net.length).parallel().forEach(i -> {
            for (int axis = 0; axis < 3; axis++) {
                double[] sum = new double[net[i].length];
                for (int k = 0; k < terms; k++) {
                    double origin = origin(k, axis);
                    for (int j = 0; j < sum.length; j++) {
                        sum[j] += blends[k][i] * (sections[3 * k + axis][j] - origin);
                    }
                }
                for (int j = 0; j < sum.length; j++) {
                    net[i][j][axis] = centre[axis] + sum[j];
                }
            }
        });
        return net;
    }

    /** The blends of the sections sum to 1. The terms after them are derivatives, which have no origin. */
    private double origin(int k, int axis) {
        return k <= skin.blend().intervals() ? centre[axis] : 0;
    }

    /** Gives the half diagonal of a box about its origin that holds a term. */
    private double reach(int k) {
        return length(axis -> {
            Spline spline = skin.curves().get(k).coordinates().get(axis);
            return DoubleStream.concat(
                            Arrays.stream(spline.knots()).map(spline),
                            spline.extrema().stream().mapToDouble(extremum -> extremum.value()))
                    .map(value -> Math.abs(value - origin(k, axis)))
                    .max()
                    .orElseThrow();
        });
    }

    /** Bounds the sum of |L_k(w)| times an error of each term. */
    private static double gain(double[][] blends, IntToDoubleFunction error) {
        double[] errors = IntStream.range(0, blends.length).mapToDouble(error).toArray();
        return IntStream.range(0, blends[0].length)
                .mapToDouble(i -> IntStream.range(0, blends.length)
                        .mapToDouble(k -> Math.abs(blends[k][i]) * errors[k])
                        .sum())
                .max()
                .orElseThrow();
    }

    private static double length(IntToDoubleFunction vector) {
        return IntStream.range(0, 3).mapToDouble(vector).reduce(0, Math::hypot);
    }

    /** Counts the places that differ by more than rounding, each of which needs a knot. */
    private int distinct(double[] rising) {
        double blur = blur();
        return (int) IntStream.range(1, rising.length)
                .filter(i -> rising[i] - rising[i - 1] > blur)
                .count();
    }

    private double blur() {
        return BLUR * (skin.domain().to() - skin.domain().from());
    }

    private static void check(int rows, int columns) {
        Require.that(
                (long) rows * columns <= MOST_POINTS,
                Message.of(
                                "net-too-large",
                                "the B-spline needs at least %s by %s control points, since all sections"
                                        + " share their knots,"
                                        + " and the limit is %s",
                                rows,
                                columns,
                                MOST_POINTS)
                        .remedy("give a larger tolerance, or loft by the method net"));
    }
}
