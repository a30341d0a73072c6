package dev.batten.surface;

import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.param.Points;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.surface.internal.loft.SectionData;
import java.util.Arrays;

/**
 * One cross-section: points along an open or closed path in space, a single point, or a line of a height field. It
 * need not be planar. Validated once, immutable and thread-safe.
 */
public final class Section {
    private final SectionData data;

    private Section(SectionData data) {
        this.data = data;
    }

    /**
     * Makes a section with two ends. If all its points coincide, it is a {@link #point}.
     *
     * @param x the first coordinate of each point, in order along the section
     * @param y the second
     * @param z the third
     * @return the section
     * @throws SampleException if the arrays are empty or differ in length, or a number is not finite
     */
    public static Section open(double[] x, double[] y, double[] z) {
        Arguments.nonNull(x, "x");
        Arguments.nonNull(y, "y");
        Arguments.nonNull(z, "z");
        double[][] given = {x.clone(), y.clone(), z.clone()};
        return new Section(new SectionData(given, coincide(given) ? null : Points.open(given), false));
    }

    /**
     * Makes a loop, with or without its first point repeated. If all its points coincide, it is a {@link #point}.
     *
     * @param x the first coordinate of each point, in order round the section
     * @param y the second
     * @param z the third
     * @return the section
     * @throws SampleException as {@link #open} does, and if there are just two different points
     */
    public static Section closed(double[] x, double[] y, double[] z) {
        Arguments.nonNull(x, "x");
        Arguments.nonNull(y, "y");
        Arguments.nonNull(z, "z");
        double[][] given = {x.clone(), y.clone(), z.clone()};
        return new Section(new SectionData(given, coincide(given) ? null : Points.closed(given), false));
    }

    /**
     * Makes a section collapsed to a point, such as a nose. It goes with open and with closed sections.
     *
     * @param x the first coordinate
     * @param y the second
     * @param z the third
     * @return the section
     * @throws SampleException if a number is not finite
     */
    public static Section point(double x, double y, double z) {
        return open(new double[] {x}, new double[] {y}, new double[] {z});
    }

    /**
     * Makes one line of a height field f(w, u), whose surface is (w, u, f). All lines span the same range of u.
     *
     * @param w where the line lies
     * @param u the places along it, rising strictly
     * @param f the heights there
     * @return the section
     * @throws SampleException if the numbers are not finite or not as described
     */
    public static Section heights(double w, double[] u, double[] f) {
        Arguments.noNaN(u, "u", SampleException::new);
        Arguments.noNaN(f, "f", SampleException::new);
        Samples samples = Samples.of(u, f);
        if (!Double.isFinite(w)) {
            throw new SampleException(
                    Message.of("not-finite", "the line lies at w = %s", w).remedy("give a finite number"));
        }
        double[] x = new double[u.length];
        Arrays.fill(x, w);
        return new Section(new SectionData(new double[][] {x, samples.x(), samples.y()}, null, true));
    }

    private static boolean coincide(double[][] given) {
        return Arrays.stream(given)
                .allMatch(axis -> axis.length > 0
                        && axis.length == given[0].length
                        && Double.isFinite(axis[0])
                        && Arrays.stream(axis).allMatch(v -> Math.abs(v - axis[0]) <= 4 * Math.ulp(axis[0])));
    }

    /**
     * Marks more corners. Those that match from section to section become one crease. An open end is never a corner.
     *
     * @param indices the points, counted from 0 as given
     * @return the changed section
     * @throws IllegalArgumentException if there is no such point, or this is a line of a height field
     */
    public Section withCorners(int... indices) {
        Arguments.nonNull(indices, "indices");
        if (data.isHeights() && indices.length > 0) {
            throw Message.of("invalid-setting", "a line of a height field takes no corners")
                    .remedy("give it as an open section")
                    .option("corners")
                    .refusal();
        }
        for (int index : indices) {
            if (index < 0 || index >= size()) {
                throw Message.of("invalid-setting", "there is no point %s", index)
                        .remedy("give an index from 0 to %s", size() - 1)
                        .option("corners")
                        .refusal();
            }
        }
        return new Section(data.withCorners(indices));
    }

    /**
     * Sets how far the surface may pass from each point, in place of the loft's tolerance. The method {@code tension}
     * passes through every point, and so meets any.
     *
     * @param distances one for all points, or one for each as given; finite, from 0 up
     * @return the changed section
     * @throws SampleException if they are not as described
     */
    public Section withTolerances(double... distances) {
        Arguments.nonNull(distances, "distances");
        if (distances.length != 1 && distances.length != size()) {
            throw new SampleException(
                    Message.of("unequal-lengths", "there are %s tolerances for %s points", distances.length, size())
                            .remedy("give one, or one for each")
                            .option("tolerance"));
        }
        double[] all = new double[size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = distances[i % distances.length];
            if (!(all[i] >= 0 && Double.isFinite(all[i]))) {
                throw new SampleException(
                        Message.of("invalid-setting", "%s has the tolerance %s", Term.points(i), all[i])
                                .remedy("give a finite distance from 0 up")
                                .option("tolerance"));
            }
        }
        return new Section(data.withTolerances(all));
    }

    /**
     * Counts the points as given.
     *
     * @return one or more
     */
    public int size() {
        return data.size();
    }

    /**
     * Gives one coordinate of every point as given.
     *
     * @param axis 0 for x, 1 for y, 2 for z
     * @return a copy
     */
    public double[] coordinates(int axis) {
        return data.coordinates(axis);
    }

    Section asStation(SectionData.Station place) {
        return new Section(data.asStation(place));
    }

    double[] at(int index) {
        return data.at(index).toArray(3);
    }

    SectionData data() {
        return data;
    }

    @Override
    public String toString() {
        return "section of %s points".formatted(size());
    }
}
