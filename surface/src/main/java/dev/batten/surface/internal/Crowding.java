package dev.batten.surface.internal;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Span;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Grid lines that crowd where the surface bends across them. A chord of length s across a turn a sags by about a s / 8,
 * so equal shares of the sum of sqrt(a s) give equal sags. Each curve that crosses the lines counts at its own size.
 */
public final class Crowding {
    private static final int STEPS = 2048;
    private static final int CURVES = 48;

    /** This share of the lines stays even, since a straight section may still twist. */
    private static final double EVEN = 0.25;

    /** The measure is summed from a turn and a length at unit size; below this, it is rounding. */
    private static final double STRAIGHT = 1e-3;

    private static final double NOTICEABLE = 1e-3;
    private static final double WORTHWHILE = 4;

    private final Function<double[], Vec[][]> curves;
    private final double[] marks;
    private final double[] places;
    private final double[] measure;

    /** Prepares lines of constant u, with one on every crease. */
    public static Crowding inU(Skin skin) {
        double[] stations = skin.stations();
        int count = Math.min(stations.length, CURVES);
        double[] w = IntStream.range(0, count)
                .mapToDouble(i -> stations[(int) ((long) i * (stations.length - 1) / (count - 1))])
                .toArray();
        return new Crowding(skin.domain(), skin.creases(), skin.creases(), u -> skin.points(w, u));
    }

    /** Tells whether so many even lines of constant u miss a section noticeably, and by much more than crowded ones. */
    public static boolean cutsNose(Skin skin, int count) {
        Crowding crowding = inU(skin);
        double sag = crowding.sag(Lines.through(skin.domain(), skin.creases(), count));
        return sag > NOTICEABLE && sag > WORTHWHILE * crowding.sag(crowding.lines(count));
    }

    /** Prepares lines of constant w, with one on each of some marks. */
    public static Crowding inW(Skin skin, Span domain, double[] marks) {
        double[] u = Lines.even(skin.domain(), CURVES);
        return new Crowding(domain, marks, new double[0], w -> {
            Vec[][] rows = skin.points(w, u);
            return IntStream.range(0, u.length)
                    .mapToObj(j -> Arrays.stream(rows).map(row -> row[j]).toArray(Vec[]::new))
                    .toArray(Vec[][]::new);
        });
    }

    /** Takes a way to evaluate some curves that cross the lines. A line on a crease leaves no sag there. */
    private Crowding(Span domain, double[] marks, double[] creases, Function<double[], Vec[][]> curves) {
        this.curves = curves;
        this.marks = marks;
        places = Lines.through(domain, marks, STEPS + 1);
        double[] weights = new double[places.length];
        for (Vec[] section : curves.apply(places)) {
            double size = Box.of(section).clearSize();
            for (int j = 1; j < places.length - 1 && size > 0; j++) {
                Vec before = section[j].minus(section[j - 1]).over(size);
                Vec after = section[j + 1].minus(section[j]).over(size);
                if (Arrays.binarySearch(creases, places[j]) < 0) {
                    weights[j] = Math.max(weights[j], Math.sqrt(before.angle(after) * (before.norm() + after.norm())));
                }
            }
        }
        double even = Math.max(EVEN / (1 - EVEN) * Arrays.stream(weights).sum(), STRAIGHT);
        double width = places[places.length - 1] - places[0];
        measure = new double[places.length];
        for (int j = 1; j < places.length; j++) {
            measure[j] =
                    measure[j - 1] + (weights[j - 1] + weights[j]) / 2 + even * ((places[j] - places[j - 1]) / width);
        }
    }

    /** Places the lines, with one on every mark. */
    public double[] lines(int count) {
        double[] shares = Arrays.stream(marks)
                .map(u -> measure[Arrays.binarySearch(places, u)])
                .toArray();
        return Arrays.stream(Lines.through(new Span(0, measure[measure.length - 1]), shares, count))
                .map(this::place)
                .toArray();
    }

    private double place(double share) {
        int found = Arrays.binarySearch(measure, share);
        if (found >= 0) {
            return places[found];
        }
        int j = -found - 2;
        return KnotVector.mix(places[j], places[j + 1], (share - measure[j]) / (measure[j + 1] - measure[j]));
    }

    /** Gives the most that a curve leaves the chords between some lines, as a share of its size. */
    private double sag(double[] lines) {
        double most = 0;
        for (Vec[] section : curves.apply(Lines.subdivided(lines, 4))) {
            double size = Box.of(section).clearSize();
            for (int j = 0; j < section.length - 1 && size > 0; j++) {
                most = Math.max(
                        most, Distances.toSegment(section[j], section[j / 4 * 4], section[j / 4 * 4 + 4]) / size);
            }
        }
        return most;
    }
}
