package dev.batten.bench;

import java.util.Arrays;
import java.util.Collection;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of a JMH run: for each case one fresh JVM, and the best of its iterations in nanoseconds. */
final class Timings {
    private final Collection<RunResult> results;

    private Timings(Collection<RunResult> results) {
        this.results = results;
    }

    static Timings of(String benchmark, UnaryOperator<ChainedOptionsBuilder> settings) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(1)
                .warmupIterations(2)
                .warmupTime(TimeValue.milliseconds(350))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(150))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Timings(new Runner(settings.apply(options).build()).run());
    }

    /** Finds a case by the names and values of its parameters, in turn. */
    double get(Object... parameters) {
        for (RunResult result : results) {
            boolean matches = true;
            for (int j = 0; j < parameters.length; j += 2) {
                matches &=
                        parameters[j + 1].toString().equals(result.getParams().getParam(parameters[j].toString()));
            }
            if (matches) {
                return result.getPrimaryResult().getStatistics().getMin();
            }
        }
        throw new IllegalArgumentException("no case has " + Arrays.toString(parameters));
    }
}
