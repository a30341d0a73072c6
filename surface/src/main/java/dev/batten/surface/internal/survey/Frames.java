package dev.batten.surface.internal.survey;

import dev.batten.internal.numeric.Vec;
import dev.batten.surface.internal.Box;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A frame for each section, in which the body is straight. Each turns into the next by the least rotation between
 * their normals, and the step between their centres is unrolled from the circular arc that fits that rotation.
 */
public final class Frames {
    /** Sections are parallel if none leaves its plane by more than this share of the largest one's size. */
    private static final double PARALLEL = 2e-3;

    /** At unit size, a section that encloses less than this has no normal of its own. */
    private static final double LEAST_AREA = 1e-3;

    /** Nor has one whose normal is this near to square with the way on, since then the sign is anyone's guess. */
    private static final double LEAST_COSINE = 0.2;

    private final Vec[] centres;
    private final Vec[][] axes;
    private final Vec[] turns;
    private final Vec[] straight;
    private final int normalAxis;

    /** Starts every section in one frame: the least turn of the coordinate axes that puts one of them on a normal. */
    private Frames(int count, Vec normal, Vec origin) {
        normalAxis = IntStream.range(0, 3)
                .reduce((a, b) -> Math.abs(normal.get(b)) > Math.abs(normal.get(a)) ? b : a)
                .orElseThrow();
        Vec turn = turn(Vec.axes()[normalAxis].times(Math.signum(normal.get(normalAxis))), normal);
        centres = filled(count, origin);
        turns = filled(count, Vec.ZERO);
        straight = filled(count, Vec.ZERO);
        axes = new Vec[count][];
        Arrays.fill(axes, rotated(Vec.axes(), turn));
    }

    private static Vec[] filled(int count, Vec value) {
        Vec[] all = new Vec[count];
        Arrays.fill(all, value);
        return all;
    }

    /** Leaves some sections as they are, with x for their normal. */
    public static Frames upright(int count) {
        return new Frames(count, Vec.axes()[0], Vec.ZERO);
    }

    /** Takes matching points of each section. Parallel sections all get one frame. */
    public static Frames of(Vec[][] sections) {
        Optional<Vec> common = commonNormal(sections);
        if (common.isPresent()) {
            return new Frames(sections.length, common.get(), Vec.ZERO);
        }
        Vec[] centres = Arrays.stream(sections).map(Vec::mean).toArray(Vec[]::new);
        Vec[] normals = normals(sections, centres);
        if (normals.length == 0) {
            return upright(sections.length);
        }
        Frames frames = new Frames(sections.length, normals[0], centres[0]);
        for (int i = 1; i < sections.length; i++) {
            frames.advance(i, turn(normals[i - 1], normals[i]), centres[i]);
        }
        return frames;
    }

    private void advance(int i, Vec turn, Vec centre) {
        Vec step = centre.minus(centres[i - 1]);
        double half = turn.norm() / 2;
        if (half > 0) {
            Vec along = turn.unit().times(step.dot(turn.unit()));
            step = along.plus(step.minus(along).times(half / Math.sin(half)));
        }
        centres[i] = centre;
        straight[i] = straight[i - 1].plus(within(rotated(axes[i - 1], turn.times(0.5)), step));
        axes[i] = rotated(axes[i - 1], turn);
        turns[i] = turns[i - 1].plus(turn);
    }

    /** Finds the normal that all sections share, if they lie in parallel planes. */
    public static Optional<Vec> commonNormal(Vec[][] sections) {
        Vec[] largest = Arrays.stream(sections)
                .max(Comparator.comparingDouble(section -> Box.of(section).size()))
                .orElseThrow();
        double size = Box.of(largest).size();
        Vec length = longest(Arrays.stream(largest).map(point -> point.minus(largest[0])))
                .unit();
        Vec plane = longest(Arrays.stream(sections)
                .flatMap(section -> Arrays.stream(section).map(point -> length.cross(point.minus(section[0])))));
        // Straight sections lie in many planes, of which the best is the one that faces the way on.
        Vec way = sections[sections.length - 1][0].minus(sections[0][0]);
        Vec facing = way.minus(length.times(way.dot(length)));
        return Stream.concat(
                        Arrays.stream(Vec.axes()).sorted(Comparator.comparingDouble(a -> -Math.abs(a.dot(way)))),
                        Stream.of(facing.unit(), plane.unit()).filter(normal -> normal.norm() > 0))
                .filter(normal -> Arrays.stream(sections)
                        .allMatch(section -> Arrays.stream(section)
                                .allMatch(point -> Math.abs(normal.dot(point.minus(section[0]))) <= PARALLEL * size)))
                .findFirst();
    }

