package dev.batten;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.family.Family;
import dev.batten.spline.Samples;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Promise;
import dev.batten.strategy.Strategy;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class CatalogTest {
    private record Plain(String name) implements Strategy {
        @Override
        public Set<Promise> promises() {
            return Set.of();
        }

        @Override
        public Fit fit(Samples samples, Family family, FitOptions options) {
            return Fit.of(Splines.interpolate(samples.x(), samples.y()));
        }
    }

    private static void refused(Executable request, String... words) {
        String message = assertThrows(IllegalArgumentException.class, request).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }

    @Test
    void anUnknownNameListsThosePresentAndSuggestsTheNearest() {
        refused(() -> Splines.fitter("hermit", "cubic", FitOptions.DEFAULTS), "did you mean 'hermite'");
        refused(
                () -> Splines.fitter("hermite", "hyperbolic", FitOptions.DEFAULTS),
                "'hyperbolic'",
                "cubic, extra-knots");
    }

    @Test
    void aFamilyThatCannotKeepThePromiseIsRefusedWithThoseThatCan() {
        refused(
                () -> Splines.fitter("hermite", "cubic", FitOptions.DEFAULTS),
                "not tensionable",
                "one of: extra-knots");
    }

    @Test
    void anOptionThatAStrategyLacksIsRefusedAndNotIgnored() {
        Catalog catalog = Catalog.installed().with(new Plain("plain"));
        refused(() -> catalog.fitter("plain", "cubic", FitOptions.DEFAULTS.withCorners()), "'corners'", "hermite");
        refused(() -> catalog.fitter("plain", "cubic", FitOptions.DEFAULTS.withEnds(End.NATURAL)), "'natural'");
        assertEquals(
                "plain",
                catalog.fitter("plain", "cubic", FitOptions.DEFAULTS).strategy().name());
    }

    @Test
    void twoProvidersWithOneNameAreAnErrorThatNamesBoth() {
        refused(() -> Catalog.installed().with(new Plain("hermite")), "provider.hermite.Hermite", "CatalogTest$Plain");
    }

    @Test
    void oneEndAloneCannotBePeriodic() {
        refused(() -> FitOptions.DEFAULTS.withEnds(End.PERIODIC, End.NATURAL), "periodic and natural");
    }
}
