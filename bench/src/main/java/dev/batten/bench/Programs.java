package dev.batten.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs other programs. One that is not installed gives NaN, which the tables show as a dash. */
final class Programs {
    static final Path SCRATCH = Path.of("bench/target");

    private Programs() {}

    /** Gives what a program printed, or nothing if it could not start or failed. */
    static Optional<String> run(Object... command) {
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
        // Some machines pin NumPy to a slow kernel.
        builder.environment().keySet().removeIf(name -> name.startsWith("OPENBLAS_"));
        try {
            Process process =
                    builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return process.waitFor() == 0 ? Optional.of(printed) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Gives the best wall time of some runs, in seconds. */
    static double seconds(int runs, Object... command) {
        double[] times = new double[runs];
        for (int j = 0; j < runs; j++) {
            long start = System.nanoTime();
            if (run(command).isEmpty()) {
                return Double.NaN;
            }
            times[j] = (System.nanoTime() - start) / 1e9;
        }
        return Arrays.stream(times).min().orElseThrow();
    }

    /** Gives the nanoseconds for each query of SciPy's PCHIP and of GSL's Steffen spline. */
    static Stream<Double> scipyAndGsl(double[][] table, double[] queries) {
        Path x = write("x.bin", table[0]);
        Path y = write("y.bin", table[1]);
        Path at = write("queries.bin", queries);
        Path gsl = SCRATCH.resolve("gsl_queries");
        return Stream.of(
                        run("python3", "bench/peers/scipy_queries.py", x, y, at),
                        run("cc", "-O2", "-o", gsl, "bench/peers/gsl_queries.c", "-lgsl", "-lgslcblas", "-lm")
                                .flatMap(built -> run(gsl, x, y, at)))
                .map(printed -> printed.map(Double::valueOf).orElse(Double.NaN));
    }

    /** Gives the nanoseconds for each query of a method of SciPy's RegularGridInterpolator. */
    static double scipyLookup(String method, double[] axis, double[] values, double[][] queries) {
        Path at = write(
                "queries.bin",
                Arrays.stream(queries).flatMapToDouble(Arrays::stream).toArray());
        return run(
                        "python3",
                        "bench/peers/scipy_lookup.py",
                        method,
                        queries.length,
                        write("x.bin", axis),
                        write("y.bin", values),
                        at)
                .map(Double::valueOf)
                .orElse(Double.NaN);
    }

    static Path write(String name, double[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asDoubleBuffer().put(values);
        try {
            return Files.write(SCRATCH.resolve(name), bytes.array());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
