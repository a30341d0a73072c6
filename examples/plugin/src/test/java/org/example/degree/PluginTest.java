package org.example.degree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.contract.StrategyConformance;
import dev.batten.family.Conformance;
import java.util.List;
import org.junit.jupiter.api.Test;

class PluginTest {
    @Test
    void conforms() {
        assertEquals(List.of(), Conformance.check(new VariableDegree()));
        assertEquals(List.of(), StrategyConformance.check(new Harmonic()));
    }
}
