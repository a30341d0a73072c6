package dev.batten.bench;

import dev.batten.Splines;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time for each query with other families. Smooth data would need no tension, and so give plain cubics. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Evaluation.QUERIES)
public class Families {
    @Param({"extra-knots", "rational-linear", "rational-quadratic", "exponential", "hyperbolic"})
    public String family = "";

    @Param({"true", "false"})
    public boolean sorted;

    private @Nullable Spline spline;
    private double[] queries = {};
    private final double[] out = new double[Evaluation.QUERIES];

    @Setup
    public void fit() {
        double[][] table = Data.ROUGH.table(1000, 1);
        spline = Splines.fitter(Splines.DEFAULT_STRATEGY, family, FitOptions.DEFAULTS)
                .fit(Samples.of(table[0], table[1]))
                .spline();
        queries = Data.queries(table[0], out.length, sorted);
    }

    @Benchmark
    public double[] values() {
        Objects.requireNonNull(spline).values(queries, out);
        return out;
    }
}
