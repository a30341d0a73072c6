package dev.batten.app.command.lookup;

import com.google.common.primitives.Doubles;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.BadData;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.axis.Ruler;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.Lattice;
import dev.batten.recipe.Trace;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lines of a table of two inputs that each have their own places, as curves measured one by one do. */
final class RaggedLines {
    /** Readings that fill more of their grid than this are a grid with holes. */
    private static final double FULLEST = 0.75;

    /** The common grid has at most so many places, unless one line alone has more. */
    private static final int MOST_PLACES = 1000;

    /** Places closer than this share of the span are one, since rounding would decide the slope between them. */
    private static final double CLOSEST = 1e-6;

    private final Readings readings;

    /** The input that is constant on a line. */
    private final int across;

    private final double[] stations;

    /** Each line's readings, in the order of their places. */
    private final List<int[]> lines;

    private RaggedLines(Readings readings, int across, Clusters stations) {
        this.readings = readings;
        this.across = across;
        this.stations = stations.nodes();
        double[] along = readings.points()[1 - across];
        lines = IntStream.range(0, readings.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> along[i]))
                .collect(Collectors.groupingBy(
                        i -> stations.indexOf(readings.points()[across][i]), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(line -> line.stream().mapToInt(i -> i).toArray())
                .toList();
    }

    /** Resamples readings onto a common grid, with a note, if they are such lines. */
    static Optional<Gridded> resample(Readings readings, LogAxes logs, List<Clusters> axes) {
        if (axes.size() != 2
                || readings.size() > FULLEST * axes.get(0).size() * axes.get(1).size()) {
            return Optional.empty();
        }
        int across = axes.get(0).size() <= axes.get(1).size() ? 0 : 1;
        Clusters stations = axes.get(across);
        if (IntStream.range(0, stations.size()).anyMatch(i -> stations.count(i) < 2)) {
            return Optional.empty();
        }
        RaggedLines lines = new RaggedLines(readings, across, stations);
        return lines.mostlyDiffer() ? Optional.of(lines.resample(logs)) : Optional.empty();
    }

    private double[] places(int[] line) {
        return pick(readings.points()[1 - across], line);
    }

    private static double[] pick(double[] column, int[] line) {
        return Arrays.stream(line).mapToDouble(i -> column[i]).toArray();
    }

    /** Tells whether no set of places is that of more than half the lines. */
    private boolean mostlyDiffer() {
        return lines.stream()
                .collect(Collectors.groupingBy(line -> Doubles.asList(places(line)), Collectors.counting()))
                .values()
                .stream()
                .allMatch(count -> 2 * count <= lines.size());
    }

    private Gridded resample(LogAxes logs) {
        double[] along = readings.points()[1 - across];
        int starts = lines.stream()
                .map(line -> line[0])
                .max(Comparator.comparingDouble(i -> along[i]))
                .orElseThrow();
        int ends = lines.stream()
                .map(line -> line[line.length - 1])
                .min(Comparator.comparingDouble(i -> along[i]))
                .orElseThrow();
        if (along[starts] >= along[ends]) {
            throw new BadData(
                    "%s: the lines have no range of %s in common: one ends at %s (%s) and another starts at %s"
                            + " (%s); leave one out",
                    readings.table().source(),
                    readings.name(1 - across),
                    readings.coordinates(readings.point(ends)),
                    readings.place().apply(ends),
                    readings.coordinates(readings.point(starts)),
                    readings.place().apply(starts));
        }
        double[] inside = Arrays.stream(along)
                .filter(x -> x >= along[starts] && x <= along[ends])
                .toArray();
        double[] common = common(inside, along[starts], along[ends], logs.hasInput(1 - across));
        Lattice lattice =
                Gridded.lattice(readings, logs, across == 0 ? List.of(stations, common) : List.of(common, stations));
        Fitter monotone = Splines.fitter("monotone", Splines.DEFAULT_FAMILY, FitOptions.DEFAULTS);
        double[][] values = new double[readings.values().length][lattice.size()];
        for (int j = 0; j < values.length; j++) {
            for (int i = 0; i < lines.size(); i++) {
                double[] given = pick(readings.values()[j], lines.get(i));
                Trace curve = logs.along(1 - across, j)
                        .fit(monotone, places(lines.get(i)), given)
                        .trace();
                for (int at = 0; at < common.length; at++) {
                    values[j][i * lattice.stride(across) + at * lattice.stride(1 - across)] = curve.value(common[at]);
                }
            }
        }
        String beyond = inside.length < along.length ? "; rows beyond that: " + (along.length - inside.length) : "";
        readings.table()
                .note("each line of one " + readings.name(across)
                        + " has its own values of " + readings.name(1 - across)
                        + ", so all are resampled by the method monotone at " + common.length + " places from "
                        + Decimals.shortest(along[starts]) + " to " + Decimals.shortest(along[ends])
                        + ", where they overlap" + beyond);
        return new Gridded(lattice, values);
    }

    /** Takes every line's places, so that the table meets all its data; of too many, an even choice by rank. */
    private double[] common(double[] inside, double from, double to, boolean log) {
        Ruler axis = log ? new LogRuler(inside) : Ruler.Even.RULER;
        double[] fitted = Arrays.stream(inside).map(axis::fitted).toArray();
        double[] all = Arrays.stream(Clusters.of(fitted, CLOSEST).nodes())
                .map(axis::given)
                .toArray();
        all[0] = from;
        all[all.length - 1] = to;
        int longest = lines.stream().mapToInt(line -> line.length).max().orElseThrow();
        int most = Math.min(Math.max(MOST_PLACES, longest), Lattice.mostNodes(2) / lines.size());
        int count = Math.min(all.length, most);
        return IntStream.range(0, count)
                .mapToDouble(i -> all[(int) ((all.length - 1L) * i / (count - 1))])
                .toArray();
    }
}
