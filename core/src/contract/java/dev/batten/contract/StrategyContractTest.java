package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.contract.StrategyConformance.Property;
import dev.batten.contract.StrategyConformance.Request;
import dev.batten.contract.StrategyConformance.Violation;
import dev.batten.families.Reference;
import dev.batten.family.Family;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.SampleException;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every installed strategy with each family of the module, held by the kit to what the two declare. It names none. */
class StrategyContractTest {
    /** Tables of each kind; -Dbatten.seeds=1000 makes a long run. */
    static final int SEEDS = Integer.getInteger("batten.seeds", Examination.SEEDS);

    static Stream<Arguments> pairs() {
        return Catalog.installed().strategies().all().stream()
                .flatMap(strategy -> Reference.all().map(family -> Arguments.of(strategy.name(), family)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void keepsItsPromisesOrRefusesTheFamily(String strategyName, String familyName) {
        Strategy strategy = Catalog.installed().strategies().named(strategyName);
        Family family = Catalog.installed().families().named(familyName);
        Stricter witness = new Stricter(strategy);
        List<Violation> violations = new Examination(strategy, SEEDS, witness).run(List.of(family));
        if (witness.fitted > 0) {
            assertEquals(List.of(), violations);
        } else {
            assertFalse(
                    family.traits().containsAll(strategy.requiredTraits(FitOptions.DEFAULTS)), violations::toString);
            assertEquals(
                    List.of(Property.DECLARATION),
                    violations.stream().map(Violation::property).toList());
        }
    }

    /** What Batten asks of its own strategies beyond the kit, which reports a failure here as a violation. */
    private static final class Stricter implements Examination.Witness {
        private final Strategy strategy;
        private int fitted;

        Stricter(Strategy strategy) {
            this.strategy = strategy;
        }

        private Fitter fitter(Request request) {
            return Splines.fitter(strategy.name(), request.family().name(), request.options());
        }

        @Override
        public boolean isExact() {
            return true;
        }

        @Override
        public void unsuited(Request request) {
            String message = assertThrows(IllegalArgumentException.class, () -> fitter(request))
                    .getMessage();
            assertEquals(
                    Catalog.installed().families().all().stream()
                            .filter(other -> other.traits().containsAll(strategy.requiredTraits(request.options())))
                            .map(Family::name)
                            .toList(),
                    Arrays.asList(message.split("use one of: ", -1)[1].split(", ", -1)));
        }

        @Override
        public void refused(Request request, IllegalArgumentException refusal, boolean provoked) {
            assertTrue(
                    provoked
                            && refusal instanceof SampleException e
                            && !e.indices().isEmpty(),
                    refusal::toString);
        }

        @Override
        public void refusedInSweep(IllegalArgumentException refusal) {
            assertEquals(
                    Optional.of("ends"),
                    assertInstanceOf(SampleException.class, refusal)
                            .diagnostic()
                            .option());
        }

        @Override
        public void fitted(Request request, Fit fit) {
            fitted++;
            Fitter fitter = fitter(request);
            assertEquals(Set.of(), fitter.brokenPromises(request.samples(), fit));
            if (fitter.promises().contains(Promise.NO_EXTRA_EXTREMA)
                    && !request.options().leftEnd().equals(End.PERIODIC)) {
                assertEquals(0, ShapeReport.of(fit.spline(), request.samples()).extraExtrema(), "the report disagrees");
            }
            if (fitter.promises().contains(Promise.SHAPE_WITHIN_DEVIATION)) {
                assertTrue(fit.notes().stream().noneMatch(note -> note.contains("gave up")), "gave up");
            }
        }
    }
}
