package dev.batten.surface;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.surface.internal.hull.HalfBreadths;
import dev.batten.surface.internal.loft.SectionData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ship's table of offsets, as half sections from keel to deck: x is the station, y the half-breadth and z the
 * waterline. Immutable and thread-safe.
 *
 * <p>Blanks are skipped, and so is a station with nothing else. A run of zeros below or above the hull is cut to the
 * one next to it, except where a neighbour's bulb or skeg closes onto the centre plane there. A section whose lowest
 * offset is not zero gets a flat bottom. Where the deck steps, sections are still matched below the step.
 *
 * <p>The method {@code net} of a {@link Loft}, given all these sections, goes back to the table itself, and finds
 * the keel and the stem between its lines.
 */
public final class Offsets {
    private final List<Section> sections;
    private final int[] stations;

    private Offsets(List<Section> sections, int[] stations) {
        this.sections = List.copyOf(sections);
        this.stations = stations;
    }

    /**
     * Reads a table.
     *
     * @param stations the x of each station, in order along the hull
     * @param waterlines the z of each waterline, rising or falling strictly
     * @param halfBreadths by station and then by waterline; from 0 up, or NaN for a blank
     * @return the sections
     * @throws SectionException if a station's numbers are not as described; it counts stations, and its point is
     *     the waterline
     * @throws IllegalArgumentException if the waterlines or the number of rows are not
     */
    public static Offsets of(double[] stations, double[] waterlines, double[][] halfBreadths) {
        Arguments.nonNull(stations, "stations");
        Arguments.nonNull(waterlines, "waterlines");
        Arguments.noneNull(halfBreadths, "halfBreadths");
        check(stations, waterlines, halfBreadths);
        double[] z = upward(waterlines, waterlines);
        int[] kept = IntStream.range(0, stations.length)
                .filter(i -> !Arrays.stream(halfBreadths[i]).allMatch(Double::isNaN))
                .toArray();
        double[][] rows = Arrays.stream(kept)
                .mapToObj(i -> upward(halfBreadths[i], waterlines))
                .toArray(double[][]::new);
        HalfBreadths table = new HalfBreadths(
                Arrays.stream(kept).mapToDouble(i -> stations[i]).toArray(),
                z,
                Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new));
        int[] lows = lows(rows);
        double deck = Arrays.stream(rows)
                .mapToInt(row -> edge(row, -1))
                .filter(j -> j >= 0)
                .mapToDouble(j -> z[j])
                .max()
                .orElse(Double.NEGATIVE_INFINITY);
        List<Section> sections = new ArrayList<>();
        for (int i = 0; i < kept.length; i++) {
            int high = isStem(rows[i]) ? z.length : limit(rows, i, -1);
            Section section = section(stations[kept[i]], z, rows[i], lows[i], high);
            double shortfall = Math.max(0, deck - section.at(section.size() - 1)[2]);
            sections.add(section.asStation(new SectionData.Station(table, i, shortfall)));
        }
        return new Offsets(sections, kept);
    }

    private static void check(double[] stations, double[] waterlines, double[][] halfBreadths) {
        if (halfBreadths.length != stations.length) {
            throw Message.of(
                            "unequal-lengths",
                            "there are %s rows of offsets for %s stations",
                            halfBreadths.length,
                            stations.length)
                    .remedy("give one for each")
                    .refusal();
        }
        for (int j = 0; j < waterlines.length; j++) {
            double sense = j == 0 ? 0 : Math.signum(waterlines[j] - waterlines[j - 1]);
            if (!Double.isFinite(waterlines[j])
                    || (j > 0 && (sense == 0 || sense != Math.signum(waterlines[1] - waterlines[0])))) {
                throw Message.of("x-not-rising", "waterline %s is at %s", j, waterlines[j])
                        .remedy("give finite heights in order, each once")
                        .refusal();
            }
        }
        for (int i = 0; i < stations.length; i++) {
            if (!Double.isFinite(stations[i])) {
                throw new SectionException(
                        i,
                        Message.of("not-finite", "its station is %s", stations[i])
                                .remedy("give a finite number"));
            }
            if (halfBreadths[i].length != waterlines.length) {
                throw new SectionException(
                        i,
                        Message.of(
                                        "unequal-lengths",
                                        "it has %s offsets for %s waterlines",
                                        halfBreadths[i].length,
                                        waterlines.length)
                                .remedy("give one for each, blank where there is no hull"));
            }
            for (int j = 0; j < waterlines.length; j++) {
                double y = halfBreadths[i][j];
                if (y < 0 || Double.isInfinite(y)) {
                    throw new SectionException(
                            i,
                            j,
                            Message.of("invalid-section", "the half-breadth is %s", y)
                                    .remedy("give a finite one from 0 up, or a blank"));
                }
            }
        }
    }

    private static double[] upward(double[] values, double[] waterlines) {
        int n = values.length;
        return IntStream.range(0, n)
                .mapToDouble(j -> values[waterlines[0] > waterlines[n - 1] ? n - 1 - j : j])
                .toArray();
    }

    /** Gives the lowest or highest waterline with any breadth, or else one beyond the other end. */
    private static int edge(double[] row, int step) {
        int j = step > 0 ? 0 : row.length - 1;
        while (j >= 0 && j < row.length && !(row[j] > 0)) {
            j += step;
        }
        return j;
    }

    /** Gives the last waterline to keep at the bottom (step 1) or the top (step -1). */
    private static int limit(double[][] rows, int i, int step) {
        int own = edge(rows[i], step);
        int limit = own;
        for (int k = Math.max(i - 1, 0); k <= Math.min(i + 1, rows.length - 1); k++) {
            int other = edge(rows[k], step);
            // A keel that falls by one waterline is a slope; by more, it is the end of a bulb or skeg.
            if (step * (own - other) > 1 && step * (limit - other) > 0) {
                limit = other;
            }
        }
        int next = limit - step;
        while (next >= 0 && next < rows[i].length && Double.isNaN(rows[i][next])) {
            next -= step;
        }
        if (next >= 0 && next < rows[i].length) {
            return next;
        }
        while (Double.isNaN(rows[i][limit])) {
            limit += step;
        }
        return limit;
    }

    private static boolean isStem(double[] row) {
        return edge(row, 1) == row.length;
    }

    /**
     * Gives the lowest waterline of each section. Past a bulb, sections that are mostly centre plane go on reaching
     * down to it, with zeros written over their blanks; or else that plane would be joined to their flare.
     */
    private static int[] lows(double[][] rows) {
        int[] lows = new int[rows.length];
        Arrays.setAll(lows, i -> isStem(rows[i]) ? 0 : limit(rows, i, 1));
        for (int step : new int[] {1, -1}) {
            for (int i = step > 0 ? 1 : rows.length - 2; i >= 0 && i < rows.length; i += step) {
                int low = lows[i - step];
                if (low < lows[i] && isMostlyPlane(rows[i - step], low) && isMostlyPlane(rows[i], low)) {
                    lows[i] = low;
                    Arrays.fill(rows[i], low, edge(rows[i], 1), 0);
                }
            }
        }
        return lows;
    }

    private static boolean isMostlyPlane(double[] row, int low) {
        int keel = edge(row, 1);

        return !isStem(row) && keel - low > 2 * (edge(row, -1) - keel + 1);
    }

    private static Section section(double station, double[] waterlines, double[] row, int low, int high) {
        int[] levels = IntStream.range(0, row.length)
                .filter(j -> j >= low && j <= high && !Double.isNaN(row[j]))
                .toArray();
        // Three points in line keep a bottom flat.
        int bottom = row[levels[0]] > 0 ? 2 : 0;
        double[] x = new double[bottom + levels.length];
        double[] y = new double[x.length];
        double[] z = new double[x.length];
        Arrays.fill(x, station);
        Arrays.setAll(y, j -> j < bottom ? row[levels[0]] * j / bottom : row[levels[j - bottom]]);
        Arrays.setAll(z, j -> waterlines[levels[Math.max(j - bottom, 0)]]);
        return Section.open(x, y, z);
    }

    /**
     * Gives the half sections, to be lofted and then mirrored in y.
     *
     * @return one for each station that is not all blank
     */
    public List<Section> sections() {
        return sections;
    }

    /**
     * Tells which station a section comes from.
     *
     * @param section its index among the {@link #sections}
     * @return the index of the station
     */
    public int station(int section) {
        return stations[section];
    }

    @Override
    public String toString() {
        return "offsets of %s stations".formatted(sections.size());
    }
}
