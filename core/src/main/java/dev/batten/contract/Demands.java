package dev.batten.contract;

import dev.batten.spline.Samples;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The signs of a table's differences in exact arithmetic, and Theorem 2.1 of Kvasov, "Shape Preserving Spline
 * Approximation via Local Algorithms", as printed. Shares nothing with the strategies that it judges.
 */
final class Demands {
    final int n;
    final int[] rise;

    /** At the knots 1 to n - 1. */
    final int[] bend;

    /** Whether a bend is so slight that rounding could hide it. */
    final boolean[] slight;

    Demands(Samples samples) {
        n = samples.size() - 1;
        rise = new int[n];
        bend = new int[n + 1];
        slight = new boolean[n + 1];
        BigDecimal[] dx = new BigDecimal[n];
        BigDecimal[] dy = new BigDecimal[n];
        for (int i = 0; i < n; i++) {
            dx[i] = new BigDecimal(samples.x(i + 1)).subtract(new BigDecimal(samples.x(i)));
            dy[i] = new BigDecimal(samples.y(i + 1)).subtract(new BigDecimal(samples.y(i)));
            rise[i] = dy[i].signum();
        }
        for (int i = 1; i < n; i++) {
            BigDecimal after = dy[i].multiply(dx[i - 1]);
            BigDecimal change = after.subtract(dy[i - 1].multiply(dx[i]));
            bend[i] = change.signum();
            slight[i] = bend[i] != 0 && change.abs().scaleByPowerOfTen(6).compareTo(after.abs()) < 0;
        }
    }

    List<Integer> clashes() {
        List<Integer> knots = new ArrayList<>();
        for (int i = 1; i < n; i++) {
            boolean turn = rise[i - 1] * rise[i] <= 0;
            boolean lineBefore = i >= 3 && bend[i - 1] == 0 && bend[i - 2] * bend[i] >= 0;
            boolean lineAfter = i <= n - 3 && bend[i + 1] == 0 && bend[i] * bend[i + 2] >= 0;
            if ((turn && rise[i - 1] != 0 && lineBefore)
                    || (turn && rise[i] != 0 && lineAfter)
                    || (bend[i] != 0 && lineBefore && lineAfter)) {
                knots.add(i);
            }
        }
        return knots;
    }

    /** Gives the signs that S'' may take on an interval, first and last; null where it is free. */
    int @Nullable [] allowed(int i) {
        for (int k = Math.max(0, i - 3); k <= Math.min(n, i + 4); k++) {
            if (slight[k]) {
                return null;
            }
        }
        if (rise[i] == 0 || n == 1) {
            return new int[] {0, 0};
        }
        if (inLine(i) || inLine(i + 1)) {
            return clashes().contains(i) || clashes().contains(i + 1) ? null : new int[] {0, 0};
        }
        return new int[] {sign(i), sign(i + 1)};
    }

    private boolean inLine(int k) {
        return k > 0 && k < n && bend[k] == 0 && sign(k - 1) * sign(k + 1) >= 0;
    }

    /** Three collinear points at an end bend, by (2.3), only if a line would clash at the third. */
    private int sign(int k) {
        if (k > 0 && k < n) {
            return bend[k];
        }
        int step = k == 0 ? 1 : -1;
        int third = k + 2 * step;
        if (bend[k + step] != 0 || n < 3 || bend[third] == 0) {
            return bend[k + step];
        }
        int fourth = third + step;
        boolean lineBeyond = fourth > 0 && fourth < n && bend[fourth] == 0 && bend[third] * bend[fourth + step] >= 0;
        return rise[third - 1] * rise[third] <= 0 || lineBeyond ? -bend[third] : 0;
    }
}
