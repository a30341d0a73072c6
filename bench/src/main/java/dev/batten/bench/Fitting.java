package dev.batten.bench;

import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The wall time of one fit, garbage collection included. */
@State(Scope.Benchmark)
public class Fitting {
    @Param
    public Library library = Library.BATTEN;

    @Param
    public Data data = Data.SMOOTH;

    /** One table of a million knots, or a thousand different tables of 10 to 30 in turn. */
    @Param({"true", "false"})
    public boolean large;

    private double[][][] tables = {};
    private int next;

    @Setup
    public void makeTables() {
        tables = new double[large ? 1 : 1000][][];
        Arrays.setAll(tables, j -> data.table(large ? 1_000_000 : 10 + j % 21, j + 1));
    }

    @Benchmark
    public Object fit() {
        next = (next + 1) % tables.length;
        return library.fit(tables[next][0], tables[next][1]);
    }
}
