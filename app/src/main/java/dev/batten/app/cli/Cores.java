package dev.batten.app.cli;

import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;

/** Decides when a command asks for all cores. */
final class Cores {
    /** Below so many points, starting threads costs more than it saves. */
    private static final int WORTH_SHARING = 20_000;

    private Cores() {}

    /** Gives the executor for work on so many points, or null for this thread alone. */
    static @Nullable Executor forPoints(long points) {
        return points < WORTH_SHARING || Runtime.getRuntime().availableProcessors() == 1
                ? null
                : ForkJoinPool.commonPool();
    }
}
