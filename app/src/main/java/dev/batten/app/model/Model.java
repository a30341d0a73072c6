package dev.batten.app.model;

import com.google.common.io.CountingOutputStream;
import dev.batten.app.fault.BadData;
import dev.batten.app.json.JsonFault;
import dev.batten.app.json.JsonIn;
import dev.batten.app.json.JsonOut;
import dev.batten.app.json.JsonReader;
import dev.batten.app.output.Content;
import dev.batten.app.table.text.Input;
import java.util.function.Consumer;

/** What all saved models share: the header of format, version and kind, and the limits. */
public final class Model {
    static final int MOST_OBJECTS = 1_000_000;
    static final int LONGEST_TEXT = 100_000;

    private static final String FORMAT = "batten-model";

    /** The latest version. A model is written in the earliest that holds it, so that older releases can read it. */
    private static final int VERSION = 2;

    private static final JsonReader.Leeway LEEWAY =
            new JsonReader.Leeway(JsonReader.LONGEST_NUMBER, LONGEST_TEXT, true);
    private static final int MOST_FIELDS = 10_000_000;

    /** Lines average over 16 bytes, so that a file of this size is also within the limits of {@link Input}. */
    private static final long MOST_BYTES = 750L << 20;

    private Model() {}

    /** Gives the file of a model: the header, and then the fields of its kind. One too large to read is refused. */
    public static Content of(String kind, int version, Consumer<JsonOut> fields) {
        return out -> {
            CountingOutputStream counted = new CountingOutputStream(out);
            JsonOut.write(
                    counted, JsonOut.Spacing.MODEL, FORMAT, version, json -> fields.accept(json.text("kind", kind)));
            if (counted.getCount() > MOST_BYTES) {
                throw new BadData("the model takes more than 750 MiB, which is the limit; split the data");
            }
        };
    }

    /** Reads a model whose format and version are known here. Its field "kind" tells what the others are. */
    public static JsonIn read(Input input) {
        String text = input.text();

        if (!text.stripLeading().startsWith("{")) {
            throw notAModel(input.name(), "");
        }
        try {
            JsonReader.read(text, LEEWAY, json -> survey(input.name(), json));
            return JsonReader.read(text, LEEWAY, json -> {
                json.next();
                return new JsonIn(input.name(), Model::damaged, json);
            });
        } catch (JsonFault e) {
            if (e.flaw() == JsonFault.Flaw.PAST_A_LIMIT) {
                throw new BadData(
                        "%s is past a limit of models: %s levels deep, %s characters in a string, %s in a name or"
                                + " number; give a file written by --save",
                        input.name(), JsonReader.DEEPEST, LONGEST_TEXT, JsonReader.LONGEST_NUMBER);
            }
            throw new BadData(
                    "%s, line %s: the JSON %s; save the model again",
                    input.name(), e.line(), e.flaw() == JsonFault.Flaw.CUT_SHORT ? "is cut short" : "is not valid");
        }
    }

    private static BadData damaged(String place, String name, String complaint) {
        return new BadData("%s: the model is damaged: '%s' %s; save it again", place, name, complaint);
    }

    /** Checks the syntax, the limits and the header, in a pass that keeps nothing, and gives the version. */
    private static int survey(String source, JsonReader json) {
        String format = "";
        String version = "";
        int objects = 0;
        int fields = 0;
        do {
            json.next();
            objects += json.atObject() ? 1 : 0;
            fields += json.atName() ? 1 : 0;
            if (objects > MOST_OBJECTS || fields > MOST_FIELDS) {
                throw new BadData(
                        "%s has more than %s objects or %s fields, which is the limit; split it",
                        source, MOST_OBJECTS, MOST_FIELDS);
            }
            if (json.atScalar() && json.depth() == 1) {
                format = json.name().equals("format") ? json.text() : format;
                version = json.name().equals("version") ? json.text() : version;
                if (format.equals(FORMAT) && version.matches("[1-9]\\d{0,8}") && Integer.parseInt(version) > VERSION) {
                    throw new BadData(
                            "%s is a model of version %s, from a newer Batten; this one reads up to version %s, so"
                                    + " upgrade it",
                            source, version, VERSION);
                }
            }
        } while (json.depth() > 0);
        if (!format.equals(FORMAT)) {
            throw notAModel(source, ", since its \"format\" is not \"" + FORMAT + "\"");
        }
        if (!version.matches("[1-9]")) {
            throw damaged(source, "version", "should be a whole number from 1");
        }
        if (json.next()) {
            throw new BadData("%s, line %s: more follows the model; keep one in a file", source, json.line());
        }
        return Integer.parseInt(version);
    }

    private static BadData notAModel(String source, String reason) {
        return new BadData(
                "%s is not a Batten model%s; give a file written by --save, as in batten fit", source, reason);
    }
}
