package dev.batten.app.command.nurbs;

import dev.batten.app.fault.BadData;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;

/** Reads curve JSON, geomdl's JSON, and curves with "control_points" and "knot_vector". Other members are skipped. */
final class CurveJsonReader {
    private static final int DEEPEST = 16;
    private static final int MOST_DEGREE = 64;
    private static final int MOST_POINTS = 2_000_000;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .build();

    /** What has been read of one curve. */
    private static final class Parts {
        String name = "";
        int degree;
        double @Nullable [] knots;
        double @Nullable [][] points;
        double @Nullable [] weights;
    }

    private final String source;
    private final String text;
    private final List<Named<NurbsCurve>> curves = new ArrayList<>();
    private JsonParser json;
    private @Nullable LengthUnit unit;
    private int pointCount;

    CurveJsonReader(String source, String text) {
        this.source = source;
        this.text = text;
        json = FACTORY.createParser(ObjectReadContext.empty(), text);
    }

    CurveFile read() {
        try {
            checkVersion();
            json = FACTORY.createParser(ObjectReadContext.empty(), text);
            json.nextToken();
            shapes();
            if (json.nextToken() != null) {
                throw fault("more follows the end of the JSON; put several curves in one list named \"curves\"");
            }
        } catch (StreamConstraintsException e) {
            throw fault("the JSON is nested more than " + DEEPEST + " deep or has an overlong value; give curve JSON");
        } catch (JacksonException e) {
            String reason = e.getOriginalMessage().replaceFirst("(?s)(: | \\((start|for ) ?).*", "");
            throw new BadData(
                    "%s, line %s: not valid JSON (%s); correct it or export it again",
                    source, json.currentLocation().getLineNr(), reason);
        }
        if (curves.isEmpty()) {
            throw new BadData("%s holds no curve; give an object with \"degree\", \"knots\" and \"points\"", source);
        }
        return new CurveFile(curves, unit);
    }

    /** Looks at format and version first, wherever they stand, since the rest of another format means nothing. */
    private void checkVersion() {
        if (json.nextToken() != JsonToken.START_OBJECT) {
            return;
        }
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = json.currentName();
            json.nextToken();
            if (key.equals("format") && !string().equals(CurveFile.FORMAT)) {
                throw fault("the format is " + found() + "; give curve JSON, whose format is " + CurveFile.FORMAT);
            }
            if (key.equals("version") && whole("the version", Integer.MAX_VALUE) > CurveFile.VERSION) {
                throw fault("the file has version " + json.getString() + ", which is newer than the "
                        + CurveFile.VERSION + " that this Batten reads; update Batten");
            }
            json.skipChildren();
        }
    }

    /** Reads a curve, an object that wraps curves, or a list of either. */
    private void shapes() {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                shapes();
            }
            return;
        }
        expect(JsonToken.START_OBJECT, "an object with \"degree\", \"knots\" and \"points\"");
        int line = json.currentTokenLocation().getLineNr();
        Parts parts = new Parts();
        members(parts);
        if (parts.degree > 0 || parts.knots != null || parts.points != null) {
            curves.add(new Named<>(parts.name, curve(parts, line)));
        }
        if (curves.size() > CurveFile.MOST_CURVES) {
            throw fault("more than " + CurveFile.MOST_CURVES + " curves, which is the limit; split the file");
        }
    }

    private void members(Parts parts) {
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String key = json.currentName();
            if (json.nextToken() == JsonToken.VALUE_NULL) {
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
                    if (json.currentToken() == JsonToken.START_OBJECT) {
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
                    if (key.matches("(?i)w|weights?") && json.currentToken() == JsonToken.START_ARRAY) {
                        throw fault("the list \"" + key + "\" looks like weights; name it \"weights\", or remove it");
                    }
                    json.skipChildren();
                }
            }
        }
    }

    private NurbsCurve curve(Parts parts, int line) {
        String where = source + ", the curve at line " + line;
        if (parts.degree == 0 || parts.knots == null || parts.points == null) {
            throw new BadData(
                    "%s: \"%s\" is missing; a curve needs \"degree\", \"knots\" and \"points\"",
                    where, parts.degree == 0 ? "degree" : parts.knots == null ? "knots" : "points");
        }
        try {
            return parts.weights == null
                    ? NurbsCurve.of(parts.degree, parts.knots, parts.points)
                    : NurbsCurve.of(parts.degree, parts.knots, parts.points, parts.weights);
        } catch (IllegalArgumentException e) {
            throw new BadData("%s: %s", where, String.valueOf(e.getMessage()));
        }
    }

    private double[][] points() {
        expect(JsonToken.START_ARRAY, "a list of points");
        List<double[]> points = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            if (++pointCount > MOST_POINTS) {
                throw fault("more than " + MOST_POINTS + " control points, which is the limit; split the file");
            }
            points.add(numbers("coordinates in a point", 3));
        }
        return points.toArray(double[][]::new);
    }

    private double[] numbers(String what, int most) {
        expect(JsonToken.START_ARRAY, "a list of " + what);
        DoubleStream.Builder values = DoubleStream.builder();
        for (int count = 1; json.nextToken() != JsonToken.END_ARRAY; count++) {
            if (count > most) {
                throw fault("more than " + most + " " + what + ", which is the limit; give fewer");
            }
            values.add(number());
        }
        return values.build().toArray();
    }

    private double number() {
        double value = json.currentToken().isNumeric() ? Double.parseDouble(json.getString()) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault("found " + found() + "; give a finite number");
        }
        return value;
    }

    private int whole(String what, int most) {
        double value = json.currentToken().isNumeric() ? number() : 0;
        if (value < 1 || value > most || value != Math.rint(value)) {
            throw fault(what + " is " + found() + "; give a whole number from 1 to " + most);
        }
        return (int) value;
    }

    private String string() {
        expect(JsonToken.VALUE_STRING, "text in quotes");
        return json.getString();
    }

    private LengthUnit unit() {
        String word = string();
        return Arrays.stream(LengthUnit.values())
                .filter(known -> known.name().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(
                        () -> fault("the unit is " + found() + "; give millimetre, centimetre, metre, inch or foot"));
    }

    private void expect(JsonToken token, String what) {
        if (json.currentToken() != token) {
            throw fault("found " + found() + "; give " + what);
        }
    }

    private String found() {
        String word = String.valueOf(json.getString());
        return (json.currentToken() == JsonToken.VALUE_STRING ? "the text '" : "'")
                + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
    }

    private BadData notACurve(String kind) {
        return fault("this is a " + kind + ", where a curve is expected; export its edges or sections as curves");
    }

    private BadData fault(String complaint) {
        return new BadData(
                "%s, line %s: %s", source, json.currentTokenLocation().getLineNr(), complaint);
    }
}
