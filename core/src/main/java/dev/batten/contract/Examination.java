package dev.batten.contract;

import dev.batten.contract.StrategyConformance.Property;
import dev.batten.contract.StrategyConformance.Request;
import dev.batten.contract.StrategyConformance.Violation;
import dev.batten.contract.Tables.Table;
import dev.batten.family.Family;
import dev.batten.internal.text.Findings;
import dev.batten.internal.text.Spelling;
import dev.batten.internal.text.Words;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One run of the kit: makes the requests to a strategy, and gathers the violations. */
@SuppressWarnings("EnumOrdinal") // The ordinal only varies the seed.
final class Examination {
    /** Tables of each kind. */
    static final int SEEDS = 24;

    /** Tables of each kind for a strategy that is continuous in the data only with some options. */
    private static final int FEW_SEEDS = 4;

    private static final List<Tables> SWEPT =
            List.of(Tables.INTEGER, Tables.DECIMAL, Tables.TIMESTAMPS, Tables.MONOTONE, Tables.OSCILLATING);

    /** Sees what the kit allows, so that Batten can ask more of its own strategies. */
    interface Witness {
        /** Tells whether to allow no rounding where the spline meets its samples and stays between them. */
        default boolean isExact() {
            return false;
        }

        /** The family lacks a trait that the options need. */
        default void unsuited(Request request) {}

        /** The strategy refused; provoked tells whether the options ask for something that the data may forbid. */
        default void refused(Request request, IllegalArgumentException refusal, boolean provoked) {}

        /** The strategy refused a table in which one value was moved. */
        default void refusedInSweep(IllegalArgumentException refusal) {}

        default void fitted(Request request, Fit fit) {}
    }

    private final Strategy strategy;
    private final int seeds;
    private final Witness witness;
    private final Findings<Property, Violation> found = new Findings<>();
    private int suited;
    private int refused;
    private @Nullable Violation refusal;

    Examination(Strategy strategy, int seeds) {
        this(strategy, seeds, new Witness() {});
    }

    Examination(Strategy strategy, int seeds, Witness witness) {
        this.strategy = strategy;
        this.seeds = seeds;
        this.witness = witness;
    }

    List<Violation> run(List<Family> families) {
        Findings.guard(
                () -> {
                    checkDeclaration();
                    families.forEach(this::examine);
                    if (suited == 0 && found.list().isEmpty()) {
                        misdeclared("nothing was fitted, since no family has the traits '%s', or no options are allowed"
                                .formatted(Words.of(strategy.requiredTraits(FitOptions.DEFAULTS))));
                    }
                    return true;
                },
                this::misdeclared);
        return found.list();
    }

    private void checkDeclaration() {
        Spelling.faultOfName(strategy.name()).ifPresent(this::misdeclared);
        if (!declarations().equals(declarations())) {
            misdeclared("the promises, options or ends differ from call to call");
        }
        if (strategy.promises().contains(Promise.WITHIN_TOLERANCE)
                && !strategy.options().contains(Option.TOLERANCE)) {
            misdeclared("the promises have 'within-tolerance', but the options lack 'tolerance'");
        }
        if (!strategy.ends().contains(End.Kind.AUTOMATIC)) {
            misdeclared("the ends lack 'automatic', which every request has by default");
        }
    }

    private List<Set<?>> declarations() {
        return List.of(
                Objects.requireNonNull(strategy.promises(), "the promises are null"),
                Objects.requireNonNull(strategy.options(), "the options are null"),
                Objects.requireNonNull(strategy.ends(), "the ends are null"));
    }

    private void examine(Family family) {
        int suitedBefore = suited;
        refused = 0;
        refusal = null;
        for (Tables kind : Tables.values()) {
            for (int seed = 0; seed < seeds; seed++) {
                examine(family, kind, seed);
            }
        }
        if (refusal != null && 2 * refused > suited - suitedBefore) {
            String detail = "%s of %s tables are refused, as by '%s'"
                    .formatted(refused, suited - suitedBefore, refusal.detail());
            found.add(Property.REFUSALS, new Violation(Property.REFUSALS, detail, refusal.request()));
        }
        int sweeps = strategy.promises().contains(Promise.CONTINUOUS_IN_DATA) ? seeds : FEW_SEEDS;
        for (Tables kind : SWEPT) {
            for (int seed = 0; seed < sweeps; seed++) {
                sweep(family, kind, seed);
            }
        }
    }

