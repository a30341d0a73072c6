package dev.batten.nurbs.model.internal;

import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What curve JSON holds.
 *
 * @param curves one or more, whose names may be empty
 * @param unit the unit that the file declares
 */
public record CurveSet(
        List<Named<NurbsCurve>> curves, @Nullable LengthUnit unit) {
    /** The most curves that are read from one file. */
    public static final int MOST_CURVES = 10_000;

    static final String FORMAT = "batten-curve";
    static final int VERSION = 1;
    static final int MOST_DEGREE = 64;
    static final int MOST_POINTS = 2_000_000;

    /** Reads Batten's own curve JSON, or that of another program. */
    public static CurveSet read(String source, String text) {
        return CurveSetReader.read(source, text);
    }

    /** Takes the curves of a drawing, and refuses one that could not be read back whole. */
    public static CurveSet of(Drawing drawing) {
        List<Named<NurbsCurve>> curves = drawing.curves();
        if (curves.isEmpty()
                || !drawing.surfaces().isEmpty()
                || !drawing.solids().isEmpty()) {
            throw Message.of(
                            "format-limit",
                            "the drawing has %s curves, %s surfaces and %s solids",
                            curves.size(),
                            drawing.surfaces().size(),
                            drawing.solids().size())
                    .remedy("give curve JSON one or more curves and nothing else, or write STEP")
                    .refusal();
        }
        long points = curves.stream()
                .mapToLong(curve -> curve.shape().weights().length)
                .sum();
        int degree =
                curves.stream().mapToInt(curve -> curve.shape().degree()).max().orElseThrow();
        if (curves.size() > MOST_CURVES || points > MOST_POINTS || degree > MOST_DEGREE) {
            throw Message.of(
                            "model-too-large",
                            "there are %s curves with %s control points, up to degree %s",
                            curves.size(),
                            points,
                            degree)
                    .remedy(
                            "curve JSON holds %s, %s and degree %s, so split or reduce them",
                            MOST_CURVES, MOST_POINTS, MOST_DEGREE)
                    .refusal();
        }
        return new CurveSet(curves, drawing.unit().orElse(null));
    }

    /** Gives the curves and the unit as a drawing with no title. */
    public Drawing drawing() {
        Drawing drawing = unit == null ? Drawing.titled("") : Drawing.titled("").withUnit(unit);
        for (Named<NurbsCurve> curve : curves) {
            drawing = drawing.with(curve.name(), curve.shape());
        }
        return drawing;
    }

    /** Writes curve JSON: one object, which is the curve itself or holds several under "curves". */
    public void write(OutputStream out) throws IOException {
        Json.write(out, JsonOut.Spacing.CURVE, FORMAT, VERSION, json -> {
            if (unit != null) {
                json.text("unit", unit.name().toLowerCase(Locale.ROOT));
            }
            if (curves.size() == 1) {
                write(json, curves.get(0));
            } else {
                json.objects("curves", curves, curve -> write(json, curve));
            }
        });
    }

    private static void write(JsonOut json, Named<NurbsCurve> named) {
        NurbsCurve curve = named.shape();
        if (!named.name().isEmpty()) {
            json.text("name", named.name());
        }
        double[][] points = curve.controlPoints();
        json.number("degree", curve.degree())
                .numbers("knots", curve.knots())
                .rows(
                        "points",
                        Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray(),
                        points[0].length)
                .numbers("weights", curve.weights());
    }
}
