package dev.batten.app.command.plugins;

import dev.batten.Splines;
import dev.batten.app.plugins.Entry;
import dev.batten.contract.StrategyConformance;
import dev.batten.family.Conformance;
import dev.batten.family.Family;
import dev.batten.param.Parametrization;
import dev.batten.param.ParametrizationConformance;
import dev.batten.strategy.Strategy;
import java.util.ArrayList;
import java.util.List;

/** Runs the conformance kits. The families must come first, since only those that conform are used on strategies. */
final class Verdicts {
    private final List<Family> sound = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** Checks a provider, and gives the text of its cell. */
    String of(Entry entry) {
        List<String> violations = check(entry).stream().map(String::valueOf).toList();
        if (violations.isEmpty()) {
            return "ok";
        }
        String rest = violations.size() == 1 ? "" : " (and " + (violations.size() - 1) + " more in the column 'check')";
        faults.add(entry + ": " + violations.get(0) + rest);
        return String.join("; ", violations);
    }

    /** Gives the first violation of each faulty provider. */
    List<String> faults() {
        return List.copyOf(faults);
    }

    private List<?> check(Entry entry) {
        return switch (entry.kind()) {
            case FAMILY -> check((Family) entry.provider());
            case STRATEGY -> StrategyConformance.check((Strategy) entry.provider(), familiesFor(entry));
            case PARAMETRIZATION -> ParametrizationConformance.check((Parametrization) entry.provider());
        };
    }

    private List<?> check(Family family) {
        List<Conformance.Violation> violations = Conformance.check(family);
        if (violations.isEmpty()) {
            sound.add(family);
        }
        return violations;
    }

    /** Batten's own tests have tried the built-in strategies with every family, so here one will do. */
    private Family[] familiesFor(Entry strategy) {
        return sound.stream()
                .filter(family -> !strategy.isBuiltIn() || family.name().equals(Splines.DEFAULT_FAMILY))
                .toArray(Family[]::new);
    }
}
