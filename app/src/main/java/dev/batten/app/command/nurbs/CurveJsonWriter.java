package dev.batten.app.command.nurbs;

import dev.batten.app.output.Content;
import dev.batten.app.output.Decimals;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.LengthUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Writes curve JSON: one object, which is the curve itself or holds several under "curves". */
public final class CurveJsonWriter implements Content {
    private final CurveFile file;

    /** Takes what is to be written. */
    public CurveJsonWriter(CurveFile file) {
        this.file = file;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        ObjectWriteContext context = new ObjectWriteContext.Base() {
            @Override
            public PrettyPrinter getPrettyPrinter() {
                return new ShortLines();
            }
        };
        try (JsonGenerator json = factory.createGenerator(context, out)) {
            json.writeStartObject();
            json.writeStringProperty("format", CurveFile.FORMAT);
            json.writeNumberProperty("version", CurveFile.VERSION);
            LengthUnit unit = file.unit();
            if (unit != null) {
                json.writeStringProperty("unit", unit.name().toLowerCase(Locale.ROOT));
            }
            if (file.curves().size() == 1) {
                members(json, file.curves().get(0));
            } else {
                json.writeArrayPropertyStart("curves");
                for (Named<NurbsCurve> curve : file.curves()) {
                    members(json.writeStartObject(), curve);
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndObject().writeRaw('\n');
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
    }

    private static void members(JsonGenerator json, Named<NurbsCurve> named) {
        NurbsCurve curve = named.shape();
        if (!named.name().isEmpty()) {
            json.writeStringProperty("name", named.name());
        }
        json.writeNumberProperty("degree", curve.degree());
        numbers(json.writeName("knots"), curve.knots());
        json.writeArrayPropertyStart("points");
        for (double[] point : curve.controlPoints()) {
            numbers(json, point);
        }
        json.writeEndArray();
        numbers(json.writeName("weights"), curve.weights());
    }

    private static void numbers(JsonGenerator json, double[] values) {
        json.writeStartArray();
        for (double value : values) {
            json.writeNumber(Decimals.shortest(value));
        }
        json.writeEndArray();
    }

    /** Puts each member, each point and every few numbers on a line of their own. */
    private static final class ShortLines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;
        private static final int NUMBERS_IN_A_LINE = 5;

        @Override
        public void beforeObjectEntries(JsonGenerator json) {
            newLine(json, 0);
        }

        @Override
        public void writeObjectNameValueSeparator(JsonGenerator json) {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            newLine(json.writeRaw(','), 0);
        }

        @Override
        public void writeEndObject(JsonGenerator json, int entries) {
            newLine(json, -1);
            json.writeRaw('}');
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            if (holdsNoNumbers(json.streamWriteContext())) {
                newLine(json, 0);
            }
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) {
            TokenStreamContext array = json.streamWriteContext();
            if (holdsNoNumbers(array) || array.getCurrentIndex() % NUMBERS_IN_A_LINE == 0) {
                newLine(json.writeRaw(','), 0);
            } else {
                json.writeRaw(", ");
            }
        }

        private static boolean holdsNoNumbers(TokenStreamContext array) {
            String name = array.getParent().currentName();
            return "points".equals(name) || "curves".equals(name);
        }

        private static void newLine(JsonGenerator json, int deeper) {
            json.writeRaw("\n" + "  ".repeat(json.streamWriteContext().getNestingDepth() + deeper));
        }
    }
}
