package dev.batten.internal.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class WorkersTest {
    @Test
    void everyIndexIsDoneOnceEvenIfTheExecutorNeverHelps() {
        Executor refusing = task -> {
            throw new RejectedExecutionException();
        };
        for (Executor executor : Arrays.asList(null, ForkJoinPool.commonPool(), task -> {}, refusing)) {
            int[] visits = new int[1003];
            Workers.forRanges(executor, visits.length, 10, (from, to) -> {
                for (int j = from; j < to; j++) {
                    visits[j]++;
                }
            });
            assertEquals(1003, Arrays.stream(visits).filter(count -> count == 1).count());
        }
    }

    @Test
    void theFirstFailureIsTheOneThrown() {
        RuntimeException e = assertThrows(
                IllegalStateException.class,
                () -> Workers.forEach(ForkJoinPool.commonPool(), 100, j -> {
                    if (j >= 40) {
                        throw new IllegalStateException("task " + j);
                    }
                }));
        assertEquals("task 40", e.getMessage());
    }
}
