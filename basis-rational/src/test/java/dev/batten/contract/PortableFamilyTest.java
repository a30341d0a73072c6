package dev.batten.contract;

import static dev.batten.contract.SerializationTest.STEP;
import static dev.batten.contract.SerializationTest.read;
import static dev.batten.contract.SerializationTest.write;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.Serializable;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A family that is not installed can be serialized with its spline. */
class PortableFamilyTest {
    private record Portable(String name) implements Family, Serializable {
        @Override
        public Set<Trait> traits() {
            return Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
        }

        @Override
        public double phi(int derivative, double t, double s, double p) {
            return Catalog.installed().families().named("rational-linear").phi(derivative, t, s, p);
        }
    }

    @Test
    void aSerializableFamilyTravelsWithItsSpline() throws Exception {
        Spline spline = Catalog.installed()
                .with(new Portable("mine"))
                .fitter("hermite", "mine", FitOptions.DEFAULTS)
                .fit(STEP)
                .spline();
        assertFalse(spline.isPolynomial());
        assertEquals(spline.value(0.7), read(write(spline)).value(0.7));
    }
}
