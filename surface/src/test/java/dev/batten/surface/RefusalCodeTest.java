package dev.batten.surface;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.diagnostic.RefusalException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class RefusalCodeTest {
    private static final double[] Y = {0, 1, 0};
    private static final double[] Z = {0, 1, 2};

    @Test
    void aFaultOfOneSectionKeepsItsPlaceAndHasACode() {
        List<Section> mixed = List.of(Section.open(new double[3], Y, Z), Section.closed(new double[] {1, 1, 1}, Y, Z));
        SectionException e = assertThrows(SectionException.class, () -> Surface.through(mixed));
        assertEquals("section 1: open and closed sections are mixed; give one kind", e.getMessage());
        assertEquals(1, e.section());
        assertEquals("unlike-parts", e.diagnostic().code());
    }

    @Test
    void aBadSettingNamesItsOption() {
        RefusalException e =
                assertThrows(RefusalException.class, () -> Loft.defaults().withTolerance(-1));
        assertEquals("the tolerance is -1.0; give a finite distance from 0 up", e.getMessage());
        assertEquals("invalid-setting", e.diagnostic().code());
        assertEquals(Optional.of("tolerance"), e.diagnostic().option());
    }
}
