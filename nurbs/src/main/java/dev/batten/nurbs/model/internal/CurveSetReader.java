package dev.batten.nurbs.model.internal;

import static dev.batten.nurbs.model.internal.CurveSet.MOST_DEGREE;
import static dev.batten.nurbs.model.internal.CurveSet.MOST_POINTS;

import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonFault;
import dev.batten.internal.json.JsonReader;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Finds the curves in curve JSON, geomdl's JSON, and JSON with "control_points" and "knot_vector". */
final class CurveSetReader {

    private static final JsonReader.Leeway LEEWAY = new JsonReader.Leeway(50_000, 100_000_000, false);

    /** What has been read of one curve. */
    private static final class Parts {
        String name = "";
        int degree;
        double @Nullable [] knots;
        double @Nullable [][] points;
        double @Nullable [] weights;
    }

    private final String source;

    private final List<Named<NurbsCurve>> curves = new ArrayList<>();
    private final JsonReader json;
    private @Nullable LengthUnit unit;
    private int pointCount;

    private CurveSetReader(String source, JsonReader json) {
        this.source = source;
        this.json = json;
    }

    static CurveSet read(String source, String text) {
        try {
            Json.read(text, LEEWAY, json -> new CurveSetReader(source, json).version());
            return Json.read(text, LEEWAY, json -> new CurveSetReader(source, json).file());
        } catch (JsonFault e) {
            throw e.flaw() == JsonFault.Flaw.PAST_A_LIMIT
                    ? fault(
                            source,
                            e.line(),
                            "the JSON is nested more than " + JsonReader.DEEPEST + " deep or has an overlong value",
                            "give curve JSON")
                    : fault(
                            source,
                            e.line(),
                            "not valid JSON (" + e.getMessage() + ")",
                            "correct it or export it again");
        }
    }

    private CurveSet file() {
        json.next();
        shapes();
        if (json.next()) {
            throw fault("more follows the end of the JSON", "put several curves in one list named \"curves\"");
        }
        if (curves.isEmpty()) {
            throw Message.of("invalid-curve-json", "%s holds no curve", source)
                    .remedy("give an object with \"degree\", \"knots\" and \"points\"")
                    .refusal();
        }
        return new CurveSet(curves, unit);
    }

    /** Looks at format and version first, wherever they stand, since the rest of another format means nothing. */
    private int version() {
        int version = CurveSet.VERSION;
        json.next();
        if (!json.atObject()) {
            return version;
        }
        while (json.nextField()) {
            String key = json.name();
            json.next();
            if (key.equals("format") && !string().equals(CurveSet.FORMAT)) {
                throw fault("the format is " + found(), "give curve JSON, whose format is " + CurveSet.FORMAT);
            }
            version = key.equals("version") ? whole("the version", Integer.MAX_VALUE) : version;
            if (version > CurveSet.VERSION) {
                throw Message.of(
                                "newer-model",
                                "%s, line %s: the file has version %s, which is newer than the %s"
                                        + " that this Batten reads",
                                source,
                                json.line(),
                                json.text(),
                                CurveSet.VERSION)
                        .remedy("update Batten")
                        .refusal();
            }
            json.skip();
        }
        return version;
    }

    /** Reads a curve, an object that wraps curves, or a list of either. */
    private void shapes() {
        if (json.atList()) {
            while (json.nextItem()) {
                shapes();
            }
            return;
        }
        expect(json.atObject(), "an object with \"degree\", \"knots\" and \"points\"");
        int line = json.line();
        Parts parts = new Parts();
        members(parts);
        if (parts.degree > 0 || parts.knots != null || parts.points != null) {
            curves.add(new Named<>(parts.name, curve(parts, line)));
        }
        if (curves.size() > CurveSet.MOST_CURVES) {
            throw fault("more than " + CurveSet.MOST_CURVES + " curves, which is the limit", "split the file");
        }
    }

