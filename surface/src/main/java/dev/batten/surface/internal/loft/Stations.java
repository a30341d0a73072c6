package dev.batten.surface.internal.loft;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.spline.SampleException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Chooses the w of each section, and refuses sections that are out of order. */
final class Stations {
    /** The steps of u at which sections are compared. */
    private static final int STEPS = 32;

    /** Sections are parallel planes if they are this near to it, as a share of the body's size. */
    private static final double FLAT = 1e-9;

    /** For the body's own axes this is near enough, so that coordinates may have been rounded. */
    private static final double NEARLY_FLAT = 1e-3;

    /** A body that turns by more than the angle with this cosine, 135 degrees, has doubled back. */
    private static final double DOUBLED_BACK = -Math.sqrt(0.5);

    private final List<Outline> outlines;
    private final double size;

    /** Matching points, by section and then by u. */
    private final Vec[][] net;

    /** Takes the sections in order; for a ring, with the first again at the end. */
    Stations(List<Outline> outlines, double size) {
        this.outlines = outlines;
        this.size = size;
        net = outlines.stream()
                .map(o -> IntStream.rangeClosed(0, STEPS)
                        .mapToObj(l -> o.at((double) l / STEPS))
                        .toArray(Vec[]::new))
                .toArray(Vec[][]::new);
    }

    /** Gives the stations of parallel planes, rising; otherwise chord length. */
    double[] automatic() {
        Optional<double[]> planes = planeNormal().flatMap(this::along);
        if (planes.isPresent()) {
            return rising(planes.get());
        }
        double[] w = byLength();
        for (int i = 1; i + 1 < net.length; i++) {
            double onward = 0;
            double all = 0;
            for (int l = 0; l <= STEPS; l++) {
                onward += step(i - 1, l).dot(step(i, l));
                all += step(i - 1, l).norm() * step(i, l).norm();
            }
            if (onward < DOUBLED_BACK * all) {
                throw disorder(i + 1, "it lies back towards the sections before it");
            }
        }
        return w;
    }

    /** Finds the plane of the broadest section, and prefers an axis to a normal that is one but for rounding. */
    private Optional<Vec> planeNormal() {
        Optional<Vec> broadest = outlines.stream()
                .flatMap(o -> {
                    Vec[] arms = IntStream.range(0, o.size())
                            .mapToObj(j -> o.point(j).minus(o.point(0)).over(size))
                            .toArray(Vec[]::new);
                    Vec longest = Arrays.stream(arms)
                            .max(Comparator.comparingDouble(Vec::norm))
                            .orElseThrow();
                    return Arrays.stream(arms).map(arm -> longest.cross(arm));
                })
                .max(Comparator.comparingDouble(Vec::norm))
                .filter(area -> area.norm() > FLAT)
                .map(Vec::unit);
        for (Vec normal : Vec.axes()) {
            // Straight sections lie in many planes, so an axis counts for them only if they advance along it.
            if (along(normal)
                    .filter(w -> broadest.isPresent() || firstOutOfOrder(w) < 0)
                    .isPresent()) {
                return Optional.of(normal);
            }
        }
        return broadest;
    }

    /**
     * Gives the body's own axes: the coordinate axes, unless the sections lie in parallel planes that are oblique to
     * them. Then they are turned by the least angle that makes one of them the planes' normal.
     */
    Vec[] axes() {
        Vec[] axes = Vec.axes();
        Vec nearest = Arrays.stream(axes)
                .min(Comparator.comparingDouble(this::thickness))
                .orElseThrow();
        return planeNormal()
                .filter(normal -> thickness(normal) < Math.min(NEARLY_FLAT, thickness(nearest) / 10))
                .map(normal -> turned(axes, normal))
                .orElse(axes);
    }

    private static Vec[] turned(Vec[] axes, Vec normal) {
        Vec from = Arrays.stream(axes)
                .max(Comparator.comparingDouble(axis -> Math.abs(axis.dot(normal))))
                .orElseThrow();
        // The reflection that takes the axis to the far side of the normal turns the other two as the rotation does.
        Vec mirror = from.plus(normal.times(Math.signum(from.dot(normal)))).unit();
        return Arrays.stream(axes)
                .map(axis -> axis.plus(mirror.times(-2 * axis.dot(mirror))))
                .toArray(Vec[]::new);
    }

