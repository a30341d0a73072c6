package dev.batten.app.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CadFileTest {
    @ParameterizedTest
    @CsvSource({"extra-knots, 1e-12, exact", "hyperbolic, 1e-6, (tolerance 0.000001)"})
    void aGraphReadsBackWithinWhatTheSummarySays(String family, double error, String loss) throws IOException {
        Spline spline = Splines.fitter("hermite", family, FitOptions.DEFAULTS)
                .fit(Samples.of(new double[] {0, 1, 2, 5, 6}, new double[] {0, 0.01, 0.9, 0.99, 1}))
                .spline();
        CadFile file = new CadFile("dxf", "charge", LengthUnit.INCH, null).add("cell", spline);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.writeTo(out);
        NurbsCurve back = Dxf.read(new ByteArrayInputStream(out.toByteArray()))
                .drawing()
                .curves()
                .get(0)
                .shape();
        for (int i = 0; i <= 600; i++) {
            assertEquals(spline.value(i / 100.0), back.point(i / 100.0)[1], error);
        }
        assertTrue(file.summary().startsWith("DXF: 1 curve, unit inch, "), file.summary());
        assertTrue(file.summary().contains(loss), file.summary());
    }
}
