package dev.batten.app.model;

import com.google.common.io.CountingOutputStream;
import dev.batten.app.fault.BadData;
import dev.batten.app.json.JsonIn;
import dev.batten.app.json.JsonOut;
import dev.batten.app.output.Content;
import dev.batten.app.table.text.Input;
import java.util.function.Consumer;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/** What all saved models share: the header of format, version and kind, and the limits. */
public final class Model {
    static final int MOST_OBJECTS = 1_000_000;
    static final int LONGEST_TEXT = 100_000;

    private static final String FORMAT = "batten-model";
    private static final int VERSION = 1;
    private static final int DEEPEST = 16;
    private static final int LONGEST_WORD = 1000;
    private static final int MOST_FIELDS = 10_000_000;

    /** Lines average over 16 bytes, so that a file of this size is also within the limits of {@link Input}. */
    private static final long MOST_BYTES = 750L << 20;

    private Model() {}

    /** Gives the file of a model: the header, and then the fields of its kind. One too large to read is refused. */
    public static Content of(String kind, Consumer<JsonOut> fields) {
        return out -> {
            CountingOutputStream counted = new CountingOutputStream(out);
            JsonOut.document(FORMAT, VERSION, json -> fields.accept(json.text("kind", kind)))
                    .writeTo(counted);
            if (counted.getCount() > MOST_BYTES) {
                throw new BadData("the model takes more than 750 MiB, which is the limit; split the data");
            }
        };
    }

    /** Reads a model whose format and version are known here. Its field "kind" tells what the others are. */
    public static JsonIn read(Input input) {
        String text = input.text();
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNameLength(LONGEST_WORD)
                        .maxNumberLength(LONGEST_WORD)
                        .maxStringLength(LONGEST_TEXT)
                        .build())
                .build();
        if (!text.stripLeading().startsWith("{")) {
            throw notAModel(input.name(), "");
        }
        try (JsonParser first = factory.createParser(ObjectReadContext.empty(), text);
                JsonParser second = factory.createParser(ObjectReadContext.empty(), text)) {
            survey(input.name(), first);
            second.nextToken();
            return new JsonIn(input.name(), second);
        } catch (StreamConstraintsException e) {
            throw new BadData(
                    "%s is past a limit of models: %s levels deep, %s characters in a string, %s in a name or number;"
                            + " give a file written by --save",
                    input.name(), DEEPEST, LONGEST_TEXT, LONGEST_WORD);
        } catch (JacksonException e) {
            throw new BadData(
                    "%s%s: the JSON %s; save the model again",
                    input.name(),
                    e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr(),
                    e instanceof UnexpectedEndOfInputException ? "is cut short" : "is not valid");
        }
    }

    /** Checks the syntax, the limits and the header, in a pass that keeps nothing. */
    private static void survey(String source, JsonParser json) {
        String format = "";
        String version = "";
        int objects = 0;
        int fields = 0;
        do {
            JsonToken token = json.nextToken();
            objects += token == JsonToken.START_OBJECT ? 1 : 0;
            fields += token == JsonToken.PROPERTY_NAME ? 1 : 0;
            if (objects > MOST_OBJECTS || fields > MOST_FIELDS) {
                throw new BadData(
                        "%s has more than %s objects or %s fields, which is the limit; split it",
                        source, MOST_OBJECTS, MOST_FIELDS);
            }
            if (token.isScalarValue() && json.streamReadContext().getNestingDepth() == 1) {
                format = json.currentName().equals("format") ? json.getString() : format;
                version = json.currentName().equals("version") ? json.getString() : version;
                if (format.equals(FORMAT) && version.matches("[1-9]\\d{0,8}") && Integer.parseInt(version) > VERSION) {
                    throw new BadData(
                            "%s is a model of version %s, from a newer Batten; this one reads up to version %s, so"
                                    + " upgrade it",
                            source, version, VERSION);
                }
            }
        } while (!json.streamReadContext().inRoot());
        if (!format.equals(FORMAT)) {
            throw notAModel(source, ", since its \"format\" is not \"" + FORMAT + "\"");
        }
        if (!version.equals(Integer.toString(VERSION))) {
            throw new BadData(
                    "%s: the model is damaged: 'version' should be a whole number from 1; save it again", source);
        }
        if (json.nextToken() != null) {
            throw new BadData(
                    "%s, line %s: more follows the model; keep one in a file",
                    source, json.currentTokenLocation().getLineNr());
        }
    }

    private static BadData notAModel(String source, String reason) {
        return new BadData(
                "%s is not a Batten model%s; give a file written by --save, as in batten fit", source, reason);
    }
}
