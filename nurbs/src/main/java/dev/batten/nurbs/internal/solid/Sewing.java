package dev.batten.nurbs.internal.solid;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.param.internal.bspline.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Closes a surface whose sections run along v: adds its image, lays a deck of straight lines across open sections, and
 * fills the holes that are left.
 */
public final class Sewing {
    /** Points this near, as a share of the size, are one. */
    private static final double NEAR = 1e-9;

    /** The mirror plane draws points from so many times further, since a thinner wedge is no solid to a CAD system. */
    private static final double ON_PLANE = 100;

    /** A hole is flat if its rim is this near a plane, as a share of the size. */
    private static final double FLAT = 1e-6;

    /** An area or a volume below this share of its box is none. */
    private static final double NONE = 1e-10;

    private final double size;
    private final double moved;
    private final List<Face> faces = new ArrayList<>();

    /** The sides that no other face runs back along yet, by their control points. */
    private final Map<List<Vec>, Side> free = new LinkedHashMap<>();

    /** A point near the body, and six times the volume within the control nets at unit size, as seen from it. */
    private final Vec origin;

    private double volume;
    private boolean flatEnds = true;

    private Sewing(NurbsSurface surface, int mirror) {
        Patch given = Patch.of(surface);
        origin = given.net()[0][0];
        size = given.points().mapToDouble(origin::distance).max().orElseThrow();
        double near = NEAR * size + 64 * Math.ulp(origin.norm());
        Patch whole = Seams.welded(mirror < 0 ? given : Seams.flattened(given, mirror, ON_PLANE * near), near);
        List<Vec> before = given.points().toList();
        List<Vec> after = whole.points().toList();
        double most = IntStream.range(0, before.size())
                .mapToDouble(k -> before.get(k).distance(after.get(k)))
                .reduce(0, Math::max);
        moved = most > near ? most : 0;
        for (List<Patch> strip : Seams.strips(whole, mirror)) {
            for (Patch patch : strip) {
                if (mirror < 0 || patch.points().anyMatch(p -> p.get(mirror) != 0)) {
                    add(patch);
                    if (mirror >= 0) {
                        add(Patch.of(patch.surface().mirrored(mirror)));
                    }
                }
            }
            Side first = strip.get(0).sides().get(0);
            Side last = strip.get(strip.size() - 1).sides().get(2);
            if (mirror < 0) {
                bridge(first, last.points());
            } else {
                for (Side side : List.of(first, last)) {
                    bridge(
                            side,
                            side.reversed().points().stream()
                                    .map(p -> p.with(mirror, 0 - p.get(mirror)))
                                    .toList());
                }
            }
        }
        while (!free.isEmpty()) {
            fill(hole());
        }
    }

    /**
     * Closes a surface, with its faces outward.
     *
     * @param mirror the coordinate that changes sign in the image, or -1 for no image
     * @throws IllegalArgumentException if it bounds no solid
     */
    public static Sewing of(NurbsSurface surface, int mirror) {
        Sewing sewn = new Sewing(surface, mirror);
        require(Math.abs(sewn.volume) > NONE, "it encloses nothing");
        return sewn.volume > 0 ? sewn : new Sewing(surface.reversed(), mirror);
    }

    private static void require(boolean holds, String fault) {
        Require.that(holds, Message.of("not-a-solid", "the surface bounds no solid, since %s", fault));
    }

    /** Lays straight lines from a side, run backwards, to other points. */
    private void bridge(Side side, List<Vec> to) {
        if (!side.reversed().points().equals(to) && (free.containsKey(side.points()) || side.isPoint())) {
            add(Patch.ruled(side.reversed(), to));
        }
    }

    private void add(Patch patch) {
        List<Side> all = patch.sides();
        if (patch.isLine() || patch.transposed().isLine()) {
            return;
        }
        Vec[][] net = patch.net();
        for (int i = 1; i < net.length; i++) {
            for (int j = 1; j < net[i].length; j++) {
                addVolume(net[i - 1][j - 1], net[i][j - 1], net[i][j], net[i - 1][j]);
            }
        }
        add(new Face.Curved(
                patch.surface(), all.stream().filter(side -> !side.isPoint()).toList()));
    }

