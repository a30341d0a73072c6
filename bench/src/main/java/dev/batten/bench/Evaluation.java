package dev.batten.bench;

import java.util.function.DoubleUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time for each of a million queries. */
@State(Scope.Benchmark)
@OperationsPerInvocation(Evaluation.QUERIES)
public class Evaluation {
    static final int QUERIES = 1_000_000;

    @Param
    public Library library = Library.BATTEN;

    @Param
    public Data data = Data.SMOOTH;

    @Param({"1000", "1000000"})
    public int knots;

    @Param({"true", "false"})
    public boolean sorted;

    private DoubleUnaryOperator curve = x -> x;
    private double[] queries = {};
    private final double[] out = new double[QUERIES];

    @Setup
    public void fit() {
        double[][] table = data.table(knots, 1);
        curve = library.fit(table[0], table[1]);
        queries = Data.queries(table[0], QUERIES, sorted);
    }

    @Benchmark
    public double[] batch() {
        library.values(curve, queries, out);
        return out;
    }

    @Benchmark
    public double[] single() {
        Library.oneByOne(curve, queries, out);
        return out;
    }
}
