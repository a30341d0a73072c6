package dev.batten.nurbs.cad;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.internal.exchange.Reals;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StepTest {
    private static final NurbsCurve LINE =
            NurbsCurve.of(1, new double[] {0, 0, 2.5, 2.5}, new double[][] {{0, 1e-7}, {2e23, -3}});

    static String write(Drawing drawing) throws IOException {
        StringBuilder text = new StringBuilder();
        Step.write(drawing, text);
        return text.toString();
    }

    @Test
    void aCurveIsWrittenWithItsUnit() throws IOException {
        Drawing drawing = Drawing.titled("t").with("edge", LINE);
        String text = write(drawing).replace("\n", "");
        assertTrue(
                text.contains("#1=CARTESIAN_POINT('',(0.0,1.0E-7,0.0));#2=CARTESIAN_POINT('',(2.0E23,-3.0,0.0));"),
                text);
        assertTrue(text.contains("B_SPLINE_CURVE_WITH_KNOTS('edge',1,(#1,#2),.UNSPECIFIED.,.U.,.U.,(2,2),(0.0,2.5),"));
        assertTrue(text.contains("SI_UNIT(.MILLI.,.METRE.)"));
        assertTrue(write(drawing.withUnit(LengthUnit.METRE)).contains("SI_UNIT($,.METRE.)"));
        assertTrue(write(drawing.withUnit(LengthUnit.INCH)).contains("LENGTH_MEASURE(25.4)"));
    }

    @Test
    void namesStayText() throws IOException {
        String name = "a');\n\\\u00E9\u8239\uD83D\uDEA4";
        String text = write(Drawing.titled(name).with(name, LINE));
        String encoded = "'a\\X\\27);\\X\\0A\\X\\5C\\X\\E9\\X2\\8239\\X0\\\\X4\\0001F6A4\\X0\\'";
        assertEquals(write(Drawing.titled("?").with("?", LINE)).replace("'?'", encoded), text);
    }

    @Test
    void theLocaleChangesNothing() throws IOException {
        Drawing drawing = SampleFilesTest.curves(1);
        String expected = write(drawing) + DxfTest.write(drawing);
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, write(drawing) + DxfTest.write(drawing));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void numbersReadBackExactly() {
        new Random(9)
                .longs(3000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value -> {
                    assertTrue(Reals.of(value).matches("-?[0-9]+\\.[0-9]+(E-?[0-9]+)?"));
                    assertEquals(value, Double.parseDouble(Reals.of(value)));
                });
    }
}
