package dev.batten.bench;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;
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
        repeat(work, 1, WARM_UP);
        return Arrays.stream(repeat(work, 3, MEASURE)).min().orElseThrow();
    }

    private static double[] repeat(Supplier<?> work, int least, long duration) {
        DoubleStream.Builder times = DoubleStream.builder();
        long end = System.nanoTime() + duration;
        for (int run = 0; run < least || System.nanoTime() < end; run++) {
            long start = System.nanoTime();
            HELD.set(work.get());
            times.add((System.nanoTime() - start) / 1e6);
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
