package dev.batten.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.TimeValue;

/** The tables that set Batten's interpolants beside the other libraries, on one thread. */
final class Peers {
    private Peers() {}

    static void evaluation() throws RunnerException {
        Timings times = Timings.of("Evaluation.batch", options -> options);
        Markdown.table(
                "A million queries, ns each",
                "Data",
                "Knots",
                "Order",
                labels(),
                "SciPy PCHIP",
                "GSL Steffen",
                ratioLabels(Library.COMMONS_CUBIC));
        forEachCase((data, knots, sorted) -> {
            ToDoubleFunction<Library> time = library -> time(times, library, data, knots, sorted);
            double[][] table = data.table(knots, 1);
            Stream<Double> others = Programs.scipyAndGsl(table, Data.queries(table[0], Evaluation.QUERIES, sorted));
            Markdown.row(name(data), knots, order(sorted), each(time), others, ratios(time, Library.COMMONS_CUBIC));
        });
    }

    static void singleCalls() throws RunnerException {
        Timings times = Timings.of(
                "Evaluation.single", options -> options.param("library", "BATTEN", "MONOTONE", "COMMONS_CUBIC"));
        Markdown.table(
                "Single calls, ns each",
                "Data",
                "Knots",
                "Order",
                Library.BATTEN.label,
                Library.MONOTONE.label,
                Library.COMMONS_CUBIC.label,
                ratioLabels(Library.COMMONS_CUBIC));
        forEachCase((data, knots, sorted) -> {
            ToDoubleFunction<Library> time = library -> time(times, library, data, knots, sorted);
            Markdown.row(
                    name(data),
                    knots,
                    order(sorted),
                    Stream.of(Library.BATTEN, Library.MONOTONE, Library.COMMONS_CUBIC)
                            .map(time::applyAsDouble),
                    ratios(time, Library.COMMONS_CUBIC));
        });
    }

    static void fitting() throws RunnerException {
        for (boolean large : new boolean[] {true, false}) {
            // Iterations long enough to hold several collections, on a heap that has been touched before.
            Timings times = Timings.of(
                    "Fitting.fit",
                    options -> options.param("large", String.valueOf(large))
                            .jvmArgsAppend("-XX:+AlwaysPreTouch")
                            .warmupTime(TimeValue.milliseconds(700))
                            .measurementTime(TimeValue.milliseconds(large ? 500 : 150)));
            Library rival = large ? Library.COMMONS_CUBIC : Library.STRATA;
            Markdown.table(
                    large ? "A fit of a million knots, ms" : "A fit of 10 to 30 knots, microseconds",
                    "Data",
                    labels(),
                    ratioLabels(rival));
            for (Data data : Data.values()) {
                ToDoubleFunction<Library> time =
                        library -> times.get("library", library, "data", data) / (large ? 1e6 : 1e3);
                Markdown.row(name(data), each(time), ratios(time, rival));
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
        return Arrays.stream(Library.values()).map(library -> library.label);
    }

    static Stream<Double> each(ToDoubleFunction<Library> figure) {
        return Arrays.stream(Library.values()).map(figure::applyAsDouble);
    }

    private static Stream<Double> ratios(ToDoubleFunction<Library> time, Library rival) {
        return Stream.of(Library.BATTEN, Library.MONOTONE)
                .map(ours -> time.applyAsDouble(rival) / time.applyAsDouble(ours));
    }

    private static Stream<String> ratioLabels(Library rival) {
        return Stream.of(Library.BATTEN, Library.MONOTONE).map(ours -> rival.label + " / " + ours.label);
    }

    static String name(Data data) {
        return data.name().toLowerCase(Locale.ROOT);
    }

    static String order(boolean sorted) {
        return sorted ? "sorted" : "random";
    }
}
