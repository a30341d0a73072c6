package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.param.internal.bspline.CubicSite;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.param.internal.bspline.Require;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/**
 * A surface that is one bicubic B-spline. Its knots in w are the stations and the thirds between them, so each section
 * has three rows of control points. The arrays are shared, and nothing writes to them.
 */
public final class NetSkin implements Skin {
    private final double[] stations;
    private final KnotVector alongW;
    private final KnotVector alongU;

    /** By row, then by axis, then by column. */
    private final double[][][] rows;

    private final double[] creases;
    private final boolean closed;
    private final boolean ring;
    private final boolean flipped;

    /**
     * Checks that the parts fit together.
     *
     * @param knots the full knot vector in u, clamped
     * @param rows by row, then by axis, then by column
     * @throws IllegalArgumentException if they do not
     */
    public NetSkin(
            double[] stations,
            double[] knots,
            double[][][] rows,
            double[] creases,
            boolean closed,
            boolean ring,
            boolean flipped) {
        Blend.require(stations.length >= 2, "there are too few stations: %s", stations.length);
        Blend.require(rows.length == 3 * stations.length, "there must be %s rows", 3 * stations.length);
        int last = rows[0][0].length - 1;
        this.stations = stations;
        alongW = KnotVector.checked("knots in w", 3, thirds(stations), rows.length);
        alongU = KnotVector.checked("knots", 3, knots, last + 1);
        Blend.require(alongU.isClamped(), "the knots are not %s", "clamped");
        Blend.require(!closed || domain().equals(new Span(0, 1)), "loops need u from 0 to %s", 1);
        for (int k = 0; k < creases.length; k++) {
            Blend.require(
                    Arrays.binarySearch(knots, creases[k]) >= 0 && (k == 0 || creases[k] > creases[k - 1]),
                    "crease %s is out of place",
                    k);
        }
        for (int i = 0; i < rows.length; i++) {
            for (double[] axis : rows[i]) {
                Require.finite("row " + i, axis);
                Blend.require(!closed || axis[0] == axis[last], "row %s is not closed", i);
            }
        }
        Blend.require(!ring || Arrays.deepEquals(rows[0], rows[rows.length - 1]), "the ring is not %s", "closed");
        this.rows = rows;
        this.creases = creases;
        this.closed = closed;
        this.ring = ring;
        this.flipped = flipped;
    }

    /** Gives the clamped knots at some stations and at the thirds between them. */
    public static double[] thirds(double[] stations) {
        double[] all = Lines.subdivided(stations, 3);
        return IntStream.range(-3, all.length + 3)
                .mapToDouble(k -> all[Math.max(0, Math.min(k, all.length - 1))])
                .toArray();
    }

    /** Gives a copy of the knots in w. */
    public double[] knotsW() {
        return alongW.t.clone();
    }

    /** Gives a copy of the knots in u. */
    public double[] knotsU() {
        return alongU.t.clone();
    }

    /** Gives a copy of the control points, by row and then by column. */
    public double[][][] net() {
        return Arrays.stream(rows).map(Coefficients::transpose).toArray(double[][][]::new);
    }

    /** Evaluates the surface along one station, at a cost that does not grow with the number of stations. */
    public Vec[] section(int station, double[] u) {
        CubicSite across = new CubicSite(alongW, stations[station], false);
        double[][] byAxis = new double[3][alongU.count];
        for (int axis = 0; axis < 3; axis++) {
            for (int j = 0; j < alongU.count; j++) {
                int k = axis;
                int column = j;
                byAxis[axis][j] = across.of(i -> rows[i][k][column]);
            }
        }
        return Arrays.stream(CubicSite.at(alongU, u))
                .map(site -> site.of(byAxis, 0))
                .toArray(Vec[]::new);
    }

    @Override
    public double[] stations() {
        return stations.clone();
    }

    @Override
    public Span domain() {
        return new Span(alongU.start(), alongU.end());
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public boolean ring() {
        return ring;
    }

    @Override
    public boolean flipped() {
        return flipped;
    }

    @Override
    public double[] creases() {
        return creases.clone();
    }

    @Override
    public Span range(int axis) {
        DoubleSummaryStatistics all = Arrays.stream(alongU.breakpoints())
                .flatMap(u -> Arrays.stream(sections(axis, u)))
                .summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    @Override
    public double[] sections(int axis, double u) {
        return new Column(u).values(stations)[axis];
    }

    @Override
    public DoubleFunction<Meridian> meridians() {
        return Column::new;
    }

    private final class Column extends Meridian {
        /** By order, then by axis, then by row. */
        private final double[][][] coefficients = new double[3][][];

        Column(double u) {
            super(NetSkin.this, u);
        }

        private double[][] coefficients(int order) {
            if (coefficients[order + 1] == null) {
                double place = closed && u % 1 == 0 ? (order < 0 ? 1 : 0) : u;
                CubicSite site = new CubicSite(alongU, place, order < 0);
                double[][] byAxis = new double[3][rows.length];
                for (int i = 0; i < rows.length; i++) {
                    for (int axis = 0; axis < 3; axis++) {
                        byAxis[axis][i] = site.of(rows[i][axis], order);
                    }
                }
                coefficients[order + 1] = byAxis;
            }
            return coefficients[order + 1];
        }

        @Override
        public Vec value(int order, double w) {
            return new CubicSite(alongW, w, false).of(coefficients(order), 0);
        }

        @Override
        public Vec slope(double w) {
            return new CubicSite(alongW, w, false).of(coefficients(0), 1);
        }

        @Override
        Span domain() {
            return new Span(alongW.start(), alongW.end());
        }

        @Override
        Meridian at(double other) {
            return new Column(other);
        }
    }
}
