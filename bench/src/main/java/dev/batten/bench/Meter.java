package dev.batten.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import javax.management.JMException;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/** Measures work that is long enough to need no harness, in this JVM. */
final class Meter {
    private static final long WARM_UP = 700_000_000;
    private static final long MEASURE = 500_000_000;

    /** Keeps the last result alive, so that no work can be optimised away. */
    private static final AtomicReference<@Nullable Object> HELD = new AtomicReference<>();

    private Meter() {}

    /** Gives the best wall time in milliseconds, of at least three runs after warming up. */
    static double millis(Supplier<?> work) {
        return best(work, System::nanoTime);
    }

    /** Gives this thread's processor time likewise, which other programs disturb less. */
    static double processorMillis(Supplier<?> work) {
        return best(work, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
    }

    private static double best(Supplier<?> work, LongSupplier clock) {
        repeat(work, 1, WARM_UP, clock);
        return Arrays.stream(repeat(work, 3, MEASURE, clock)).min().orElseThrow();
    }

    private static double[] repeat(Supplier<?> work, int least, long duration, LongSupplier clock) {
        DoubleStream.Builder times = DoubleStream.builder();
        long end = clock.getAsLong() + duration;
        for (int run = 0; run < least || clock.getAsLong() < end; run++) {
            long start = clock.getAsLong();
            HELD.set(work.get());
            times.add((clock.getAsLong() - start) / 1e6);
        }
        return times.build().toArray();
    }

    /** Gives the bytes that the result keeps on the heap. */
    static double kept(Supplier<?> work) {
        HELD.set(work.get());
        HELD.set(null);
        long before = live();
        HELD.set(work.get());
        return (double) (live() - before);
    }

    /** Sums the live objects themselves. The heap's own figure would round large arrays up to whole regions. */
    private static long live() {
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return Long.parseLong(histogram.strip().substring(histogram.strip().lastIndexOf(' ') + 1));
        } catch (JMException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives the bytes that one run allocates, which bounds its peak. */
    static double allocated(Supplier<?> work) {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        HELD.set(work.get());
        return (double) (threads.getCurrentThreadAllocatedBytes() - before);
    }
}
