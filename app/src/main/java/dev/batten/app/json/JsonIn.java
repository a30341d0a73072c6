package dev.batten.app.json;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.batten.app.fault.BadData;
import dev.batten.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/**
 * A JSON object that has been read, with its fields in any order. Lists hold numbers, rows of numbers or objects. A
 * field of another shape is an error only if it is asked for, and errors name the file, the line and the field.
 */
public final class JsonIn {
    private record Field(int line, Object value) {}

    /** A list of numbers if the width is 0, and else of rows. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    private record Numbers(double[] values, int width) {}

    private static final Object OTHER = new Object();

    private final String source;
    private final int line;
    private final Map<String, Field> fields = new HashMap<>();

    /** Reads the object at whose start the parser stands. */
    public JsonIn(String source, JsonParser json) {
        this.source = source;
        line = json.currentTokenLocation().getLineNr();
        while (json.nextToken() == JsonToken.PROPERTY_NAME) {
            String name = json.currentName();
            int at = json.currentTokenLocation().getLineNr();
            json.nextToken();
            if (fields.put(name, new Field(at, value(json))) != null) {
                throw fault(name, "appears twice");
            }
        }
    }

    /** Tells whether a field is present. */
    public boolean has(String name) {
        return fields.containsKey(name);
    }

    /** Gives a string. */
    public String text(String name) {
        return get(name, String.class, "a string");
    }

    /** Gives the constant that a string names, in lower case with hyphens. */
    public <E extends Enum<E>> E choice(String name, E[] constants) {
        for (E constant : constants) {
            if (Words.of(constant).equals(text(name))) {
                return constant;
            }
        }
        throw fault(name, "should be one of: " + Words.of(List.of(constants)));
    }

    /** Gives true or false. */
    public boolean flag(String name) {
        return get(name, Boolean.class, "true or false");
    }

    /** Gives a finite number. */
    public double number(String name) {
        return get(name, Double.class, "a finite number");
    }

    /** Gives a list of finite numbers. */
    public double[] numbers(String name) {
        return rows(name, 0);
    }

    /** Gives a list of whole numbers. */
    public int[] integers(String name) {
        double[] values = numbers(name);
        int[] whole = new int[values.length];
        for (int i = 0; i < whole.length; i++) {
            whole[i] = (int) values[i];
            if (whole[i] != values[i]) {
                throw fault(name, "should hold whole numbers, but has " + values[i]);
            }
        }
        return whole;
    }

    /** Gives a list of rows of so many finite numbers, one row after another. */
    public double[] rows(String name, int width) {
        String shape = width == 0 ? "a list of finite numbers" : "a list of rows of " + width + " finite numbers";
        Numbers numbers = get(name, Numbers.class, shape);
        if (numbers.width() != width && numbers.values().length > 0) {
            throw fault(name, "should be " + shape);
        }
        return numbers.values();
    }

    /** Gives an object. */
    public JsonIn object(String name) {
        return get(name, JsonIn.class, "an object");
    }

    /** Gives a list of one or more objects. */
    public List<JsonIn> objects(String name) {
        return List.of(get(name, JsonIn[].class, "a list of one or more objects"));
    }

    /** Makes the error for a damaged field. The complaint goes on from its name, as in "is missing". */
    public BadData fault(String name, String complaint) {
        return new BadData(
                "%s: the model is damaged: '%s' %s; save it again",
                place(name), name.length() > 40 ? name.substring(0, 40) + "..." : name, complaint);
    }

    /** Names the file and the line of a field, or of this object if it has no such field. */
    public String place(String name) {
        Field field = fields.get(name);
        return source + ", line " + (field == null ? line : field.line());
    }

    private <T> T get(String name, Class<T> type, String shape) {
        Field field = fields.get(name);
        if (field == null || !type.isInstance(field.value())) {
            throw fault(name, field == null ? "is missing" : "should be " + shape);
        }
        return type.cast(field.value());
    }

    private Object value(JsonParser json) {
        return switch (json.currentToken()) {
            case START_OBJECT -> new JsonIn(source, json);
            case START_ARRAY -> list(json);
            case VALUE_STRING -> json.getString();
            case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Double.isFinite(parse(json)) ? (Object) parse(json) : OTHER;
            default -> OTHER;
        };
    }

    private Object list(JsonParser json) {
        int depth = json.streamReadContext().getNestingDepth();
        JsonToken first = json.nextToken();
        Object list = first == JsonToken.START_OBJECT ? readObjects(json) : readNumbers(json);
        boolean whole = json.streamReadContext().getNestingDepth() < depth;
        while (json.streamReadContext().getNestingDepth() >= depth) {
            json.nextToken();
        }
        return whole ? list : OTHER;
    }

    private JsonIn[] readObjects(JsonParser json) {
        List<JsonIn> objects = new ArrayList<>();
        for (; json.currentToken() == JsonToken.START_OBJECT; json.nextToken()) {
            objects.add(new JsonIn(source, json));
        }
        return objects.toArray(JsonIn[]::new);
    }

    /** Stops at the end of the list, or at the first thing that breaks its pattern. */
    private static Numbers readNumbers(JsonParser json) {
        DoubleStream.Builder values = DoubleStream.builder();
        if (json.currentToken() != JsonToken.START_ARRAY) {
            run(json, values);
            return new Numbers(values.build().toArray(), 0);
        }
        int width = 0;
        for (; json.currentToken() == JsonToken.START_ARRAY; json.nextToken()) {
            json.nextToken();
            int count = run(json, values);
            if (json.currentToken() != JsonToken.END_ARRAY || count == 0 || (width > 0 && count != width)) {
                break;
            }
            width = count;
        }
        return new Numbers(values.build().toArray(), width);
    }

    private static int run(JsonParser json, DoubleStream.Builder values) {
        int count = 0;
        for (; json.currentToken().isNumeric(); json.nextToken()) {
            double value = parse(json);
            if (!Double.isFinite(value)) {
                break;
            }
            values.add(value);
            count++;
        }
        return count;
    }

    private static double parse(JsonParser json) {
        return JavaDoubleParser.parseDouble(json.getStringCharacters(), json.getStringOffset(), json.getStringLength());
    }
}