    private static Vec longest(Stream<Vec> vectors) {
        return vectors.max(Comparator.comparingDouble(Vec::norm)).orElseThrow();
    }

    /** Gives the unit normal of the area that a section encloses, or zero if that is next to none. */
    static Vec normal(Vec[] section) {
        double size = Box.of(section).clearSize();
        Vec area = Vec.area(Arrays.stream(section)
                .map(point -> point.minus(section[0]).over(size))
                .toArray(Vec[]::new));
        return area.norm() > LEAST_AREA ? area.unit() : Vec.ZERO;
    }

    /** Gives each section's normal, pointing onward, or that of the nearest section with one. Empty if none has. */
    private static Vec[] normals(Vec[][] sections, Vec[] centres) {
        int n = sections.length;
        TreeMap<Integer, Vec> known = new TreeMap<>();
        for (int i = 0; i < n; i++) {
            Vec onward = centres[Math.min(i + 1, n - 1)]
                    .minus(centres[i])
                    .unit()
                    .plus(centres[i].minus(centres[Math.max(i - 1, 0)]).unit());
            Vec normal = normal(sections[i]);
            double cosine = normal.dot(onward.unit());
            if (Math.abs(cosine) > LEAST_COSINE) {
                known.put(i, normal.times(Math.signum(cosine)));
            }
        }
        return IntStream.range(0, known.isEmpty() ? 0 : n)
                .mapToObj(i -> Stream.of(known.floorEntry(i), known.ceilingEntry(i))
                        .filter(Objects::nonNull)
                        .min(Comparator.comparingInt(entry -> Math.abs(entry.getKey() - i)))
                        .orElseThrow()
                        .getValue())
                .toArray(Vec[]::new);
    }

    /** Gives the rotation vector of the least turn from one direction to another. */
    private static Vec turn(Vec from, Vec to) {
        return from.cross(to).unit().times(from.angle(to));
    }

    /** Turns vectors by Rodrigues' formula. */
    private static Vec[] rotated(Vec[] vectors, Vec turn) {
        Vec axis = turn.unit();
        double angle = turn.norm();
        return Arrays.stream(vectors)
                .map(v -> v.plus(axis.cross(v).times(Math.sin(angle)))
                        .plus(axis.cross(axis.cross(v)).times(1 - Math.cos(angle))))
                .toArray(Vec[]::new);
    }

    private static Vec within(Vec[] frame, Vec vector) {
        return new Vec(frame[0].dot(vector), frame[1].dot(vector), frame[2].dot(vector));
    }

    /** Gives the straightened coordinate that runs along the body. */
    public int normalAxis() {
        return normalAxis;
    }

    /** Gives, for each section, the sum of the rotation vectors before it. */
    public Vec[] turns() {
        return turns.clone();
    }

    /** Gives the straightened centres. */
    public Vec[] spine() {
        return straight.clone();
    }

    /** Gives a point of a section as seen from its centre. */
    public Vec arm(int section, Vec point) {
        return point.minus(centres[section]);
    }

    /** Gives the place of a section's point on the straight body. */
    public Vec straightened(int section, Vec point) {
        return straight[section].plus(toFrame(section, arm(section, point)));
    }

    /** Turns a vector from space into a section's frame. */
    public Vec toFrame(int section, Vec vector) {
        return within(axes[section], vector);
    }

    /** Turns a vector from a section's frame into space. */
    public Vec toSpace(int section, Vec vector) {
        Vec[] frame = axes[section];
        return frame[0].times(vector.x()).plus(frame[1].times(vector.y())).plus(frame[2].times(vector.z()));
    }
}
