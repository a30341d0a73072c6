package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.param.internal.bspline.KnotVector;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.net.Carry.Terminal;
import dev.batten.surface.internal.net.CommonKnots.Target;
import dev.batten.surface.internal.survey.Frames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The {@code net} loft. The sections are put on common knots and straightened; each control point is carried
 * monotonically from one to the next; and the derivatives, bent back, give three rows of control points a section.
 *
 * <ol>
 *   <li>All sections are put on one knot vector, whose spans are halved until each section is met.
 *   <li>Each section is turned so that its normal follows the one before.
 *   <li>Each control point is carried by {@code monotone}, in each coordinate. Where five sections bend evenly round a
 *       peak, the peak is rounded, and may pass them by the tolerance.
 *   <li>The {@link EdgeGuard} overrides that where a slice between two sections would cross itself.
 * </ol>
 */
public final class Netting {
    /** Each section is met within this share of the diagonal of its box. */
    private static final double ACCURACY = 1e-4;

    /** No tolerance counts as less than this share of it. */
    private static final double FINEST = 1e-7;

    /** No section counts as smaller than this share of the largest. */
    private static final double SMALLEST = 1e-3;

    /** The share of the tolerance that a round peak may take. */
    private static final double PEAK = 0.9;

    private static final int SAMPLES = 64;

    /** A ring is unrolled by this many sections each way, which is as far as any is felt. */
    private static final int MARGIN = 4;

    /** What the sections are. The last two lie along the coordinate axes, and are neither straightened nor guarded. */
    public enum Subject {
        BODY,
        HEIGHTS,
        OFFSETS
    }

    /**
     * What a section asks besides its curve.
     *
     * @param places the u of its given points
     * @param tolerances how far each may be missed
     * @param box what its curve is cut back to
     */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    public record Demand(double[] places, double[] tolerances, Box box) {}

    private final BlendedSkin given;
    private final Subject subject;
    private final CommonKnots common;
    private final int count;
    private final int margin;

    /** A power of two near the length in w. In this unit no derivative overflows. */
    private final double unit;

    /** The stations in that unit, with any margin. */
    private final double[] w;

    /** Takes the curves, stations and ends of a skin, and one demand for each station. */
    public Netting(BlendedSkin given, Subject subject, List<Demand> demands) {
        this.given = given;
        this.subject = subject;
        double[] stations = given.stations();
        count = stations.length;
        margin = given.blend().isPeriodic() ? MARGIN : 0;
        double length = stations[count - 1] - stations[0];
        unit = Math.scalb(1.0, Scale.exponent(length));
        w = IntStream.range(-margin, count + margin)
                .mapToDouble(i -> (stations[section(i)] + lap(i) * length) / unit)
                .toArray();
        common = new CommonKnots(targets(demands), given.domain(), given.creases(), given.isClosed());
    }

    private int lap(int i) {
        return i >= 0 && i < count ? 0 : Math.floorDiv(i, count - 1);
    }

    private int section(int i) {
        return i - lap(i) * (count - 1);
    }

    private Vec[] samples(int term) {
        Span span = given.domain();
        return IntStream.range(0, SAMPLES)
                .mapToObj(l -> given.point(term, KnotVector.mix(span.from(), span.to(), (l + 0.5) / SAMPLES)))
                .toArray(Vec[]::new);
    }

    private List<Target> targets(List<Demand> demands) {
        Box[] boxes = IntStream.range(0, given.curves().size())
                .mapToObj(k -> Box.of(samples(k)))
                .toArray(Box[]::new);
        // The u of a height field has a unit of its own, and is reproduced exactly.
        double[] sizes = Arrays.stream(boxes)
                .mapToDouble(box ->
                        subject == Subject.HEIGHTS ? box.high().z() - box.low().z() : box.size())
                .toArray();
        double least = SMALLEST * Arrays.stream(sizes, 0, count).max().orElseThrow();
        List<Target> targets = new ArrayList<>();
        for (int k = 0; k < sizes.length; k++) {
            int term = k;
            double size = k < count ? Math.max(sizes[k], least) : sizes[k];
            double floor = FINEST * size + boxes[k].rounding();
            double allowed = Math.max(ACCURACY * size, floor);
            Demand demand = k < count ? demands.get(k) : new Demand(new double[0], new double[0], Box.ALL);
            double[] limits = Arrays.stream(demand.tolerances())
                    .map(own -> Scale.clamp(own, floor, allowed))
                    .toArray();
            targets.add(new Target(u -> given.point(term, u), allowed, demand.places(), limits, demand.box()));
        }
        return targets;
    }