    private void addVolume(Vec... polygon) {
        Vec[] arms = Arrays.stream(polygon).map(p -> p.minus(origin).over(size)).toArray(Vec[]::new);
        volume += Vec.area(arms).dot(Vec.mean(arms));
    }

    private void add(Face face) {
        faces.add(face);
        for (Side side : face.sides()) {
            if (free.remove(side.reversed().points()) == null) {
                require(free.put(side.points(), side) == null, "more than two faces meet at an edge");
            }
        }
    }

    /** Follows free sides backwards until the path meets itself, and gives that loop. */
    private List<Side> hole() {
        List<Side> path =
                new ArrayList<>(List.of(free.values().iterator().next().reversed()));
        while (true) {
            Vec reached = path.get(path.size() - 1).end();
            for (int k = 0; k < path.size(); k++) {
                if (path.get(k).start().equals(reached)) {
                    return List.copyOf(path.subList(k, path.size()));
                }
            }
            Optional<Side> next = free.values().stream()
                    .filter(side -> side.end().equals(reached))
                    .findFirst();
            require(next.isPresent(), "its rim has a gap");
            path.add(next.orElseThrow().reversed());
        }
    }

    /** Fills a hole with a plane, or if it is not flat with straight lines to its centre. */
    private void fill(List<Side> rim) {
        Vec[] points = rim.stream().flatMap(side -> side.points().stream()).toArray(Vec[]::new);
        double reach =
                Arrays.stream(points).mapToDouble(points[0]::distance).max().orElseThrow();
        Vec[] arms =
                Arrays.stream(points).map(p -> p.minus(points[0]).over(reach)).toArray(Vec[]::new);
        require(Vec.area(arms).norm() > NONE, "an end has no area, and is neither a point nor in a mirror plane");
        Vec normal = Vec.area(arms).unit();
        if (Arrays.stream(arms).allMatch(arm -> Math.abs(arm.dot(normal)) * reach <= FLAT * size)) {
            addVolume(points);
            add(new Face.Flat(normal, rim));
            return;
        }
        flatEnds = false;
        Vec centre = Vec.ZERO;
        for (int k = 2; k < arms.length; k++) {
            double share =
                    arms[k - 1].cross(arms[k]).dot(normal) / Vec.area(arms).norm();
            centre = centre.plus(arms[k - 1].plus(arms[k]).times(share / 3));
        }
        Vec apex = points[0].plus(centre.times(reach));
        for (int k = 1; k < arms.length; k++) {
            require(
                    Vec.area(centre, arms[k - 1], arms[k]).dot(normal) > -FLAT,
                    "an end is not flat, and cannot all be seen from its centre");
        }
        rim.forEach(
                side -> add(Patch.ruled(side, Collections.nCopies(side.points().size(), apex))));
    }

    /** Gives the most that a control point was moved; 0 if by next to nothing. */
    public double moved() {
        return moved;
    }

    /** Tells whether every hole was filled with a plane. */
    public boolean hasFlatEnds() {
        return flatEnds;
    }

    /** Gives the faces of each closed shell. There are two if a body and its image are apart. */
    public List<List<Face>> shells() {
        List<List<Face>> shells = new ArrayList<>();
        Map<List<Vec>, Integer> owners = new HashMap<>();
        IntStream.range(0, faces.size())
                .forEach(k -> faces.get(k).sides().forEach(side -> owners.put(side.points(), k)));
        BitSet seen = new BitSet();
        for (int start = 0; start < faces.size(); start = seen.nextClearBit(start)) {
            List<Face> shell = new ArrayList<>(List.of(faces.get(start)));
            seen.set(start);
            for (int k = 0; k < shell.size(); k++) {
                for (Side side : shell.get(k).sides()) {
                    int neighbour = owners.getOrDefault(side.reversed().points(), start);
                    if (!seen.get(neighbour)) {
                        seen.set(neighbour);
                        shell.add(faces.get(neighbour));
                    }
                }
            }
            shells.add(List.copyOf(shell));
        }
        return List.copyOf(shells);
    }
}
