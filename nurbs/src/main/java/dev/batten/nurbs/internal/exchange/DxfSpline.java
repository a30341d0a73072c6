package dev.batten.nurbs.internal.exchange;

import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The groups of one SPLINE entity. Its control points are in world coordinates whatever its extrusion (210 to 230),
 * which only states the normal of a planar spline. Its knots say all that the flags for closed and periodic do.
 */
public final class DxfSpline {
    private static final int ABSENT = -1;

    private final long line;
    private final List<double[]> points = new ArrayList<>();
    private final DoubleStream.Builder knots = DoubleStream.builder();
    private final DoubleStream.Builder weights = DoubleStream.builder();
    private final StringBuilder name = new StringBuilder();
    private String layer = "";
    private int degree = ABSENT;
    private int statedKnots = ABSENT;
    private int statedPoints = ABSENT;
    private int knotCount;
    private int weightCount;
    private boolean fitPoints;
    private boolean paperSpace;
    private boolean ours;
    private boolean named;

    /** Reads up to the start of the next entity, taking no more than room control points. */
    public DxfSpline(DxfGroups groups, int room) throws IOException {
        line = groups.line();
        for (groups.next(); groups.code() != 0; groups.next()) {
            take(groups);
            int most = Math.max(Math.max(statedPoints, points.size()), weightCount);
            if (most > room || Math.max(statedKnots, knotCount) > room + DxfFormat.MAX_DEGREE + 1) {
                throw DxfGroups.error(
                        groups.line(),
                        "the file passes the limit of " + DxfFormat.MAX_POINTS + " control points; split it");
            }
        }
    }

    private void take(DxfGroups groups) {
        switch (groups.code()) {
            case 8 -> layer = groups.word();
            case 10 -> points.add(new double[] {groups.real(), Double.NaN, 0});
            case 11 -> fitPoints = true;
            case 20, 30 -> {
                if (points.isEmpty()) {
                    throw groups.expected("the x of a control point (group 10) first");
                }
                points.get(points.size() - 1)[groups.code() / 10 - 1] = groups.real();
            }
            case 40 -> {
                knots.add(groups.real());
                knotCount++;
            }
            case 41 -> {
                weights.add(groups.real());
                weightCount++;
            }
            case 67 -> paperSpace = groups.integer() != 0;
            case 71 -> {
                degree = groups.integer();
                if (degree < 1 || degree > DxfFormat.MAX_DEGREE) {
                    throw groups.expected("a degree from 1 to " + DxfFormat.MAX_DEGREE);
                }
            }
            case 72 -> statedKnots = groups.integer();
            case 73 -> statedPoints = groups.integer();
            case 1000 -> name.append(ours && name.length() < DxfFormat.MAX_LINE * 8 ? groups.value() : "");
            case 1001 -> {
                ours = groups.word().equals(DxfFormat.APPLICATION);
                named |= ours;
            }
            default -> {}
        }
    }

    /** Gives the name as it stands in the file. */
    public String rawName() {
        return named ? name.toString() : layer;
    }

    public int size() {
        return points.size();
    }

    /** Says why the entity is left out, or gives no text if it is not. */
    public String reasonToSkip() {
        if (paperSpace) {
            return "in paper space";
        }
        return points.isEmpty() && fitPoints ? "with fit points only (save it with control points)" : "";
    }

    public NurbsCurve curve() {
        if (degree == ABSENT) {
            throw fault("it has no degree (group 71)");
        }
        requireCount("knots", statedKnots, knotCount);
        requireCount("control points", statedPoints, points.size());
        if (points.stream().anyMatch(point -> Double.isNaN(point[1]))) {
            throw fault("a control point has no y (group 20)");
        }
        int dimension = points.stream().allMatch(point -> point[2] == 0) ? 2 : 3;
        double[][] control =
                points.stream().map(point -> Arrays.copyOf(point, dimension)).toArray(double[][]::new);
        double[] t = knots.build().toArray();
        try {
            return weightCount == 0
                    ? NurbsCurve.of(degree, t, control)
                    : NurbsCurve.of(degree, t, control, weights.build().toArray());
        } catch (IllegalArgumentException refusal) {
            throw fault(String.valueOf(refusal.getMessage()));
        }
    }

    private void requireCount(String what, int stated, int found) {
        if (stated > 0 && stated != found) {
            throw fault("it declares " + stated + " " + what + " but holds " + found);
        }
    }

    private IllegalArgumentException fault(String message) {
        return DxfGroups.error(line, "bad SPLINE: " + message);
    }
}
