package dev.batten.app.command.loft;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.model.Body;
import dev.batten.app.output.Decimals;
import dev.batten.nurbs.BSplineForm;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.access.SurfaceAccess;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A loft as one bicubic B-spline surface with the same parameters. The loft is the sum of L_k(w) c_k(u), so its net is
 * the sum of the products of their coefficients.
 */
final class SurfaceForm {
    private static final int MOST_SECTIONS = 500;
    private static final int MOST_POINTS = 1_000_000;

    /** The coordinates of the curves on one knot vector, in the order x_0, y_0, z_0, x_1 and so on. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Sections(
            double[] knots, IntFunction<double[]> coefficients, IntToDoubleFunction deviation, boolean exact) {}

    private final Skin skin;
    private final int terms;

    /** The sections are measured from here, so that errors in the blends do not grow with the origin's distance. */
    private final double[] centre = new double[3];

    private final double size;

    private SurfaceForm(Skin skin) {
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

    /** Adds a body to a file, and its image if the axis to mirror is not -1. */
    static void add(CadFile file, Body body, int mirror) {
        SurfaceForm form = new SurfaceForm(SurfaceAccess.skinOf(body.surface()));
        double limit = file.tolerance(form.size);
        NurbsSurface surface;
        try {
            surface = form.convert(file, limit);
        } catch (IllegalArgumentException e) {
            throw new BadData(
                    "cannot write '%s' as a B-spline with --cad-tolerance %s: %s",
                    body.name(), Decimals.rounded(limit, 3), String.valueOf(e.getMessage()));
        }
        file.add(body.name(), surface);
        if (mirror >= 0) {
            double[][][] net = surface.controlPoints();
            Arrays.stream(net).flatMap(Arrays::stream).forEach(point -> point[mirror] = 0 - point[mirror]);
            file.add(body.name() + " mirrored", NurbsSurface.of(3, surface.knotsU(), 3, surface.knotsV(), net));
        }
    }

    private NurbsSurface convert(CadFile file, double limit) {
        int stations = skin.blend().intervals() + 1;
        if (stations > MOST_SECTIONS) {
            throw new BadData(
                    "a STEP file takes up to %s sections, not %s; loft fewer, or write .obj or .stl",
                    MOST_SECTIONS, stations);
        }
        // Half of the tolerance goes to each direction.
        double[] reaches = IntStream.range(0, terms).mapToDouble(this::reach).toArray();
        double sum = Arrays.stream(reaches).sum();
        if (!(limit / (2 * sum) > 0 && sum > 0)) {
            throw new BadData("the surface is too large or too small for a B-spline; scale the coordinates");
        }
        BSplineForm inW = BSplineForm.of(
                IntStream.range(0, terms).mapToObj(skin.blend()::weight).toList(), limit / (2 * sum));
        double[][] blends =
                IntStream.range(0, terms).mapToObj(inW::coefficients).toArray(double[][]::new);
        int rows = blends[0].length;
        check(rows, distinct(skin.breakpoints()));
        Sections inU = sections(limit / (2 * Math.sqrt(3) * gain(blends, k -> 1)));
        check(rows, inU.knots().length - 4);
        if (!inW.isExact() || !inU.exact()) {
            double alongW = IntStream.range(0, terms)
                    .mapToDouble(k -> inW.deviation(k) * reaches[k])
                    .sum();
            double alongU = gain(blends, k -> length(axis -> inU.deviation().applyAsDouble(3 * k + axis)));
            file.approximated(alongW + alongU, limit);
        }
        return NurbsSurface.of(3, inW.knots(), 3, inU.knots(), net(blends, inU));
    }

    private Sections sections(double tolerance) {
        if (skin.curves().stream().allMatch(curve -> curve.domain().equals(skin.domain()))) {
            List<Spline> all = skin.curves().stream()
                    .flatMap(curve -> curve.coordinates().stream())
                    .toList();
            BSplineForm form = BSplineForm.of(all, tolerance);
            return new Sections(form.knots(), form::coefficients, form::deviation, form.isExact());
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
    private static int distinct(double[] rising) {
        double blur = 64 * Math.ulp(Math.max(-rising[0], rising[rising.length - 1]));
        return (int) IntStream.range(1, rising.length)
                .filter(i -> rising[i] - rising[i - 1] > blur)
                .count();
    }

    private void check(int rows, int columns) {
        if ((long) rows * columns > MOST_POINTS) {
            throw new BadData(
                    "the STEP surface needs at least %s by %s control points, since all sections share their knots,"
                            + " and the limit is %s; give fewer sections or points%s, or write .obj or .stl",
                    rows,
                    columns,
                    MOST_POINTS,
                    skin.blend().weight(0).isPolynomial() ? "" : " or a larger --cad-tolerance");
        }
    }
}
