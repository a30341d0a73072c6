package dev.batten.param.internal.fair;

import static dev.batten.strategy.internal.fairing.CubicSpace.ORDER;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.solver.BandRows;
import dev.batten.internal.solver.QuadraticProgram;
import dev.batten.internal.solver.SumOfSquares;
import dev.batten.strategy.internal.fairing.CubicSeries;
import dev.batten.strategy.internal.fairing.CubicSpace;
import dev.batten.strategy.internal.fairing.Strip;
import java.util.Arrays;

/**
 * One move of a curve's control points along its normals: the smoothest that keeps each point within its tolerance,
 * which is 1, and gives each turn of the control polygon its sign. Both are linearised. Not thread-safe.
 */
final class Offsetting {
    /** The share of the tolerance that an offset may take. */
    private static final double REACH = 0.99;

    /** In space, an offset is kept within a regular polygon of so many sides. */
    private static final int SIDES = 8;

    private final Track track;
    private final CubicSpace space;

    /** The directions in which each control point may move. Those of an open end are zero. */
    private final Vec[][] normals;

    private final int ways;
    private final QuadraticProgram program;

    Offsetting(Strip strip, Vec[] points, double[] feet) {
        track = new Track(strip.series());
        space = strip.space();
        int dimension = strip.series().dimension();
        ways = dimension - 1;
        normals = new Vec[space.size()][];
        Arrays.setAll(normals, k -> track.normals(track.greville(k)));
        SumOfSquares squares = space.squares(ways);
        for (int end = 0; !space.isClosed() && end < normals.length; end += normals.length - 1) {
            Arrays.fill(normals[end], Vec.ZERO);
            for (int way = 0; way < ways; way++) {
                squares.add(end * ways + way, new double[] {1}, 0, 1);
            }
        }
        BandRows roughness = squares.rows();
        for (int site = 0; site < strip.weights().length; site++) {
            double[] weights = space.roughness(site, strip.order());
            Vec rough = track.combine(site, weights);
            for (int axis = 0; axis < dimension; axis++) {
                roughness.add(site * ways, row(site, weights, Vec.ZERO.with(axis, 1)), -rough.get(axis), 1);
            }
        }
        program = new QuadraticProgram(squares, roughness, strip.rowWeights());
        int held = space.isClosed() ? 0 : 1;
        for (int i = held; i < points.length - held; i++) {
            approach(squares, points[i], feet[i]);
        }
    }

    /** Gives the change, in one direction, of a combination of the control points from one on. */
    private double[] row(int first, double[] weights, Vec direction) {
        double[] row = new double[ways * weights.length];
        Arrays.setAll(
                row, k -> weights[k / ways] * direction.dot(normals[(first + k / ways) % normals.length][k % ways]));
        return row;
    }

    private void approach(SumOfSquares squares, Vec point, double foot) {
        int span = space.span(foot);
        double[] weights = space.row(span, 0, foot, new double[ORDER]);
        Vec miss = point.minus(track.combine(span, weights));
        Vec[] across = track.normals(foot);
        for (Vec normal : across) {
            squares.add(span * ways, row(span, weights, normal), miss.dot(normal), Math.pow(SlidingFit.ACROSS, -2));
        }
        int sides = ways == 1 ? 2 : SIDES;
        double reach = ways == 1 ? REACH : REACH * Math.cos(Math.PI / SIDES);
        // The polygon is turned to face the miss, so that it does not depend on the axes.
        double facing = ways == 1 ? 0 : Math.atan2(miss.dot(across[1]), miss.dot(across[0]));
        for (int side = 0; side < sides; side++) {
            double angle = facing + 2 * Math.PI * side / sides;
            Vec direction = across[0].times(Math.cos(angle)).plus(across[ways - 1].times(Math.sin(angle)));
            program.demand(
                    span * ways, row(span, weights, direction), miss.dot(direction) - reach, 1, QuadraticProgram.SOFT);
        }
    }

    /** Gives the turn of a plane control polygon at one knot a sign. */
    void turn(int knot, int sign) {
        Vec before = track.control(knot + 1).minus(track.control(knot));
        Vec after = track.control(knot + 2).minus(track.control(knot + 1));
        double[] row = row(knot, new double[] {1, -1, 0}, Track.left(before).over(before.dot(before)));
        double[] swing = row(knot, new double[] {0, -1, 1}, Track.left(after).over(after.dot(after)));
        Arrays.setAll(row, k -> row[k] + swing[k]);
        double size = Math.abs(row[0]) + Math.abs(row[1]) + Math.abs(row[2]);
        program.demand(knot, row, -Track.turn(before, after), sign / size, QuadraticProgram.HARD);
    }

    CubicSeries solve() {
        double[] moves = program.solve();
        int dimension = ways + 1;
        double[] change = new double[dimension * normals.length];
        for (int k = 0; k < moves.length; k++) {
            for (int axis = 0; axis < dimension; axis++) {
                change[k / ways * dimension + axis] += moves[k] * normals[k / ways][k % ways].get(axis);
            }
        }
        return track.series().plus(change);
    }

    /** Marks the spans that kept the last solution from meeting the band. */
    void markObstacles(boolean[] spans) {
        program.strained().forEach(column -> space.mark(spans, column / ways));
    }
}
