package dev.batten.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** The tables that set Batten's interpolants beside the other libraries, on one thread. */
final class Peers {
    private Peers() {}

    static void evaluation() throws RunnerException {
        Timings times =
                Timings.of("Evaluation.batch", options -> options.param("library", Library.names(Library.chosen())));
        Markdown.table("A million queries, ns each", "Data", "Knots", "Order", labels(), "SciPy PCHIP", "GSL Steffen");
        forEachCase((data, knots, sorted) -> {
            double[][] table = data.table(knots, 1);
            Stream<Double> others = Programs.scipyAndGsl(table, Data.queries(table[0], Evaluation.QUERIES, sorted));
            Markdown.row(
                    name(data),
                    knots,
                    order(sorted),
                    each(library -> time(times, library, data, knots, sorted)),
                    others);
        });
    }

    static void singleCalls() throws RunnerException {
        List<Library> libraries = List.of(Library.BATTEN, Library.MONOTONE, Library.RELEASE, Library.COMMONS_CUBIC);
        Timings times = Timings.of("Evaluation.single", options -> options.param("library", Library.names(libraries)));
        Markdown.table(
                "Single calls, ns each",
                "Data",
                "Knots",
                "Order",
                libraries.stream().map(library -> library.label));
        forEachCase((data, knots, sorted) -> Markdown.row(
                name(data),
                knots,
                order(sorted),
                libraries.stream().map(library -> time(times, library, data, knots, sorted))));
    }

    static void fitting() throws RunnerException {
        for (boolean large : new boolean[] {true, false}) {
            // Iterations long enough to hold several collections.
            Timings times = Timings.of(
                    "Fitting.fit",
                    options -> options.param("library", Library.names(Library.chosen()))
                            .param("large", String.valueOf(large))
                            .warmupTime(TimeValue.milliseconds(1300))
                            .measurementTime(TimeValue.milliseconds(large ? 500 : 150)));
            Markdown.table(
                    large ? "A fit of a million knots, ms" : "A fit of 10 to 30 knots, microseconds", "Data", labels());
            for (Data data : Data.values()) {
                Markdown.row(
                        name(data), each(library -> times.get("library", library, "data", data) / (large ? 1e6 : 1e3)));
            }
        }
    }

    private interface Case {
        void print(Data data, int knots, boolean sorted);
    }

    private static void forEachCase(Case row) {
        for (int knots : new int[] {1000, 1_000_000}) {
            for (boolean sorted : new boolean[] {true, false}) {
                for (Data data : Data.values()) {
                    row.print(data, knots, sorted);
                }
            }
        }
    }

    private static double time(Timings times, Library library, Data data, int knots, boolean sorted) {
        return times.get("library", library, "data", data, "knots", knots, "sorted", sorted);
    }

    static Stream<String> labels() {
        return Library.chosen().stream().map(library -> library.label);
    }

    static Stream<Double> each(ToDoubleFunction<Library> figure) {
        return Library.chosen().stream().map(figure::applyAsDouble);
    }

    static String name(Data data) {
        return data.name().toLowerCase(Locale.ROOT);
    }

    static String order(boolean sorted) {
        return sorted ? "sorted" : "random";
    }
}