    /** Gives how far any section reaches along a direction from its first point, as a share of the body's size. */
    private double thickness(Vec normal) {
        double reach = 0;
        for (Outline o : outlines) {
            for (int j = 1; j < o.size(); j++) {
                reach = Math.max(reach, Math.abs(normal.dot(o.point(j).minus(o.point(0)))));
            }
        }
        return reach / size;
    }

    /** Gives each section's place along a normal, if each has just one and they are not all the same. */
    private Optional<double[]> along(Vec normal) {
        if (thickness(normal) > FLAT) {
            return Optional.empty();
        }
        double[] w = outlines.stream().mapToDouble(o -> normal.dot(o.point(0))).toArray();
        return Arrays.stream(w).anyMatch(v -> Math.abs(v - w[0]) > FLAT * size) ? Optional.of(w) : Optional.empty();
    }

    /** Tells which way most steps go. */
    private static int sense(double[] w) {
        double votes = IntStream.range(1, w.length)
                .mapToDouble(i -> Math.signum(w[i] - w[i - 1]))
                .sum();
        return votes < 0 || (votes == 0 && w[1] < w[0]) ? -1 : 1;
    }

    private int firstOutOfOrder(double[] w) {
        int sense = sense(w);
        return IntStream.range(1, w.length)
                .filter(i -> sense * (w[i] - w[i - 1]) <= FLAT * size)
                .findFirst()
                .orElse(-1);
    }

    private double[] rising(double[] w) {
        int i = firstOutOfOrder(w);
        if (i >= 0) {
            throw disorder(i, "its station %s is out of order after %s".formatted(w[i], w[i - 1]));
        }
        int sense = sense(w);
        return Arrays.stream(w).map(v -> sense * v + 0.0).toArray();
    }

    /** Gives the step from a section to the next, as a share of the body's size. */
    private Vec step(int i, int l) {
        return net[i + 1][l].minus(net[i][l]).over(size);
    }

    /** Sums the mean distances between matching points. */
    double[] byLength() {
        double[] w = new double[net.length];
        for (int i = 1; i < w.length; i++) {
            double mean = 0;
            for (int l = 0; l <= STEPS; l++) {
                mean += step(i - 1, l).norm() / (STEPS + 1);
            }
            if (mean <= FLAT) {
                throw new SectionFault(
                        outlines.get(i).index,
                        Message.of("unusable-step", "it repeats the section before it")
                                .remedy("leave one out"));
            }
            w[i] = w[i - 1] + mean * size;
        }
        return w;
    }

    /**
     * Parametrizes each chain of matching points, scales its knots to its length, and takes their mean: Algorithm 2
     * of Kvasov, "Shape-Preserving Parametrization for Spline Interpolation".
     */
    double[] averaged(Parametrization rule) {
        double[] w = new double[byLength().length];
        for (int l = 0; l <= STEPS; l++) {
            double[][] axes = new double[3][net.length];
            double length = 0;
            for (int i = 0; i < net.length; i++) {
                for (int axis = 0; axis < 3; axis++) {
                    axes[axis][i] = net[i][l].get(axis);
                }
                length += i == 0 ? 0 : step(i - 1, l).norm();
            }
            if (length > FLAT) {
                try {
                    Points chain = Points.open(axes);
                    double[] knots = rule.knots(chain);
                    for (int i = 0; i < w.length; i++) {
                        w[i] += knots[chain.indexOf(i)] * (length / (STEPS + 1)) * size;
                    }
                } catch (SampleException e) {
                    throw new SectionFault(
                            e.indices().isEmpty() ? 0 : outlines.get(e.indices().get(0)).index, e);
                }
            }
        }
        return w;
    }

    /** Tells whether S_w x S_u points, on the whole, towards the centres of the sections. */
    boolean facesInward() {
        double outward = 0;
        double area = 0;
        for (int i = 0; i + 1 < net.length; i++) {
            for (int k = i; k <= i + 1; k++) {
                Vec centre = Vec.mean(net[k]);
                for (int l = 0; l < STEPS; l++) {
                    Vec side = net[k][l + 1].minus(net[k][l]).over(size);
                    Vec normal = step(i, l).plus(step(i, l + 1)).cross(side);
                    outward += normal.dot(net[k][l].minus(centre).over(size));
                    area += normal.norm();
                }
            }
        }
        return outward < -FLAT * area;
    }

    private static SectionFault disorder(int section, String fault) {
        return new SectionFault(
                section,
                Message.of("sections-out-of-order", "%s", fault)
                        .remedy("list the sections in order along the body, or space w by chord length if it is meant")
                        .option("spacing"));
    }
}
