package dev.batten.strategy.internal.fairing;

import dev.batten.internal.numeric.Scale;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Samples;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The polygon with the fewest extrema and inflections through a gate at each point, in linear time.
 *
 * <p>The shortest path between fixed ends bends only round gates, so each of its wiggles is forced by gates, or by an
 * end. An end can force only the first extremum and the first run of bends. Those are dropped where the gates let the
 * path run straight on instead.
 */
public final class TautString {
    /** A corner of the polygon, at one of the points. */
    public record Vertex(int point, double y) {}

    private final Samples samples;
    private final double[] low;
    private final double[] high;
    private final double xUnit;
    private final double yUnit;
    private final List<Vertex> path = new ArrayList<>();

    /** Pulls the string through gates, each of which holds its sample. It keeps the arrays. */
    TautString(Samples samples, double[] low, double[] high) {
        this.samples = samples;
        this.low = low;
        this.high = high;
        int n = samples.size() - 1;
        double largest = 0;
        for (int i = 0; i <= n; i++) {
            largest = Math.max(largest, Math.abs(samples.y(i)));
        }
        xUnit = Math.scalb(1.0, -Math.getExponent(Math.max(-samples.x(0), samples.x(n))));
        yUnit = Math.scalb(1.0, -Math.getExponent(largest));
        pull(n);
        dropStraightVertices();
        for (int pass = 0; pass < 4; pass++) {
            if (pass < 2) {
                levelStart();
            } else {
                straightenStart();
                dropHook();
            }
            Collections.reverse(path);
        }
    }

    /** Lists the corners, and both ends. */
    public List<Vertex> vertices() {
        return path;
    }

    /** Gives the polygon's value at every point. */
    public double[] values() {
        double[] values = new double[samples.size()];
        values[0] = path.get(0).y();
        for (int k = 1; k < path.size(); k++) {
            for (int i = path.get(k - 1).point() + 1; i < path.get(k).point(); i++) {
                values[i] = between(path.get(k - 1), path.get(k), i).y();
            }
            values[path.get(k).point()] = path.get(k).y();
        }
        return values;
    }

    /** Counts the peaks and dips. */
    public int extrema() {
        return changes(IntStream.range(1, path.size()).map(this::rise));
    }

    /** Gives the sign of the rise from end to end. */
    public int direction() {
        return Scale.sign(path.get(path.size() - 1).y() - path.get(0).y());
    }

    /** Gives the sign of the first bend, or 0 for a line. */
    public int firstBend() {
        return IntStream.range(1, path.size() - 1)
                .map(this::turn)
                .filter(turn -> turn != 0)
                .findFirst()
                .orElse(0);
    }

    /** Counts the changes of bend. */
    public int inflections() {
        return changes(IntStream.range(1, path.size() - 1).map(this::turn));
    }

    private static int changes(IntStream signs) {
        int[] kept = signs.filter(sign -> sign != 0).toArray();
        return IntStream.range(1, kept.length)
                .map(j -> kept[j] == kept[j - 1] ? 0 : 1)
                .sum();
    }

    /** Gives the vertex at a point on the line through two others, held within its gate. */
    public Vertex between(Vertex from, Vertex to, int point) {
        return new Vertex(point, Scale.clamp(onLine(from, to, point), low[point], high[point]));
    }

    private double onLine(Vertex from, Vertex to, int point) {
        double rise = to.y() * yUnit - from.y() * yUnit;
        return rise == 0
                ? from.y()
                : from.y() + rise * (run(from.point(), point) / run(from.point(), to.point())) / yUnit;
    }

    private double run(int from, int to) {
        return samples.x(to) * xUnit - samples.x(from) * xUnit;
    }

    private double slope(Vertex from, Vertex to) {
        return (to.y() * yUnit - from.y() * yUnit) / run(from.point(), to.point());
    }

    int rise(int vertex) {
        return Scale.sign(path.get(vertex).y() - path.get(vertex - 1).y());
    }

    int turn(int vertex) {
        Vertex at = path.get(vertex);
        return Scale.sign(slope(at, path.get(vertex + 1)) - slope(path.get(vertex - 1), at));
    }

    /** The funnel method: two chains hold the shortest ways from the path's end to the newest gate's top and bottom. */
    private void pull(int n) {
        path.add(new Vertex(0, samples.y(0)));
        Deque<Vertex> upper = new ArrayDeque<>();
        Deque<Vertex> lower = new ArrayDeque<>();
        for (int i = 1; i <= n; i++) {
            extend(new Vertex(i, i < n ? high[i] : samples.y(n)), upper, lower, 1);
            extend(new Vertex(i, i < n ? low[i] : samples.y(n)), lower, upper, -1);
        }
        path.add(new Vertex(n, samples.y(n)));
    }

    private void extend(Vertex next, Deque<Vertex> own, Deque<Vertex> other, int sign) {
        Vertex apex = path.get(path.size() - 1);
        while (!own.isEmpty()) {
            Vertex last = own.removeLast();
            if (sign * slope(own.isEmpty() ? apex : own.getLast(), last) < sign * slope(last, next)) {
                own.addLast(last);
                break;
            }
        }
        while (own.isEmpty()
                && !other.isEmpty()
                && other.getFirst().point() < next.point()
                && sign * slope(apex, next) < sign * slope(apex, other.getFirst())) {
            apex = other.removeFirst();
            path.add(apex);
        }
        own.addLast(next);
    }

    /** Drops the vertices whose bend is only rounding. */
    private void dropStraightVertices() {
        Vertex[] all = path.toArray(Vertex[]::new);
        Chords chords = new Chords(Samples.of(
                Arrays.stream(all)
                        .mapToDouble(vertex -> samples.x(vertex.point()))
                        .toArray(),
                Arrays.stream(all).mapToDouble(Vertex::y).toArray()));
        path.clear();
        for (int k = 0; k < all.length; k++) {
            if (k == 0 || k == all.length - 1 || chords.bend(k - 1, k) != 0) {
                path.add(all[k]);
            }
        }
    }

    /** Starts level with the first extremum, if the gates allow it. */
    private void levelStart() {
        int direction = 0;
        for (int k = 1; k < path.size(); k++) {
            if (rise(k) * direction < 0) {
                Vertex extremum = path.get(k - 1);
                restart(k - 1, new Vertex(path.get(k).point(), extremum.y()), extremum);
                return;
            }
            direction = direction == 0 ? rise(k) : direction;
        }
    }

    /** Starts along the side that holds the first inflection, if the gates allow it. */
    private void straightenStart() {
        for (int k = 2; k + 1 < path.size(); k++) {
            if (turn(k) != turn(1)) {
                restart(k, path.get(k - 1), path.get(k));
                return;
            }
        }
    }

    /** A short first side that the gates do not force is only a hook towards a noisy end point. */
    private void dropHook() {
        if (path.size() > 2) {
            int corner = path.get(1).point();
            if (2 * Math.abs(corner - path.get(0).point())
                    < Math.abs(path.get(2).point() - corner)) {
                restart(2, path.get(1), path.get(2));
            }
        }
    }

    /** Replaces the path before a vertex by a line, unless that misses a gate before the first of its two points. */
    private void restart(int vertex, Vertex from, Vertex to) {
        int start = path.get(0).point();
        int step = start == 0 ? 1 : -1;
        int stop = step * Math.min(step * from.point(), step * to.point());
        for (int i = start; i != stop; i += step) {
            double y = onLine(from, to, i);
            if (!(y >= low[i] && y <= high[i])) {
                return;
            }
        }
        path.subList(1, vertex).clear();
        path.set(0, between(from, to, start));
    }
}
