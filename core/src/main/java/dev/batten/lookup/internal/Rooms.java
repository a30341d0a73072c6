package dev.batten.lookup.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Shares out the room of the control net between the fields that move together. Not thread-safe.
 *
 * <p>Each control value must stay in the range of its face, and each step keep its face's sense; then so does the
 * surface. An inequality's <em>room</em> is its distance from failing, and a field's <em>need</em> is the room that its
 * wish alone would use. If the needs exceed the room, each gets the same part of its need; if not, each gets its need
 * and an equal share of the rest. The shares sum to the room, so any moves within them keep the inequality. The net is
 * never stored: a walk over the axes' stencils makes each entry for a whole {@link Block} of nodes.
 */
final class Rooms {
    private static final int NO_AXIS = -1;
    private static final int DOWN = 0;
    private static final int UP = 1;

    private final Lattice lattice;
    private final double[][] fields;
    private final Block block;

    /** By the number of axes summed so far, and by the orders along the others. */
    private final double[][][] sums;

    /** By the same depth and by mover: the product of the stencils' weights so far. */
    private final double[][] factors;

    /** By the mask of the sides that are after the node, and by mover: the product of the powers of h. */
    private final double[][][] widths;

    private final double[][][] inverseWidths;

    /** By way and by mover: the part of the wish that goes that way. */
    private final double[][][] wishes;

    /** By way and by mover: the tightest bound so far, at the nodes and on one axis's edges. */
    private final double[][][] atNodes;

    private final double[][][] onEdges;

    /** By way: the sum of the needs, and then the part of each that is granted. */
    private final double[][] parts;

    private final double[][] spares;

    private int[] movers = new int[0];
    private int stepAxis;
    private List<Stencil> steps = List.of();
    private double[][][] bounds;

    Rooms(Faces faces, double[][] fields, int mostMovers) {
        this.fields = fields;
        lattice = faces.lattice;
        block = new Block(faces);
        int n = block.capacity;
        sums = new double[lattice.dimension() + 1][][];
        Arrays.setAll(sums, depth -> new double[depth == 0 ? fields.length : lattice.slope(depth - 1)][n]);
        factors = new double[sums.length][mostMovers];
        Arrays.fill(factors[0], 1);
        widths = new double[lattice.corners.length][mostMovers][n];
        inverseWidths = new double[lattice.corners.length][mostMovers][n];
        wishes = new double[2][mostMovers][n];
        atNodes = new double[2][mostMovers][n];
        onEdges = new double[2][mostMovers][n];
        parts = new double[2][n];
        spares = new double[2][n];
        bounds = atNodes;
    }

    /** Sets the bounds of the moves of some fields, whose wishes are known. It counts the nodes as they are done. */
    void share(int[] moving, List<Move> moves, IntConsumer done) {
        movers = moving;
        for (int from = 0; from < lattice.size(); from += block.capacity) {
            block.moveTo(from);
            findWidths();
            unbind(atNodes);
            readNodes(moves);
            block.limitValues(fields[0]);
            walk(NO_AXIS, Stencil.VALUES, atNodes);
            for (int k = 0; k < lattice.dimension(); k++) {
                block.limitSteps(k);
                if (k > 0) {
                    readNodes(moves);
                }
                walk(k, Stencil.STEPS, atNodes);
                unbind(onEdges);
                readEdges(moves, k);
                walk(k, Stencil.LINK, onEdges);
                for (int m = 0; m < movers.length; m++) {
                    block.write(onEdges[DOWN][m], moves.get(m).down[k]);
                    block.write(onEdges[UP][m], moves.get(m).up[k]);
                }
            }
            for (int m = 0; m < movers.length; m++) {
                block.write(atNodes[DOWN][m], moves.get(m).fall);
                block.write(atNodes[UP][m], moves.get(m).rise);
            }
            done.accept(block.length);
        }
    }

    private void findWidths() {
        for (int sides = 0; sides < widths.length; sides++) {
            for (int m = 0; m < movers.length; m++) {
                double[] width = widths[sides][m];
                Arrays.fill(width, 1);
                for (int k = 0; k < lattice.dimension(); k++) {
                    for (int power = lattice.order(movers[m], k); power > 0; power--) {
                        multiply(width, block.steps[k][sides >> k & 1], block.length);
                    }
                }
                invert(width, inverseWidths[sides][m], block.length);
            }
        }
    }

    private void unbind(double[][][] both) {
        for (int m = 0; m < movers.length; m++) {
            Arrays.fill(both[DOWN][m], Double.POSITIVE_INFINITY);
            Arrays.fill(both[UP][m], Double.POSITIVE_INFINITY);
        }
    }

    /** Control values are offsets from their node's value, so that the origin of the values costs no digits. */
    private void readNodes(List<Move> moves) {
        Arrays.fill(sums[0][0], 0);
        for (int field = 1; field < fields.length; field++) {
            block.read(fields[field], sums[0][field]);
        }
        for (int m = 0; m < movers.length; m++) {
            block.read(moves.get(m).wish, wishes[UP][m]);
            split(wishes[UP][m], wishes[DOWN][m], block.length);
        }
    }