    private void members(Parts parts) {
        while (json.nextField()) {
            String key = json.name();
            json.next();
            if (json.atNull()) {
                continue;
            }
            switch (key) {
                case "shape", "data", "curves" -> shapes();
                case "name" -> parts.name = string();
                case "unit" -> unit = unit();
                case "degree" -> parts.degree = whole("the degree", MOST_DEGREE);
                case "knots", "knotvector", "knot_vector" ->
                    parts.knots = numbers("knots", MOST_POINTS + MOST_DEGREE + 1);
                case "weights" -> parts.weights = numbers("weights", MOST_POINTS);
                case "points", "control_points" -> {
                    if (json.atObject()) {
                        members(parts);
                    } else {
                        parts.points = points();
                    }
                }
                case "degree_u", "degree_v", "knotvector_u", "knot_vector_u" -> throw notACurve("surface");
                case "type" -> {
                    if (string().equals("surface") || string().equals("volume")) {
                        throw notACurve(string());
                    }
                }
                default -> {
                    // Without its weights, a curve would pass for another one.
                    if (key.matches("(?i)w|weights?") && json.atList()) {
                        throw fault("the list \"" + key + "\" looks like weights", "name it \"weights\", or remove it");
                    }
                    json.skip();
                }
            }
        }
    }

    private NurbsCurve curve(Parts parts, int line) {
        String where = source + ", the curve at line " + line;
        if (parts.degree == 0 || parts.knots == null || parts.points == null) {
            throw Message.of(
                            "invalid-curve-json",
                            "%s: \"%s\" is missing",
                            where,
                            parts.degree == 0 ? "degree" : parts.knots == null ? "knots" : "points")
                    .remedy("a curve needs \"degree\", \"knots\" and \"points\"")
                    .refusal();
        }
        try {
            return parts.weights == null
                    ? NurbsCurve.of(parts.degree, parts.knots, parts.points)
                    : NurbsCurve.of(parts.degree, parts.knots, parts.points, parts.weights);
        } catch (IllegalArgumentException e) {
            throw Message.of("invalid-curve-json", "%s: %s", where, String.valueOf(e.getMessage()))
                    .refusal();
        }
    }

    private double[][] points() {
        expect(json.atList(), "a list of points");
        List<double[]> points = new ArrayList<>();
        while (json.nextItem()) {
            if (++pointCount > MOST_POINTS) {
                throw fault("more than " + MOST_POINTS + " control points, which is the limit", "split the file");
            }
            points.add(numbers("coordinates in a point", 3));
        }
        return points.toArray(double[][]::new);
    }

    private double[] numbers(String what, int most) {
        expect(json.atList(), "a list of " + what);
        DoubleStream.Builder values = DoubleStream.builder();
        for (int count = 1; json.nextItem(); count++) {
            if (count > most) {
                throw fault("more than " + most + " " + what + ", which is the limit", "give fewer");
            }
            values.add(number());
        }
        return values.build().toArray();
    }

    private double number() {
        double value = json.number();
        if (!Double.isFinite(value)) {
            throw fault("found " + found(), "give a finite number");
        }
        return value;
    }

    private int whole(String what, int most) {
        double value = json.atNumber() ? number() : 0;
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw fault(what + " is " + found(), "give a whole number from 1 to " + most);
        }
        return (int) value;
    }

    private String string() {
        expect(json.atText(), "text in quotes");
        return json.text();
    }

    private LengthUnit unit() {
        String word = string();
        return Arrays.stream(LengthUnit.values())
                .filter(known -> known.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> fault("the unit is " + found(), "give millimetre, centimetre, metre, inch or foot"));
    }

    private void expect(boolean there, String what) {
        if (!there) {
            throw fault("found " + found(), "give " + what);
        }
    }

    private String found() {
        String word = json.text();
        return (json.atText() ? "the text '" : "'") + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
    }

    private RefusalException notACurve(String kind) {
        return fault("this is a " + kind + ", where a curve is expected", "export its edges or sections as curves");
    }

    private RefusalException fault(String complaint, String remedy) {
        return fault(source, json.line(), complaint, remedy);
    }

    private static RefusalException fault(String source, int line, String complaint, String remedy) {
        return Message.of("invalid-curve-json", "%s, line %s: %s", source, line, complaint)
                .remedy("%s", remedy)
                .refusal();
    }
}
