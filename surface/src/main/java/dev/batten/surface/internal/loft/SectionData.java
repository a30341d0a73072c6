package dev.batten.surface.internal.loft;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.Points;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a loft needs of one section. The arrays are shared, and nothing writes to them. */
public final class SectionData {
    /** The coordinates as given, by axis. */
    private final double[][] given;

    private final @Nullable Points points;
    private final boolean heights;
    private final double @Nullable [] tolerances;
    /** For a station of a table of offsets: the height by which it stops short of the highest deck. */
    private final OptionalDouble shortfall;

    public SectionData(double[][] given, @Nullable Points points, boolean heights) {
        this(given, points, heights, null, OptionalDouble.empty());
    }

    private SectionData(
            double[][] given,
            @Nullable Points points,
            boolean heights,
            double @Nullable [] tolerances,
            OptionalDouble shortfall) {
        this.given = given;
        this.points = points;
        this.heights = heights;
        this.tolerances = tolerances;
        this.shortfall = shortfall;
    }

    public SectionData withCorners(int... indices) {
        return new SectionData(
                given, points == null ? null : points.withCorners(indices), heights, tolerances, shortfall);
    }

    public SectionData withTolerances(double[] each) {
        return new SectionData(given, points, heights, each, shortfall);
    }

    public int size() {
        return given[0].length;
    }

    public double[] coordinates(int axis) {
        return given[axis].clone();
    }

    public SectionData asStation(double belowDeck) {
        return new SectionData(given, points, heights, tolerances, OptionalDouble.of(belowDeck));
    }

    boolean isStation() {
        return shortfall.isPresent();
    }

    double shortfall() {
        return shortfall.orElse(0);
    }

    public Vec at(int index) {
        return new Vec(given[0][index], given[1][index], given[2][index]);
    }

    /** Gives the merged points; null for a single point and for a line of a height field. */
    @Nullable
    public Points points() {
        return points;
    }

    public boolean isHeights() {
        return heights;
    }

    public double tolerance(int index, double otherwise) {
        return tolerances == null ? otherwise : tolerances[index];
    }
}