    /**
     * Makes the surface.
     *
     * @param tolerance how far a round peak may pass its sections
     * @param room what no control point leaves
     */
    public NetSkin skin(double tolerance, Box room) {
        Vec[][] points = new Vec[w.length][];
        // Round a ring a lap changes nothing. A periodic height field moves on by its period.
        Vec period = given.ring() ? Vec.ZERO : new Vec(unit * (w[margin + count - 1] - w[margin]), 0, 0);
        Arrays.setAll(
                points,
                i -> Arrays.stream(common.points(section(i - margin)))
                        .map(p -> p.plus(period.times(lap(i - margin))))
                        .toArray(Vec[]::new));
        Frames frames = subject == Subject.BODY
                ? Frames.of(IntStream.range(-margin, count + margin)
                        .mapToObj(i -> samples(section(i)))
                        .toArray(Vec[][]::new))
                : Frames.upright(w.length);
        Jet[][] jets = jets(points, new Bending(w, frames), subject == Subject.OFFSETS ? 0 : PEAK * tolerance);
        for (int i = 0; i < w.length; i++) {
            for (int j = 0; j < points[i].length; j++) {
                jets[i][j] = jets[i][j].within(room, points[i][j], w, i);
            }
        }
        if (margin > 0) {
            jets[margin + count - 1] = jets[margin];
        }
        double[] own = Arrays.copyOfRange(w, margin, margin + count);
        double[][][] rows = new double[3 * count][][];
        Arrays.setAll(
                rows,
                r -> common.clamped(IntStream.range(0, points[0].length)
                        .mapToObj(j -> jets[margin + r / 3][j].row(points[margin + r / 3][j], own, r / 3, r % 3))
                        .map(p -> Vec.of(3, axis -> room.clamp(axis, p.get(axis))))
                        .toArray(Vec[]::new)));
        return new NetSkin(
                given.stations(),
                common.knots().clamped().t,
                rows,
                given.creases(),
                given.isClosed(),
                given.ring(),
                given.flipped());
    }

    private Jet[][] jets(Vec[][] points, Bending bending, double slack) {
        int last = w.length - 1;
        int columns = points[0].length;
        Terminal[] starts = terminals(0, given.blend().first(), columns);
        Terminal[] ends = terminals(count - 1, given.blend().last(), columns);
        Vec[][] straight = new Vec[w.length][columns];
        Jet[][] free = new Jet[w.length][columns];
        for (int j = 0; j < columns; j++) {
            Vec[] column = new Vec[w.length];
            for (int i = 0; i <= last; i++) {
                column[i] = bending.frames().straightened(i, points[i][j]);
                straight[i][j] = column[i];
            }
            Jet[] carried = Carry.of(
                    w,
                    column,
                    bending.straightened(0, points[0][j], starts[j]),
                    bending.straightened(last, points[last][j], ends[j]),
                    slack);
            for (int i = 0; i <= last; i++) {
                free[i][j] = carried[i];
            }
        }
        Jet[][] jets = subject == Subject.BODY
                ? new EdgeGuard(
                                w,
                                common.knots(),
                                straight,
                                free,
                                bending.frames().normalAxis())
                        .jets()
                : free;
        for (int i = 0; i <= last; i++) {
            for (int j = 0; j < columns; j++) {
                Terminal end = i == 0 ? starts[j] : i == last ? ends[j] : Terminal.FREE;
                jets[i][j] = end.imposed(bending.paced(i, points[i][j], bending.bent(i, points[i][j], jets[i][j])));
            }
        }
        return jets;
    }

    /** Gives the condition on each control point at the first or last station. */
    private Terminal[] terminals(int station, End.Kind kind, int columns) {
        Terminal[] all = new Terminal[columns];
        if (Blend.hasTerm(kind)) {
            Vec[] values = common.points(given.blend().endTerm(station));
            Arrays.setAll(all, j -> new Terminal(kind, values[j].times(unit).times(kind == End.Kind.SLOPE ? 1 : unit)));
        } else {
            Arrays.fill(
                    all, kind == End.Kind.NATURAL ? new Terminal(End.Kind.SECOND_DERIVATIVE, Vec.ZERO) : Terminal.FREE);
        }
        return all;
    }
}
