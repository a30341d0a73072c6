package dev.batten.app.job;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** Decides when a command asks for all cores. */
public final class Cores {
    /**
     * The first so many points of a stage are done on one thread. Until the JIT has optimised the code, threads fight
     * over its counters and take its core, and two are slower than one.
     */
    private static final int WARM_UP = 400_000;

    private Cores() {}

    /** Gives the executor for a stage that has got so many points behind it, or null for this thread alone. */
    public static @Nullable Executor after(long points) {
        return points < WARM_UP || Runtime.getRuntime().availableProcessors() == 1 ? null : ForkJoinPool.commonPool();
    }
}
