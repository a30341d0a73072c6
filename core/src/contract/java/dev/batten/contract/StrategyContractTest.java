package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.contract.Tables.Table;
import dev.batten.families.Reference;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Piece;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed strategy with each family of the module, held to what the two declare. It names none. */
class StrategyContractTest {
    /** Tables of each kind; -Dbatten.seeds=1000 makes a long run. */
    static final int SEEDS = Integer.getInteger("batten.seeds", 24);

    static Stream<Arguments> pairs() {
        return Catalog.installed().strategies().all().stream()
                .flatMap(strategy -> Reference.all().map(family -> Arguments.of(strategy.name(), family)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void keepsItsPromisesOrRefusesTheFamily(String strategyName, String familyName) {
        Strategy strategy = Catalog.installed().strategies().named(strategyName);
        Family family = Catalog.installed().families().named(familyName);
        int accepted = 0;
        int fitted = 0;
        for (Tables kind : Tables.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = new Random(seed * 1_000_003L + kind.ordinal() * 7919L);
                boolean plain = seed % 4 == 1;
                Table table = kind.make(seed);
                boolean periodic = !plain && strategy.ends().contains(End.Kind.PERIODIC) && random.nextInt(6) == 0;
                table = periodic ? closed(table) : table;
                Requests requests = new Requests(strategy, table.samples(), random);
                FitOptions options = plain ? requests.plain() : requests.varied(family, periodic);
                Set<Trait> required = strategy.requiredTraits(options);
                if (!family.traits().containsAll(required)) {
                    refusesAndListsTheSuitable(strategyName, familyName, options, required);
                    continue;
                }
                accepted++;
                Fitter fitter = Splines.fitter(strategyName, familyName, options);
                try {
                    judge(fitter, fitter.fit(table.samples()), table);
                    fitted++;
                } catch (SampleException e) {
                    assertTrue(requests.mayBeRefused() && !e.indices().isEmpty(), table.name() + ": " + e);
                }
            }
        }
        assertTrue(2 * fitted >= accepted, "only %s of %s requests were met".formatted(fitted, accepted));
    }

    private static Table closed(Table table) {
        return new Table(table.name() + " closed", closed(table.samples()), closed(table.ideal()));
    }

    private static Samples closed(Samples samples) {
        double[] y = samples.y();
        y[y.length - 1] = y[0];
        return Samples.of(samples.x(), y);
    }

    private static void refusesAndListsTheSuitable(
            String strategy, String family, FitOptions options, Set<Trait> required) {
        String message = assertThrows(IllegalArgumentException.class, () -> Splines.fitter(strategy, family, options))
                .getMessage();
        assertEquals(
                Catalog.installed().families().all().stream()
                        .filter(other -> other.traits().containsAll(required))
                        .map(Family::name)
                        .toList(),
                Arrays.asList(message.split("use one of: ", -1)[1].split(", ", -1)));
    }

    static void judge(Fitter fitter, Fit fit, Table table) {
        Samples samples = table.samples();
        FitOptions options = fitter.options();
        Spline spline = fit.spline();
        Contract contract = new Contract(spline, samples, table.name() + " by " + fitter);
        Demands demands = new Demands(table.ideal());
        boolean periodic = options.leftEnd().equals(End.PERIODIC);
        // A point beyond a bound is moved onto it, which can add a bend.
        boolean moved = Arrays.stream(samples.y()).anyMatch(y -> y < options.lowerBound() || y > options.upperBound());
        int order = fitter.promises().contains(Promise.C2)
                        && fitter.family().traits().contains(Trait.C2)
                ? 2
                : 1;
        for (Promise promise : fitter.promises()) {
            switch (promise) {
                case INTERPOLATES -> contract.interpolates();
                case C1 -> contract.smooth(1);
                case C2 -> contract.smooth(order);
                case MONOTONE -> contract.monotone();
                case CONVEX -> {
                    if (!periodic && demands.n > 1) {
                        contract.convex(demands);
                    }
                }
                case WITHIN_TOLERANCE -> contract.within(options.tolerances(samples));
                case NO_EXTRA_EXTREMA -> {
                    // Across a seam, an extremum at the first point can move to either side of it.
                    int allowed = Contract.changes(demands.rise) + (periodic ? 1 : 0);
                    contract.check(contract.extrema() <= allowed, "has extrema " + spline.extrema(), 0);
                    contract.check(
                            periodic || ShapeReport.of(spline, samples).extraExtrema() == 0, "the report disagrees", 0);
                }
                case NO_EXTRA_INFLECTIONS -> {
                    int[] bends = demands.bend.clone();
                    bends[0] = bend(options.leftEnd(), samples, 0, 1);
                    bends[demands.n] = bend(options.rightEnd(), samples, demands.n - 1, -1);
                    int allowed = Contract.changes(bends) + (periodic ? 2 : 0);
                    contract.check(
                            moved || contract.inflections() <= allowed, "has inflections " + spline.inflections(), 0);
                }
                case CONTINUOUS_IN_DATA -> {
                    // It takes many fits to judge, which ContinuityTest makes.
                }
                case SHAPE_WITHIN_DEVIATION -> {
                    contract.check(fit.notes().stream().noneMatch(note -> note.contains("gave up")), "gave up", 0);
                    if (!periodic) {
                        contract.shapeWithin(deviation(samples, options), demands);
                    }
                }
            }
        }
        contract.bounded(options.lowerBound(), options.upperBound());
        contract.check(!options.has(Option.MONOTONE) || contract.extrema() == 0, "is not monotone", 0);
        options.shape().forEach(contract::has);
        int last = spline.table().intervals();
        Piece start = new Piece(spline.table(), 0, 0);
        Piece end = new Piece(spline.table(), last - 1, spline.table().firstPiece(last) - 1);
        if (periodic) {
            contract.joins(end, start, order);
        }
        meets(contract, options.leftEnd(), start, 0);
        meets(contract, options.rightEnd(), end, end.width());
    }

    private static int bend(End end, Samples samples, int i, int inward) {
        double chord = (samples.y(i + 1) - samples.y(i)) / (samples.x(i + 1) - samples.x(i));
        return (int) Math.signum(end.kind() == End.Kind.SLOPE ? inward * (chord - end.value()) : end.value());
    }

    private static double deviation(Samples samples, FitOptions options) {
        DoubleSummaryStatistics y = Arrays.stream(samples.y()).summaryStatistics();
        return options.has(Option.TOLERANCE)
                ? Arrays.stream(options.tolerances(samples)).max().orElseThrow()
                : 1e-4 * (y.getMax() - y.getMin());
    }

    private static void meets(Contract contract, End end, Piece piece, double place) {
        if (Set.of(End.Kind.SLOPE, End.Kind.SECOND_DERIVATIVE, End.Kind.NATURAL).contains(end.kind())) {
            int order = end.kind() == End.Kind.SLOPE ? 1 : 2;
            double actual = piece.derivative(order, place);
            double size = Contract.size(piece, order);
            contract.check(
                    !Double.isFinite(size) || Math.abs(actual - end.value()) <= 1e-9 * size,
                    "misses " + end + ": " + actual,
                    piece.x(place));
        }
    }
}
