package dev.batten.param.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A smooth stretch of a curve, between corners or ends. On a loop it may run over the seam.
 *
 * @param first its first interval
 * @param count the number of its intervals
 * @param total the number of intervals in the whole curve
 * @param periodic whether it is a whole loop with no corner
 */
public record SmoothRun(int first, int count, int total, boolean periodic) {
    /** Cuts a polygon at rising corners. */
    public static List<SmoothRun> split(Polygon polygon, int[] corners) {
        int n = polygon.edges();
        if (corners.length == 0) {
            return List.of(new SmoothRun(0, n, n, polygon.isClosed()));
        }
        List<SmoothRun> all = new ArrayList<>();
        if (!polygon.isClosed()) {
            all.add(new SmoothRun(0, corners[0], n, false));
        }
        for (int k = 0; k < corners.length; k++) {
            int end = k + 1 < corners.length ? corners[k + 1] : n + (polygon.isClosed() ? corners[0] : 0);
            all.add(new SmoothRun(corners[k], end - corners[k], n, false));
        }
        return all;
    }

    /** Gives the curve's number for one of this section's intervals. */
    public int interval(int local) {
        return (first + local) % total;
    }
}
