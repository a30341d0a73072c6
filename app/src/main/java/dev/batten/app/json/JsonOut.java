package dev.batten.app.json;

import dev.batten.app.output.Content;
import dev.batten.app.output.Decimals;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** Writes the fields of a JSON object, with short lines and numbers that read back as the same bits. */
public final class JsonOut {
    private static final int PER_LINE = 8;

    private final JsonGenerator json;

    private JsonOut(JsonGenerator json) {
        this.json = json;
    }

    /** Gives a file of one object, which starts with its format and version. */
    public static Content document(String format, int version, Consumer<JsonOut> fields) {
        return out -> {
            JsonFactory factory = JsonFactory.builder()
                    .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                    .build();
            try (JsonGenerator json = factory.createGenerator(new Layout(), out)) {
                json.writeStartObject();
                fields.accept(new JsonOut(json).text("format", format).number("version", version));
                json.writeEndObject();
                json.writeRaw('\n');
            } catch (JacksonIOException e) {
                throw Objects.requireNonNull(e.getCause());
            }
        };
    }

    /** Writes a string. */
    public JsonOut text(String name, String value) {
        json.writeStringProperty(name, value);
        return this;
    }

    /** Writes true or false. */
    public JsonOut flag(String name, boolean value) {
        json.writeBooleanProperty(name, value);
        return this;
    }

    /** Writes a finite number. */
    public JsonOut number(String name, double value) {
        json.writeName(name);
        json.writeNumber(spelled(value));
        return this;
    }

    /** Writes a list of finite numbers. */
    public JsonOut numbers(String name, double[] values) {
        json.writeName(name);
        list(values, 0, values.length);
        return this;
    }

    /** Writes a list of rows, each of the next so many numbers. */
    public JsonOut rows(String name, double[] values, int width) {
        json.writeArrayPropertyStart(name);
        for (int from = 0; from < values.length; from += width) {
            list(values, from, from + width);
        }
        json.writeEndArray();
        return this;
    }

    /** Writes an object. */
    public JsonOut object(String name, Consumer<JsonOut> fields) {
        json.writeObjectPropertyStart(name);
        fields.accept(this);
        json.writeEndObject();
        return this;
    }

    /** Writes a list with one object for each item. The consumer writes an item's fields to this same writer. */
    public <T> JsonOut objects(String name, Iterable<T> items, Consumer<T> fields) {
        json.writeArrayPropertyStart(name);
        for (T item : items) {
            json.writeStartObject();
            fields.accept(item);
            json.writeEndObject();
        }
        json.writeEndArray();
        return this;
    }

    private void list(double[] values, int from, int to) {
        if (to - from <= PER_LINE) {
            json.writeRawValue("[" + line(values, from, to) + "]");
            return;
        }
        json.writeStartArray();
        for (int i = from; i < to; i += PER_LINE) {
            json.writeRawValue(line(values, i, Math.min(to, i + PER_LINE)));
        }
        json.writeEndArray();
    }

    private static String line(double[] values, int from, int to) {
        StringJoiner line = new StringJoiner(", ");
        for (int i = from; i < to; i++) {
            line.add(spelled(values[i]));
        }
        return line.toString();
    }

    private static String spelled(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("JSON cannot hold the number " + value + "; rescale the data");
        }
        // Many readers take -0 for a whole number, and lose its sign.
        return Double.compare(value, -0.0) == 0 ? "-0.0" : Decimals.shortest(value);
    }

    private static final class Layout extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            DefaultIndenter lines = new DefaultIndenter(" ", "\n");
            return new DefaultPrettyPrinter(
                            Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withArrayIndenter(lines)
                    .withObjectIndenter(lines);
        }
    }
}
