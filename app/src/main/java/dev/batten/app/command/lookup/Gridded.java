package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.table.cell.Cells;
import dev.batten.internal.json.Decimals;
import dev.batten.lookup.internal.GridAxis;
import dev.batten.lookup.internal.Lattice;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Readings put in the order of their grid.
 *
 * @param lattice the grid
 * @param values by output and then by node
 */
@SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
record Gridded(Lattice lattice, double[][] values) {
    /** Finds the grid that some readings fill, or resamples lines onto one, or says why there is none. */
    static Gridded of(Readings readings, LogAxes logs) {
        Occupancy exact = Occupancy.of(readings);
        exact.refuseRepeats();
        if (!exact.isFull()) {
            exact.refuseNoise();
            return RaggedLines.resample(readings, logs, exact.axes()).orElseThrow(exact::missingNode);
        }
        Lattice lattice = lattice(
                readings, logs, exact.axes().stream().map(Clusters::nodes).toList());
        int[] order = exact.order();
        return new Gridded(
                lattice,
                Arrays.stream(readings.values())
                        .map(column ->
                                Arrays.stream(order).mapToDouble(i -> column[i]).toArray())
                        .toArray(double[][]::new));
    }

    /** Checks the nodes of each input. */
    static Lattice lattice(Readings readings, LogAxes logs, List<double[]> nodes) {
        try {
            return new Lattice(IntStream.range(0, nodes.size())
                    .mapToObj(k ->
                            new GridAxis("the input " + Cells.quote(readings.name(k)), nodes.get(k), logs.hasInput(k)))
                    .toList());
        } catch (IllegalArgumentException e) {
            throw new BadData(
                    "%s: %s",
                    readings.table().source(),
                    Wording.FLAGS.withNumbers(Decimals::shortest).of(e));
        }
    }
}
