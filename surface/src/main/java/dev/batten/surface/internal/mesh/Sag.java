package dev.batten.surface.internal.mesh;

import dev.batten.internal.numeric.Vec;
import dev.batten.surface.internal.Distances;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.Skin;
import java.util.Arrays;

/** How far a surface is from the triangles of a grid on it. */
public final class Sag {
    /** Cells are sampled at their halves, or finer until there are this many steps each way. */
    private static final int STEPS = 190;

    /** The cells across u that are evaluated at once. */
    private static final int BAND = 8;

    private Sag() {}

    /** Gives the greatest distance from a sample of the surface to its own cell, or to one that touches it there. */
    public static double of(Skin skin, double[] w, double[] u) {
        int across = Math.max(2, STEPS / w.length / 2 * 2);
        int along = Math.max(2, STEPS / u.length / 2 * 2);
        double[] rows = Lines.subdivided(w, across);
        double most = 0;
        for (int from = 0; from < u.length - 1; from += BAND) {
            double[] some = Arrays.copyOfRange(u, from, Math.min(u.length, from + BAND + 1));
            Vec[][] p = skin.points(rows, Lines.subdivided(some, along));
            for (int i = 0; i < p.length; i++) {
                for (int j = 0; j < p[i].length; j++) {
                    int top = Math.min(i / across * across, p.length - 1 - across);
                    int left = Math.min(j / along * along, p[i].length - 1 - along);
                    double distance = toCell(p[i][j], p, top, left, across, along);
                    // In a sheared grid the nearest triangle may be in the next cell.
                    for (int k = 0; k < 9 && distance > most; k++) {
                        int row = top + (k / 3 - 1) * across;
                        int column = left + (k % 3 - 1) * along;
                        if (row >= 0 && row + across < p.length && column >= 0 && column + along < p[i].length) {
                            distance = Math.min(distance, toCell(p[i][j], p, row, column, across, along));
                        }
                    }
                    most = Math.max(most, distance);
                }
            }
        }
        return most;
    }

    private static double toCell(Vec point, Vec[][] p, int i, int j, int across, int along) {
        Vec[] cell = {p[i][j], p[i + across][j], p[i + across][j + along], p[i][j + along]};
        int a = Sheet.diagonal(k -> cell[k]);
        return Math.min(
                Distances.toTriangle(point, cell[a], cell[a + 1], cell[a + 2]),
                Distances.toTriangle(point, cell[a + 2], cell[(a + 3) % 4], cell[a]));
    }
}
