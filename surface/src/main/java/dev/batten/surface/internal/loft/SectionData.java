package dev.batten.surface.internal.loft;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.Points;
import dev.batten.surface.internal.hull.HalfBreadths;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a loft needs of one section. The arrays are shared, and nothing writes to them. */
public final class SectionData {
    /** The coordinates as given, by axis. */
    private final double[][] given;

    private final @Nullable Points points;
    private final boolean heights;
    private final double @Nullable [] tolerances;
    private final @Nullable Station station;

    /**
     * A section's place in a table of offsets.
     *
     * @param table the table
     * @param index its row
     * @param shortfall the height by which it stops short of the highest deck
     */
    public record Station(HalfBreadths table, int index, double shortfall) {}

    public SectionData(double[][] given, @Nullable Points points, boolean heights) {
        this(given, points, heights, null, null);
    }

    private SectionData(
            double[][] given,
            @Nullable Points points,
            boolean heights,
            double @Nullable [] tolerances,
            @Nullable Station station) {
        this.given = given;
        this.points = points;
        this.heights = heights;
        this.tolerances = tolerances;
        this.station = station;
    }

    public SectionData withCorners(int... indices) {
        return new SectionData(
                given, points == null ? null : points.withCorners(indices), heights, tolerances, station);
    }

    public SectionData withTolerances(double[] each) {
        return new SectionData(given, points, heights, each, station);
    }

    public int size() {
        return given[0].length;
    }

    public double[] coordinates(int axis) {
        return given[axis].clone();
    }

    public SectionData asStation(Station place) {
        return new SectionData(given, points, heights, tolerances, place);
    }

    boolean isStation() {
        return station != null;
    }

    double shortfall() {
        return station == null ? 0 : station.shortfall();
    }

    /** Gives the table of offsets whose stations some sections are, all and in order and with nothing added. */
    static Optional<HalfBreadths> table(List<SectionData> sections) {
        return Optional.ofNullable(sections.get(0).station)
                .map(Station::table)
                .filter(table -> table.size() == sections.size()
                        && IntStream.range(0, table.size())
                                .allMatch(i -> sections.get(i).isPlainRow(table, i)));
    }

    private boolean isPlainRow(HalfBreadths table, int row) {
        return station != null
                && station.table().equals(table)
                && station.index() == row
                && tolerances == null
                && (points == null || points.corners().length == 0);
    }

    Vec[] all() {
        return IntStream.range(0, size()).mapToObj(this::at).toArray(Vec[]::new);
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
