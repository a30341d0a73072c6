package dev.batten.internal.json;

import dev.batten.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * A JSON object that has been read, with its fields in any order. Lists hold numbers, rows of numbers or objects. A
 * field of another shape is an error only if it is asked for, and errors name the file, the line and the field.
 */
public final class JsonIn {
    /** Words what is wrong with a field. The complaint goes on from its name, as in "is missing". */
    @FunctionalInterface
    public interface Blame {
        RuntimeException fault(String place, String name, String complaint);
    }

    private record Field(int line, Object value) {}

    /** A list of numbers if the width is 0, and else of rows. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    private record Numbers(double[] values, int width) {}

    private static final Object OTHER = new Object();

    private final String source;
    private final Blame blame;
    private final int line;
    private final Map<String, Field> fields = new HashMap<>();

    /** Reads the object at whose start the reader stands. */
    public JsonIn(String source, Blame blame, JsonReader json) {
        this.blame = blame;
        this.source = source;
        line = json.line();
        while (json.nextField()) {
            String name = json.name();
            int at = json.line();
            json.next();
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

    /** Tells whether a flag is present and true. */
    public boolean isSet(String name) {
        return has(name) && flag(name);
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
    public RuntimeException fault(String name, String complaint) {
        return blame.fault(place(name), name.length() > 40 ? name.substring(0, 40) + "..." : name, complaint);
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

    private Object value(JsonReader json) {
        if (json.atObject()) {
            return new JsonIn(source, blame, json);
        }
        if (json.atList()) {
            return list(json);
        }
        if (json.atText()) {
            return json.text();
        }
        if (json.atFlag()) {
            return Boolean.valueOf(json.text());
        }
        double number = json.number();
        return Double.isFinite(number) ? number : OTHER;
    }

    private Object list(JsonReader json) {
        int depth = json.depth();
        json.next();
        Object list = json.atObject() ? readObjects(json) : readNumbers(json);
        boolean whole = json.depth() < depth;
        while (json.depth() >= depth) {
            json.next();
        }
        return whole ? list : OTHER;
    }

    private JsonIn[] readObjects(JsonReader json) {
        List<JsonIn> objects = new ArrayList<>();
        for (; json.atObject(); json.next()) {
            objects.add(new JsonIn(source, blame, json));
        }
        return objects.toArray(JsonIn[]::new);
    }

    /** Stops at the end of the list, or at the first thing that breaks its pattern. */
    private static Numbers readNumbers(JsonReader json) {
        DoubleStream.Builder values = DoubleStream.builder();
        if (!json.atList()) {
            run(json, values);
            return new Numbers(values.build().toArray(), 0);
        }
        int width = 0;
        for (; json.atList(); json.next()) {
            json.next();
            int count = run(json, values);
            if (!json.atEndOfList() || count == 0 || (width > 0 && count != width)) {
                break;
            }
            width = count;
        }
        return new Numbers(values.build().toArray(), width);
    }

    private static int run(JsonReader json, DoubleStream.Builder values) {
        int count = 0;
        for (; json.atNumber(); json.next()) {
            double value = json.number();
            if (!Double.isFinite(value)) {
                break;
            }
            values.add(value);
            count++;
        }
        return count;
    }
}
