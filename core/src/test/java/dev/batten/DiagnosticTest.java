package dev.batten;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
    private static final Samples ZIGZAG = Samples.of(new double[] {0, 1, 2, 3}, new double[] {0, 2, 1, 3});

    private static Fit taut(FitOptions options) {
        return Splines.fitter("taut", "extra-knots", options).fit(ZIGZAG);
    }

    @Test
    void aRefusalOfDataNamesItsPointsAndOptionAndSurvivesSerialization() throws Exception {
        SampleException refusal = assertThrows(
                SampleException.class,
                () -> taut(FitOptions.DEFAULTS.withTolerance(0.1).withMonotone()));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(refusal);
        }
        Diagnostic reason = ((SampleException)
                        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
                .diagnostic();
        assertEquals("not-monotone", reason.code());
        assertEquals(List.of(1, 2), reason.indices());
        assertEquals(Optional.of("monotone"), reason.option());
        assertEquals(refusal.getMessage(), reason.message());
    }

    @Test
    void aRefusalOfSettingsNamesTheOptionInPlainWords() {
        Diagnostic reason = assertThrows(
                        RefusalException.class,
                        () -> Splines.fitter("tension", "cubic", FitOptions.DEFAULTS.withAlpha(0.3)))
                .diagnostic();
        assertEquals(Optional.of("alpha"), reason.option());
        assertEquals(
                "family 'cubic' has no inner knot for option 'alpha'; use one of: parabolic-extra-knots",
                reason.message());
    }

    @Test
    void notesAreTheMessagesOfTheDiagnostics() {
        Fit fit = taut(FitOptions.DEFAULTS.withTolerance(0.5).withBounds(0.25, 9));
        assertEquals(
                List.of("moved-to-bounds"),
                fit.diagnostics().stream().map(Diagnostic::code).toList());
        assertEquals(List.of("1 of the points lay beyond the bounds, and counted as lying on them"), fit.notes());
        assertEquals("note", fit.withNotes(List.of("100%")).diagnostics().get(0).code());
    }
}
