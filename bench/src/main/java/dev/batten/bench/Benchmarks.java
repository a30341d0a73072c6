package dev.batten.bench;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks and prints their tables. */
public final class Benchmarks {
    private interface Section {
        void print() throws Exception;
    }

    private Benchmarks() {}

    /** Runs the named sections, or all of them. */
    public static void main(String[] names) throws Exception {
        Map<String, Section> sections = new LinkedHashMap<>();
        sections.put("evaluate", Peers::evaluation);
        sections.put("single", Peers::singleCalls);
        sections.put("fit", Peers::fitting);
        sections.put("memory", Costs::memory);
        sections.put("sensitivities", Bumps::print);
        sections.put("families", Costs::families);
        sections.put("clustered", Costs::clusteredKnots);
        sections.put("threads", Costs::threads);
        sections.put("growth", Growth::print);
        sections.put("loft", Lofts::print);
        sections.put("lookup", Lookups::print);
        sections.put("command", Command::print);
        sections.put("quality", Quality::print);
        sections.put("fair", Smoothing::print);
        List<String> chosen = Arrays.asList(names);
        if (!sections.keySet().containsAll(chosen)) {
            System.err.println("bench: unknown section among " + chosen + "; choose from " + sections.keySet());
            System.exit(2);
        }
        System.out.printf(
                "Java %s, %s cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (Map.Entry<String, Section> section : sections.entrySet()) {
            if (chosen.isEmpty() || chosen.contains(section.getKey())) {
                section.getValue().print();
            }
        }
    }
}
