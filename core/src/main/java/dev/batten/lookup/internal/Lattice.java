package dev.batten.lookup.internal;

import dev.batten.internal.text.Message;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A rectilinear grid, whose nodes are numbered with the last axis running fastest. A set of axes is a mask, with bit k
 * for axis k. A <em>field</em> is a derivative of order 0, 1 or 2 along each axis; the orders are the digits of its
 * number in base 3, with the last axis as the lowest.
 */
public final class Lattice {
    /** The fewest inputs. */
    public static final int FEWEST_AXES = 2;

    /** The most inputs. */
    public static final int MOST_AXES = 4;

    /** By the number of axes. Each needs about 1 GB to fit, and makes a model within the limit of models. */
    private static final int[] MOST_NODES = {0, 0, 3_000_000, 1_000_000, 250_000};

    private static final int[] POWERS_OF_THREE = {1, 3, 9, 27, 81};

    final GridAxis[] axes;
    final int[] strides;

    /** For each set of axes, how far the node one step on along all of them is. */
    final int[] corners;

    private final int size;

    /** Joins axes, within the limits. */
    public Lattice(List<GridAxis> given) {
        axes = given.toArray(GridAxis[]::new);
        size = checkedSize(given.stream().mapToInt(GridAxis::size).toArray());
        strides = new int[axes.length];
        for (int k = axes.length - 1, stride = 1; k >= 0; stride *= axes[k--].size()) {
            strides[k] = stride;
        }
        corners = new int[1 << axes.length];
        for (int mask = 1; mask < corners.length; mask++) {
            corners[mask] = corners[mask & (mask - 1)] + strides[Integer.numberOfTrailingZeros(mask)];
        }
    }

    /** Checks and copies the nodes of each axis. */
    public static Lattice of(double[][] axes) {
        return of(axes, 0);
    }

    /** Does the same, with log axes where a mask has its bits. */
    public static Lattice of(double[][] axes, int logs) {
        Lattice lattice = new Lattice(IntStream.range(0, axes.length)
                .mapToObj(k -> new GridAxis("axis " + k, axes[k], (logs >> k & 1) != 0))
                .toList());
        if (lattice.logAxes() != logs) {
            throw Message.of("invalid-setting", "a log axis is not among the table's %s", axes.length)
                    .remedy("count the axes from 0")
                    .option("log")
                    .refusal();
        }
        return lattice;
    }

    /** Gives the log axes, as a mask. */
    public int logAxes() {
        return IntStream.range(0, axes.length)
                .map(k -> axes[k].isLog() ? 1 << k : 0)
                .sum();
    }

    /** Counts the nodes of a grid with so many on each axis, or refuses it. */
    public static int checkedSize(int... counts) {
        if (counts.length < FEWEST_AXES || counts.length > MOST_AXES) {
            throw Message.of("invalid-table", "a lookup table has 2 to 4 inputs, not %s", counts.length)
                    .remedy(counts.length < FEWEST_AXES ? "fit a spline to one input" : "hold the others fixed")
                    .refusal();
        }
        BigInteger size =
                Arrays.stream(counts).mapToObj(BigInteger::valueOf).reduce(BigInteger.ONE, BigInteger::multiply);
        if (size.compareTo(BigInteger.valueOf(mostNodes(counts.length))) > 0) {
            throw Message.of(
                            "table-too-large",
                            "a grid of %s has %s nodes, and the limit for %s inputs is %s",
                            shape(counts),
                            size,
                            counts.length,
                            mostNodes(counts.length))
                    .remedy("thin the table or split it")
                    .refusal();
        }
        return size.intValue();
    }

    /** Gives the limit on the nodes of a grid of 2 to 4 axes. */
    public static int mostNodes(int dimension) {
        return MOST_NODES[dimension];
    }

    /** Writes counts as "3 x 4". */
    public static String shape(int... counts) {
        return Arrays.stream(counts).mapToObj(Integer::toString).collect(Collectors.joining(" x "));
    }

    /** Counts the axes. */
    public int dimension() {
        return axes.length;
    }

    /** Counts the nodes. */
    public int size() {
        return size;
    }

    /** Gives one axis. */
    public GridAxis axis(int k) {
        return axes[k];
    }

    /** Gives how far apart the numbers of two neighbours along an axis are. */
    public int stride(int k) {
        return strides[k];
    }

    /** Gives the node one step on along each axis of a mask. */
    public int corner(int node, int mask) {
        return node + corners[mask];
    }

    /** Gives a node's place in the order of one axis. */
    public int index(int node, int k) {
        return node / strides[k] % axes[k].size();
    }

    /** Gives a node's coordinates. */
    public double[] point(int node) {
        double[] point = new double[axes.length];
        Arrays.setAll(point, k -> axes[k].given(index(node, k)));
        return point;
    }

    /** Counts the fields of a node, its value included. */
    public int fields() {
        return POWERS_OF_THREE[axes.length];
    }

    /** Gives the field that is the first derivative along an axis. The sum of two is a second derivative. */
    public int slope(int k) {
        return POWERS_OF_THREE[axes.length - 1 - k];
    }

    /** Gives a field's order along an axis. */
    int order(int field, int k) {
        return field / slope(k) % 3;
    }

    /** Gives the first node of one of the size / n grid lines along an axis of n nodes. */
    int lineStart(int line, int k) {
        return line / strides[k] * strides[k] * axes[k].size() + line % strides[k];
    }

    @Override
    public String toString() {
        return shape(Arrays.stream(axes).mapToInt(GridAxis::size).toArray());
    }
}