    private void examine(Family family, Tables kind, int seed) {
        Random random = new Random(seed * 1_000_003L + kind.ordinal() * 7919L);
        boolean plain = seed % 4 == 1;
        boolean periodic = !plain && strategy.ends().contains(End.Kind.PERIODIC) && random.nextInt(6) == 0;
        Table table = periodic ? kind.make(seed).closed() : kind.make(seed);
        Requests requests = new Requests(strategy, table.samples(), random);
        FitOptions options = plain ? requests.plain() : requests.varied(family, periodic);
        Request request = new Request(table.samples(), family, options);
        attempt(Property.NO_EXCEPTION, request, () -> {
            if (!suits(request)) {
                return;
            }
            suited++;
            Fit fit;
            try {
                fit = fit(request);
            } catch (IllegalArgumentException e) {
                refused++;
                if (refusal == null) {
                    refusal = new Violation(Property.REFUSALS, String.valueOf(e.getMessage()), Optional.of(request));
                }
                witness.refused(request, e, requests.mayBeRefused());
                return;
            }
            Judgement judgement =
                    new Judgement(request, strategy.promises(family, options), fit.spline(), table, witness.isExact());
            if (attempt(Property.DOMAIN, request, judgement::covers)) {
                judgement.checks().forEach((property, check) -> attempt(property, request, check));
                if (plain) {
                    attempt(Property.REPEATABLE, request, () -> repeats(request, fit.spline()));
                }
                witness.fitted(request, fit);
            }
        });
    }

    private void repeats(Request request, Spline first) {
        Spline again = fit(request).spline();
        if (!Arrays.equals(Sweep.across(first, request.samples()), Sweep.across(again, request.samples()))) {
            throw new Breach("a second fit gives other values", "");
        }
    }

    private void sweep(Family family, Tables kind, int seed) {
        Random random = new Random(seed * 1_000_003L + kind.ordinal());
        Samples samples = kind.make(seed).samples();
        FitOptions options = new Requests(strategy, samples, random).varied(family, false);
        Request request = new Request(samples, family, options);
        attempt(Property.CONTINUOUS_IN_DATA, request, () -> {
            if (suits(request) && strategy.promises(family, options).contains(Promise.CONTINUOUS_IN_DATA)) {
                new Sweep(moved -> swept(new Request(moved, family, options)), samples, random.nextInt(samples.size()))
                        .check();
            }
        });
    }

    private Optional<Spline> swept(Request request) {
        try {
            return Optional.of(fit(request).spline());
        } catch (IllegalArgumentException e) {
            witness.refusedInSweep(e);
            return Optional.empty();
        }
    }

    /** Tells whether a Fitter would pass the request on to the strategy. */
    private boolean suits(Request request) {
        if (!request.family().traits().containsAll(strategy.requiredTraits(request.options()))) {
            witness.unsuited(request);
            return false;
        }
        try {
            strategy.check(request.options());
            return true;
        } catch (IllegalArgumentException e) {
            witness.refused(request, e, false);
            return false;
        }
    }

    private Fit fit(Request request) {
        return Objects.requireNonNull(
                strategy.fit(request.samples(), request.family(), request.options()), "the fit is null");
    }

    /** Runs a check, and tells whether it passed. */
    private boolean attempt(Property property, Request request, Runnable check) {
        return Findings.guard(
                () -> {
                    try {
                        check.run();
                    } catch (Breach breach) {
                        found.add(property, new Violation(property, breach.detail, Optional.of(request)));
                        return false;
                    }
                    return true;
                },
                thrown -> found.add(
                        Property.NO_EXCEPTION, new Violation(Property.NO_EXCEPTION, thrown, Optional.of(request))));
    }

    private void misdeclared(String detail) {
        found.add(Property.DECLARATION, new Violation(Property.DECLARATION, detail, Optional.empty()));
    }
}