    private void readEdges(List<Move> moves, int k) {
        for (int field = 0; field < fields.length; field++) {
            block.readEdges(fields[field], k, lattice.order(field, k) == 1 ? 1 : -1, sums[0][field]);
        }
        for (int m = 0; m < movers.length; m++) {
            block.readEdges(moves.get(m).wish, k, lattice.order(movers[m], k) == 1 ? 1 : -1, wishes[UP][m]);
            split(wishes[UP][m], wishes[DOWN][m], block.length);
        }
    }

    /** Visits the inequalities that have the given stencils along one axis, and those of values along the others. */
    private void walk(int axis, List<Stencil> stencils, double[][][] tightest) {
        stepAxis = axis;
        steps = stencils;
        bounds = tightest;
        descend(0, sums[0], 0, 0);
    }

    private void descend(int k, double[][] partial, int face, int sides) {
        if (k == lattice.dimension()) {
            divide(partial[0], face, sides);
            return;
        }
        int rest = lattice.slope(k);
        for (Stencil stencil : k == stepAxis ? steps : Stencil.VALUES) {
            boolean matters = false;
            for (int m = 0; m < movers.length; m++) {
                factors[k + 1][m] = factors[k][m] * stencil.weight(lattice.order(movers[m], k));
                matters |= factors[k + 1][m] != 0;
            }
            if (matters) {
                int after = stencil.side() > 0 ? 1 : 0;
                for (int b = 0; b < rest && stencil.side() != 0; b++) {
                    sum(stencil, block.steps[k][after], partial, b, rest, sums[k + 1][b], block.length);
                }
                descend(
                        k + 1,
                        stencil.side() == 0 ? partial : sums[k + 1],
                        3 * face + stencil.side() + 1,
                        sides | after << k);
            }
        }
    }

    /** Shares the room of one entry of the net, both ways. */
    private void divide(double[] entry, int face, int sides) {
        double[] factor = factors[lattice.dimension()];
        int n = block.length;
        for (int way = DOWN; way <= UP; way++) {
            // This is lost in any sum of needs that matters, and spares the loops a test for 0 / 0.
            Arrays.fill(parts[way], Double.MIN_NORMAL);
            for (int m = 0; m < movers.length; m++) {
                if (factor[m] != 0) {
                    int own = factor[m] > 0 ? way : UP - way;
                    addNeed(Math.abs(factor[m]), widths[sides][m], wishes[own][m], parts[way], n);
                }
            }
            findRoom(way == UP ? block.over[face] : block.under[face], way == UP ? -1 : 1, entry, spares[way], n);
            grant(parts[way], spares[way], n);
            for (int m = 0; m < movers.length; m++) {
                if (factor[m] != 0) {
                    int own = factor[m] > 0 ? way : UP - way;
                    double each = 1 / (movers.length * Math.abs(factor[m]));
                    tighten(wishes[own][m], parts[way], spares[way], each, inverseWidths[sides][m], bounds[own][m], n);
                }
            }
        }
    }

    // Each loop is a small method of its own, which is what the compiler vectorizes.

    private static void sum(Stencil stencil, double[] h, double[][] partial, int b, int rest, double[] out, int n) {
        double[] value = partial[b];
        double[] slope = partial[b + rest];
        double[] curvature = partial[b + 2 * rest];
        double w0 = stencil.value();
        double w1 = stencil.slope();
        double w2 = stencil.curvature();
        for (int i = 0; i < n; i++) {
            out[i] = w0 * value[i] + h[i] * (w1 * slope[i] + h[i] * w2 * curvature[i]);
        }
    }

    private static void addNeed(double factor, double[] width, double[] wish, double[] needs, int n) {
        for (int i = 0; i < n; i++) {
            needs[i] += factor * width[i] * wish[i];
        }
    }

    private static void findRoom(double[] limit, double sign, double[] entry, double[] room, int n) {
        for (int i = 0; i < n; i++) {
            double left = limit[i] + sign * entry[i];
            room[i] = 0.5 * (left + Math.abs(left));
        }
    }

    /** Turns the needs into the part that is granted, and the room into what is left over. */
    private static void grant(double[] needs, double[] room, int n) {
        for (int i = 0; i < n; i++) {
            double used = Math.min(room[i], needs[i]);
            needs[i] = used / needs[i];
            room[i] -= used;
        }
    }

    private static void tighten(
            double[] wish, double[] part, double[] spare, double each, double[] inverseWidth, double[] bound, int n) {
        for (int i = 0; i < n; i++) {
            bound[i] = Math.min(bound[i], wish[i] * part[i] + spare[i] * each * inverseWidth[i]);
        }
    }

    /** Leaves the positive part of a wish, and moves the size of its negative part to another array. */
    private static void split(double[] wish, double[] negative, int n) {
        for (int i = 0; i < n; i++) {
            double size = Math.abs(wish[i]);
            negative[i] = 0.5 * (size - wish[i]);
            wish[i] = 0.5 * (size + wish[i]);
        }
    }

    private static void multiply(double[] product, double[] factor, int n) {
        for (int i = 0; i < n; i++) {
            product[i] *= factor[i];
        }
    }

    private static void invert(double[] values, double[] inverses, int n) {
        for (int i = 0; i < n; i++) {
            inverses[i] = 1 / values[i];
        }
    }
}
