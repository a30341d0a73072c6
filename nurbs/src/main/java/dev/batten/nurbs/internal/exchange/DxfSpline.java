package dev.batten.nurbs.internal.exchange;

import com.google.common.base.Preconditions;
import com.google.common.primitives.Doubles;
import dev.batten.internal.numeric.Vec;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.param.internal.bspline.Coefficients;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The groups of one SPLINE entity. Its points are in world coordinates whatever its extrusion (210 to 230), which only
 * states the normal of a planar spline. A fault in it is kept until its curves are asked for.
 */
public final class DxfSpline {
    private static final int ABSENT = -1;

    private final long line;
    private final long from;
    private final long to;
    private final List<double[]> points = new ArrayList<>();
    private final List<double[]> fitPoints = new ArrayList<>();
    private final double[][] tangents = new double[2][3];
    private final List<Double> knots = new ArrayList<>();
    private final List<Double> weights = new ArrayList<>();
    private final StringBuilder name = new StringBuilder();
    private String layer = "";
    private int flags;
    private int degree = ABSENT;
    private int statedKnots = ABSENT;
    private int statedPoints = ABSENT;
    private int statedFitPoints = ABSENT;
    private boolean paperSpace;
    private boolean ours;
    private boolean named;
    private @Nullable IllegalArgumentException fault;

    /** Reads up to the start of the next entity, taking no more than room control points. */
    public DxfSpline(DxfGroups groups, int room, DxfHeader header) throws IOException {
        line = groups.line();
        from = groups.offset();
        for (groups.next(); groups.code() != 0; groups.next()) {
            header.see(groups);
            try {
                take(groups);
            } catch (IllegalArgumentException refusal) {
                fault = fault == null ? refusal : fault;
            }
            int most = Math.max(Math.max(statedPoints, size()), weights.size());
            if (most > room || Math.max(statedKnots, knots.size()) > room + DxfFormat.MAX_DEGREE + 1) {
                throw DxfGroups.error(
                        groups.line(),
                        "the file passes the limit of " + DxfFormat.MAX_POINTS + " control points; split it");
            }
        }
        to = groups.offset();
    }

    private void take(DxfGroups groups) {
        int code = groups.code();
        switch (code) {
            case 8 -> layer = groups.word();
            case 10, 20, 30 -> coordinate(groups, points, "control point (group 10)");
            case 11, 21, 31 -> coordinate(groups, fitPoints, "fit point (group 11)");
            case 12, 22, 32, 13, 23, 33 -> tangents[code % 10 - 2][code / 10 - 1] = groups.real();
            case 40 -> knots.add(groups.real());
            case 41 -> weights.add(groups.real());
            case 67 -> paperSpace = groups.integer() != 0;
            case 70 -> flags = groups.integer();
            case 71 -> {
                degree = groups.integer();
                if (degree < 1 || degree > DxfFormat.MAX_DEGREE) {
                    throw groups.expected("a degree from 1 to " + DxfFormat.MAX_DEGREE);
                }
            }
            case 72 -> statedKnots = groups.integer();
            case 73 -> statedPoints = groups.integer();
            case 74 -> statedFitPoints = groups.integer();
            case 1000 -> name.append(ours && name.length() < DxfFormat.MAX_LINE * 8 ? groups.value() : "");
            case 1001 -> {
                ours = groups.word().equals(DxfFormat.APPLICATION);
                named |= ours;
            }
            default -> {}
        }
    }

    private static void coordinate(DxfGroups groups, List<double[]> list, String kind) {
        int axis = groups.code() / 10 - 1;
        if (axis == 0) {
            list.add(new double[] {0, Double.NaN, 0});
        } else if (list.isEmpty()) {
            throw groups.expected("the x of a " + kind + " first");
        }
        list.get(list.size() - 1)[axis] = groups.real();
    }

    public long line() {
        return line;
    }

    /** Gives the offset of the entity's first byte. */
    long from() {
        return from;
    }

    /** Gives the offset of the next entity. */
    long to() {
        return to;
    }

    int flags() {
        return flags;
    }

    /** Gives the name that Batten stored, unless the curve has moved to another layer since; else the layer. */
    public String name(Charset encoding) {
        String own = DxfText.decode(name.toString(), encoding);
        String onLayer = DxfText.decode(layer, encoding);
        return named && DxfText.decode(DxfText.layer(own), encoding).equalsIgnoreCase(onLayer) ? own : onLayer;
    }

    /** Counts the control points, or the fit points if they are more. */
    public int size() {
        return Math.max(points.size(), fitPoints.size());
    }

    public boolean isInPaperSpace() {
        return paperSpace;
    }

    public boolean hasOnlyFitPoints() {
        return points.isEmpty() && !fitPoints.isEmpty();
    }

    int fitPoints() {
        return fitPoints.size();
    }

    /** Tells whether the entity has control points and a knot vector that every reader takes. */
    boolean isPlain() {
        return !hasOnlyFitPoints()
                && !hasShortKnots()
                && !LooseSpline.isChain(degree, Doubles.toArray(knots), points.size());
    }

    private boolean isFlaggedClosed() {
        return (flags & (DxfFormat.CLOSED | DxfFormat.PERIODIC)) != 0;
    }

    private boolean hasShortKnots() {
        return isFlaggedClosed() && !points.isEmpty() && knots.size() == points.size() + 1;
    }

    /**
     * Gives the curve, or its parts if it has gaps.
     *
     * @throws IllegalArgumentException naming the line, if the entity is malformed
     */
    public List<NurbsCurve> curves() {
        if (fault != null) {
            throw fault;
        }
        try {
            return hasOnlyFitPoints() ? List.of(fitted()) : controlled();
        } catch (IllegalArgumentException refusal) {
            throw DxfGroups.error(line, "bad SPLINE: " + refusal.getMessage());
        }
    }

    private NurbsCurve fitted() {
        requireCount("fit points", statedFitPoints, fitPoints.size());
        boolean flat = tangents[0][2] == 0 && tangents[1][2] == 0;
        return LooseSpline.through(
                rows(fitPoints, flat, "a fit point has no y (group 21)"),
                isFlaggedClosed(),
                Vec.of(tangents[0]),
                Vec.of(tangents[1]));
    }

    private List<NurbsCurve> controlled() {
        Preconditions.checkArgument(degree != ABSENT, "it has no degree (group 71)");
        requireCount("knots", statedKnots, knots.size());
        requireCount("control points", statedPoints, points.size());
        double[][] control = rows(points, true, "a control point has no y (group 20)");
        double[] t = Doubles.toArray(knots);
        double[] w = weights.isEmpty() ? Coefficients.filled(control.length, 1) : Doubles.toArray(weights);
        if (isPlain() || w.length != control.length) {
            return List.of(NurbsCurve.of(degree, t, control, w));
        }
        return hasShortKnots()
                ? List.of(LooseSpline.periodic(degree, t, control, w))
                : LooseSpline.chain(degree, t, control, w);
    }

    /** Drops z if it may, and all are 0. */
    private static double[][] rows(List<double[]> points, boolean mayBeFlat, String withoutY) {
        Preconditions.checkArgument(points.stream().noneMatch(point -> Double.isNaN(point[1])), withoutY);
        int dimension = mayBeFlat && points.stream().allMatch(point -> point[2] == 0) ? 2 : 3;
        return points.stream().map(point -> Arrays.copyOf(point, dimension)).toArray(double[][]::new);
    }

    private static void requireCount(String what, int stated, int found) {
        Preconditions.checkArgument(
                stated <= 0 || stated == found, "it declares %s %s but holds %s", stated, what, found);
    }
}
