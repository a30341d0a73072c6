package dev.batten.internal.numeric;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Shares independent tasks between the calling thread and a caller's executor. The calling thread takes tasks too and
 * waits only for those that have begun, so a busy or nested executor costs speed and can never block the work.
 */
public final class Workers {
    /** A length of range for work of some nanoseconds an index: long enough to hide the cost of sharing it. */
    public static final int RANGE = 1 << 14;

    private final int tasks;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger firstFailure = new AtomicInteger(Integer.MAX_VALUE);
    private final CountDownLatch done;
    private final @Nullable Throwable[] failures;

    private Workers(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
        done = new CountDownLatch(tasks);
        failures = new Throwable[tasks];
    }

    /** Work on the indices from one bound up to, but not at, another. */
    public interface Range {
        /** Does the work. */
        void run(int from, int to);
    }

    /** Such work that also gives a verdict. */
    public interface RangeTest {
        /** Does the work, and tells whether its indices pass. */
        boolean test(int from, int to);
    }

    /**
     * Runs tasks 0 to tasks - 1, with no executor in order on this thread. If any fail, it throws what the first of
     * them threw, as a plain loop would.
     */
    public static void forEach(@Nullable Executor executor, int tasks, IntConsumer task) {
        if (executor == null || tasks < 2) {
            for (int index = 0; index < tasks; index++) {
                task.accept(index);
            }
        } else {
            new Workers(tasks, task).share(executor);
        }
    }

    /** Cuts the indices below a count into ranges of one length, which does not depend on the threads. */
    public static void forRanges(@Nullable Executor executor, int count, int length, Range work) {
        if (count <= length) {
            work.run(0, count);
        } else {
            forEach(
                    executor,
                    (count - 1) / length + 1,
                    j -> work.run(j * length, j * length + Math.min(length, count - j * length)));
        }
    }

    /** Does all the work, in ranges of the usual length, and tells whether every range passed. */
    public static boolean allRanges(@Nullable Executor executor, int count, RangeTest work) {
        if (count <= RANGE) {
            return work.test(0, count);
        }
        AtomicInteger failed = new AtomicInteger();
        forRanges(executor, count, RANGE, (from, to) -> failed.addAndGet(work.test(from, to) ? 0 : 1));
        return failed.get() == 0;
    }

    private void share(Executor executor) {
        int helpers = Math.min(tasks, Math.max(2, Runtime.getRuntime().availableProcessors())) - 1;
        for (int j = 0; j < helpers; j++) {
            try {
                executor.execute(this::work);
            } catch (RejectedExecutionException e) {
                break;
            }
        }
        work();
        Uninterruptibles.awaitUninterruptibly(done);
        for (Throwable failure : failures) {
            if (failure != null) {
                Throwables.throwIfUnchecked(failure);
            }
        }
    }

    private void work() {
        for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
            try {
                if (index < firstFailure.get()) {
                    task.accept(index);
                }
            } catch (RuntimeException | Error e) {
                failures[index] = e;
                firstFailure.accumulateAndGet(index, Math::min);
            } finally {
                done.countDown();
            }
        }
    }
}
