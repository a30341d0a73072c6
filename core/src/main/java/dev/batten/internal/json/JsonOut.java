package dev.batten.internal.json;

import dev.batten.internal.text.Message;
import java.io.IOException;
import java.io.OutputStream;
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
    /** The layouts of stored files. Each is kept to the byte, so that a file saved again shows no difference. */
    public enum Spacing {
        /** A list that takes several lines has its brackets on lines of their own. */
        MODEL(" ", 8, false, "-0.0"),
        /** Brackets stay beside the items. */
        CURVE("  ", 5, true, "-0");

        private final String indent;
        private final int perLine;
        private final boolean snug;
        /** Many readers take -0 for a whole number, and lose its sign, which a model must keep. */
        private final String negativeZero;

        Spacing(String indent, int perLine, boolean snug, String negativeZero) {
            this.indent = indent;
            this.perLine = perLine;
            this.snug = snug;
            this.negativeZero = negativeZero;
        }
    }

    private final JsonGenerator json;
    private final Spacing spacing;

    private JsonOut(JsonGenerator json, Spacing spacing) {
        this.json = json;
        this.spacing = spacing;
    }

    static void write(OutputStream out, Spacing spacing, String format, int version, Consumer<JsonOut> fields)
            throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        ObjectWriteContext context = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new Indenting(spacing);
            }
        };
        try (JsonGenerator json = factory.createGenerator(context, out)) {
            json.writeStartObject();
            fields.accept(new JsonOut(json, spacing).text("format", format).number("version", version));
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (JacksonIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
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
        int perLine = spacing.perLine;
        if (to - from <= perLine) {
            json.writeRawValue("[" + line(values, from, to) + "]");
            return;
        }
        String outer = "\n" + spacing.indent.repeat(json.streamWriteContext().getNestingDepth());
        String inner = outer + spacing.indent;
        json.writeRawValue((spacing.snug ? "[" : "[" + inner) + line(values, from, from + perLine));
        for (int i = from + perLine; i < to; i += perLine) {
            json.writeRaw("," + inner + line(values, i, Math.min(to, i + perLine)));
        }
        json.writeRaw(spacing.snug ? "]" : outer + "]");
    }

    private String line(double[] values, int from, int to) {
        StringJoiner line = new StringJoiner(", ");
        for (int i = from; i < to; i++) {
            line.add(spelled(values[i]));
        }
        return line.toString();
    }

    private String spelled(double value) {
        if (!Double.isFinite(value)) {
            throw Message.of("format-limit", "JSON cannot hold the number %s", value)
                    .remedy("rescale the data")
                    .refusal();
        }
        return Double.compare(value, -0.0) == 0 ? spacing.negativeZero : Decimals.shortest(value);
    }

    /** Puts each field, row and object on a line of its own. */
    private static final class Indenting extends DefaultPrettyPrinter {
        private static final long serialVersionUID = 1;

        private final boolean snug;

        Indenting(Spacing spacing) {
            super(Separators.createDefaultInstance().withObjectNameValueSpacing(Separators.Spacing.AFTER));
            snug = spacing.snug;
            DefaultIndenter lines = new DefaultIndenter(spacing.indent, "\n");
            indentArraysWith(lines);
            indentObjectsWith(lines);
        }

        @Override
        public void writeEndArray(JsonGenerator json, int items) {
            if (snug) {
                _nesting--;
                json.writeRaw(']');
            } else {
                super.writeEndArray(json, items);
            }
        }
    }
}
