package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.numeric.Workers;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.surface.internal.Distances;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.Skin;
import java.util.Arrays;
import java.util.concurrent.Executor;

/** How far a surface is from the triangles of a grid on it. */
public final class Sag {
    /** Cells are sampled at their halves, or finer until there are this many steps each way. */
    private static final int STEPS = 190;

    private static final int CELLS_PER_TASK = 8;

    private Sag() {}

    /** Gives the greatest distance from a sample of the surface to its own cell, or to one that touches it there. */
    public static double of(Skin skin, double[] w, double[] u, Executor executor) {
        int across = Math.max(2, STEPS / w.length / 2 * 2);
        int along = Math.max(2, STEPS / u.length / 2 * 2);
        double[] rows = Lines.subdivided(w, across);
        double[] most = new double[(u.length - 2) / CELLS_PER_TASK + 1];
        Workers.forEach(executor, most.length, task -> {
            int from = task * CELLS_PER_TASK;
            double[] some = Arrays.copyOfRange(u, from, Math.min(u.length, from + CELLS_PER_TASK + 1));
            Vec[][] p = skin.points(rows, Lines.subdivided(some, along));
            for (int i = 0; i < p.length; i++) {
                for (int j = 0; j < p[i].length; j++) {
                    int top = Math.min(i / across * across, p.length - 1 - across);
                    int left = Math.min(j / along * along, p[i].length - 1 - along);
                    double distance = toCell(p[i][j], p, top, left, across, along);
                    // In a sheared grid the nearest triangle may be in the next cell.
                    for (int k = 0; k < 9 && distance > most[task]; k++) {
                        int row = top + (k / 3 - 1) * across;
                        int column = left + (k % 3 - 1) * along;
                        if (row >= 0 && row + across < p.length && column >= 0 && column + along < p[i].length) {
                            distance = Math.min(distance, toCell(p[i][j], p, row, column, across, along));
                        }
                    }
                    most[task] = Math.max(most[task], distance);
                }
            }
        });
        return Coefficients.max(most);
    }

    private static double toCell(Vec point, Vec[][] p, int i, int j, int across, int along) {
        Vec[] cell = {p[i][j], p[i + across][j], p[i + across][j + along], p[i][j + along]};
        int a = Sheet.diagonal(k -> cell[k]);
        return Math.min(
                Distances.toTriangle(point, cell[a], cell[a + 1], cell[a + 2]),
                Distances.toTriangle(point, cell[a + 2], cell[(a + 3) % 4], cell[a]));
    }
}
