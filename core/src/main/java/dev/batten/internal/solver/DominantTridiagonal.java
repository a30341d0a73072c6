package dev.batten.internal.solver;

import dev.batten.internal.numeric.Workers;
import dev.batten.internal.solver.BandMatrix.Chains;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Solves a symmetric tridiagonal system in which each diagonal entry is about twice the rest of its row, as a cubic
 * spline's is.
 *
 * <p>There the influence of an unknown at least halves from row to row, and is below rounding after 64 rows. So any
 * stretch of unknowns can be solved alone, from a <em>window</em> of rows that reaches 64 beyond it on both sides. A
 * long system is cut into such windows, which fit the cache and can go to different threads; a cyclic one is unrolled.
 */
public final class DominantTridiagonal {
    private static final int OVERLAP = 64;

    /** The unknowns that one window of a long system answers for. */
    private static final int STRETCH = 1024;

    /** The windows that are solved together, as the lanes of one {@link Chains}. */
    private static final int TOGETHER = 4;

    /** A system, as its owner sees it. */
    public interface Equations {
        /** Sets every row of a window. Its rows may reach beyond the system, and must then hold any sound equation. */
        void write(Window window);

        /** Takes the solution for the unknowns that a window answers for. */
        void read(Window window);
    }

    /** Some consecutive rows, numbered as in the whole system. */
    public static final class Window {
        private final Chains chains;
        private final int lane;
        private final int from;
        private final int to;
        private final int firstRow;
        private final int rows;

        private Window(Chains chains, int lane, int from, int to, int firstRow, int rows) {
            this.chains = chains;
            this.lane = lane;
            this.from = from;
            this.to = to;
            this.firstRow = firstRow;
            this.rows = rows;
        }

        /** Gives the first unknown that it answers for. */
        public int from() {
            return from;
        }

        /** Gives the unknown after the last that it answers for. */
        public int to() {
            return to;
        }

        /** Gives its first row. */
        public int firstRow() {
            return firstRow;
        }

        /** Gives its last row. */
        public int lastRow() {
            return firstRow + rows - 1;
        }

        /** Sets a row: its entry for the unknown before, its diagonal and its right side. */
        public void set(int row, double before, double diagonal, double right) {
            chains.set(lane, row - firstRow, before, diagonal, right);
        }

        /** Gives one unknown of the solution. */
        public double get(int row) {
            return chains.get(lane, row - firstRow);
        }
    }

    private DominantTridiagonal() {}

    /** Solves for the unknowns from one bound up to, but not at, another. */
    public static void solve(Equations system, int from, int to, boolean cyclic, @Nullable Executor executor) {
        if (to - from <= TOGETHER * STRETCH) {
            solveWhole(system, from, to, cyclic ? OVERLAP : 0);
        } else {
            Workers.forRanges(
                    executor, to - from, TOGETHER * STRETCH, (start, end) -> solveWindows(system, from + start, to));
        }
    }

    private static void solveWhole(Equations system, int from, int to, int margin) {
        int rows = to - from + 2 * margin;
        Chains chains = Spares.take(1, rows);
        Window window = new Window(chains, 0, from, to, from - margin, rows);
        system.write(window);
        chains.solve();
        system.read(window);
        Spares.keep(1, rows, chains);
    }

    private static void solveWindows(Equations system, int from, int end) {
        int rows = STRETCH + 2 * OVERLAP;
        Chains chains = Spares.take(TOGETHER, rows);
        Window[] windows = new Window[TOGETHER];
        for (int lane = 0; lane < TOGETHER; lane++) {
            int start = from + lane * STRETCH;
            windows[lane] = new Window(chains, lane, start, Math.min(end, start + STRETCH), start - OVERLAP, rows);
            system.write(windows[lane]);
        }
        chains.solve();
        for (Window window : windows) {
            system.read(window);
        }
        Spares.keep(TOGETHER, rows, chains);
    }

    /**
     * Used solvers, kept because EJML's analysis of the pattern costs as much as a small solve. There is a slot for
     * each short length and one for the windows of a long system, and a set of slots for each group of threads.
     */
    private static final class Spares {
        private static final int THREAD_GROUPS = 16;
        private static final int SLOTS = 64;
        private static final AtomicReferenceArray<Chains> KEPT = new AtomicReferenceArray<>(THREAD_GROUPS * SLOTS);

        static Chains take(int lanes, int rows) {
            Chains spare = hasSlot(lanes, rows) ? KEPT.getAndSet(slot(lanes, rows), null) : null;
            return spare == null ? new Chains(lanes, rows) : spare;
        }

        static void keep(int lanes, int rows, Chains chains) {
            if (hasSlot(lanes, rows)) {
                KEPT.lazySet(slot(lanes, rows), chains);
            }
        }

        private static boolean hasSlot(int lanes, int rows) {
            return lanes > 1 || rows < SLOTS;
        }

        private static int slot(int lanes, int rows) {
            return (int) (Thread.currentThread().getId() % THREAD_GROUPS) * SLOTS + (lanes > 1 ? 0 : rows);
        }
    }
}
