package dev.batten.model.internal;

import com.google.common.io.CountingOutputStream;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonFault;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.json.JsonReader;
import dev.batten.internal.text.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** What all saved models share: the header of format, version and kind, and the limits. */
public final class ModelFile {
    public static final int MOST_OBJECTS = 1_000_000;
    private static final int LONGEST_TEXT = 100_000;

    /** Stands for the method in a model that a program made. */
    public static final String FROM_JAVA = "saved from Java";

    private static final String FORMAT = "batten-model";

    /** The latest version. */
    private static final int VERSION = 3;

    private static final JsonReader.Leeway LEEWAY =
            new JsonReader.Leeway(JsonReader.LONGEST_NUMBER, LONGEST_TEXT, true);
    private static final int MOST_FIELDS = 10_000_000;

    /** Lines average over 16 bytes, so that a file of this size is also within the limits of any input. */
    private static final long MOST_BYTES = 750L << 20;

    private ModelFile() {}

    /** Writes the header and the fields of a model, and leaves the stream open. One too large to read is refused. */
    public static void write(OutputStream out, Saved model) throws IOException {
        CountingOutputStream counted = new CountingOutputStream(out);
        Json.write(
                counted,
                JsonOut.Spacing.MODEL,
                FORMAT,
                model.version(),
                json -> model.write(json.text("kind", model.kind())));
        if (counted.getCount() > MOST_BYTES) {
            throw Message.of("model-too-large", "the model takes more than 750 MiB, which is the limit")
                    .remedy("split the data")
                    .refusal();
        }
    }

    /** Reads a model whose format and version are known here. Its field "kind" tells what the others are. */
    public static JsonIn read(String source, String text) {
        if (!text.stripLeading().startsWith("{")) {
            throw notAModel(source, "");
        }
        try {
            Json.read(text, LEEWAY, json -> survey(source, json));
            return Json.read(text, LEEWAY, json -> {
                json.next();
                return new JsonIn(source, ModelFile::damaged, json);
            });
        } catch (JsonFault e) {
            if (e.flaw() == JsonFault.Flaw.PAST_A_LIMIT) {
                throw Message.of(
                                "model-past-limit",
                                "%s is past a limit of models: %s levels deep, %s characters in a string,"
                                        + " %s in a name or number",
                                source,
                                JsonReader.DEEPEST,
                                LONGEST_TEXT,
                                JsonReader.LONGEST_NUMBER)
                        .remedy("give a file that Batten saved")
                        .refusal();
            }
            throw Message.of(
                            "damaged-model",
                            "%s, line %s: the JSON %s",
                            source,
                            e.line(),
                            e.flaw() == JsonFault.Flaw.CUT_SHORT ? "is cut short" : "is not valid")
                    .remedy("save the model again")
                    .refusal();
        }
    }

    /** Reads a model that must be of one kind. */
    public static JsonIn read(String source, String text, String kind) {
        JsonIn json = read(source, text);
        if (!json.text("kind").equals(kind)) {
            throw Message.of("other-model", "%s is a model of the kind '%s', not '%s'", source, json.text("kind"), kind)
                    .remedy("read it with the format for that kind")
                    .refusal();
        }
        return json;
    }

    /** Refuses values that could not be told apart in a file, or are none. */
    static void requireNamed(Map<String, ?> values, String noun) {
        values.forEach((name, value) -> {
            Objects.requireNonNull(name, () -> "the name of a " + noun + " is null");
            Objects.requireNonNull(value, () -> "the " + noun + " '" + name + "' is null");
            if (name.isEmpty() && values.size() > 1) {
                throw Message.of("format-limit", "a %s has an empty name, though there are several", noun)
                        .remedy("name each")
                        .refusal();
            }
        });
        if (values.isEmpty()) {
            throw Message.of("format-limit", "there is no %s to save", noun)
                    .remedy("give at least one")
                    .refusal();
        }
    }

    /** Refuses a name that could be written but not read back. */
    public static String readable(String name) {
        if (name.length() > LONGEST_TEXT) {
            throw Message.of(
                            "model-too-large",
                            "the name '%s...' has more than %s characters, the limit in a model",
                            name.substring(0, 20),
                            LONGEST_TEXT)
                    .remedy("shorten it")
                    .refusal();
        }
        return name;
    }

    /**
     * Puts parts together, and blames a field if the library refuses them. A fault in reading a part stands as it is.
     */
    public static <T> T assembled(JsonIn json, String field, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            if (Set.of("damaged-model", "missing-family")
                    .contains(Message.from(e).code())) {
                throw e;
            }
            throw json.fault(field, "does not fit the rest (" + e.getMessage() + ")");
        }
    }

    private static RefusalException damaged(String place, String name, String complaint) {
        return Message.of("damaged-model", "%s: the model is damaged: '%s' %s", place, name, complaint)
                .remedy("save it again")
                .refusal();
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
                throw Message.of(
                                "model-too-large",
                                "%s has more than %s objects or %s fields, which is the limit",
                                source,
                                MOST_OBJECTS,
                                MOST_FIELDS)
                        .remedy("split it")
                        .refusal();
            }
            if (json.atScalar() && json.depth() == 1) {
                format = json.name().equals("format") ? json.text() : format;
                version = json.name().equals("version") ? json.text() : version;
                if (format.equals(FORMAT) && version.matches("[1-9]\\d{0,8}") && Integer.parseInt(version) > VERSION) {
                    throw Message.of("newer-model", "%s is a model of version %s, from a newer Batten", source, version)
                            .remedy("this one reads up to version %s, so upgrade it", VERSION)
                            .refusal();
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
            throw Message.of("damaged-model", "%s, line %s: more follows the model", source, json.line())
                    .remedy("keep one in a file")
                    .refusal();
        }
        return Integer.parseInt(version);
    }

    private static RefusalException notAModel(String source, String reason) {
        return Message.of("not-a-model", "%s is not a Batten model%s", source, reason)
                .remedy("give a file that Batten saved")
                .refusal();
    }
}
