package dev.batten.internal.json;

import dev.batten.internal.json.JsonFault.Flaw;
import java.util.function.Function;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.io.NumberInput;
import tools.jackson.core.json.JsonFactory;

/**
 * Steps through JSON within limits, and knows the line of each token. A format either follows it token by token, and so
 * can stop early, or has {@link JsonIn} gather an object.
 */
public final class JsonReader {
    /** How deep objects and lists may nest. */
    public static final int DEEPEST = 16;

    /** The most characters in a number. */
    public static final int LONGEST_NUMBER = 1000;

    /**
     * What a format tolerates.
     *
     * @param longestName the most characters in a field's name
     * @param longestText the most characters in a string
     * @param repeats whether a name may appear twice in an object, which leaves the complaint to the format
     */
    public record Leeway(int longestName, int longestText, boolean repeats) {}

    private final JsonParser json;

    private JsonReader(JsonParser json) {
        this.json = json;
    }

    static <T> T read(String text, Leeway leeway, Function<JsonReader, T> format) {
        JsonFactory factory = JsonFactory.builder()
                .configure(StreamReadFeature.STRICT_DUPLICATE_DETECTION, !leeway.repeats())
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(DEEPEST)
                        .maxNumberLength(LONGEST_NUMBER)
                        .maxNameLength(leeway.longestName())
                        .maxStringLength(leeway.longestText())
                        .build())
                .build();
        try (JsonParser json = factory.createParser(ObjectReadContext.empty(), text)) {
            JsonReader reader = new JsonReader(json);
            try {
                return format.apply(reader);
            } catch (StreamConstraintsException e) {
                throw new JsonFault(Flaw.PAST_A_LIMIT, reader.line(), reason(e));
            } catch (JacksonException e) {
                throw new JsonFault(
                        e instanceof UnexpectedEndOfInputException ? Flaw.CUT_SHORT : Flaw.INVALID,
                        json.currentLocation().getLineNr(),
                        reason(e));
            }
        }
    }

    /** Keeps Jackson's first clause, since the rest speaks of its own settings. */
    private static String reason(JacksonException e) {
        return e.getOriginalMessage().replaceFirst("(?s)(: | \\((start|for ) ?).*", "");
    }

    /** Steps to the next token, and tells whether there is one. */
    public boolean next() {
        return json.nextToken() != null;
    }

    /** Steps to the name of an object's next field, and tells whether there is one. */
    public boolean nextField() {
        return json.nextToken() == JsonToken.PROPERTY_NAME;
    }

    /** Steps to a list's next item, and tells whether there is one. */
    public boolean nextItem() {
        return json.nextToken() != JsonToken.END_ARRAY;
    }

    /** Steps from the start of an object or a list to its end. */
    public void skip() {
        json.skipChildren();
    }

    public boolean atObject() {
        return json.currentToken() == JsonToken.START_OBJECT;
    }

    public boolean atList() {
        return json.currentToken() == JsonToken.START_ARRAY;
    }

    public boolean atName() {
        return json.currentToken() == JsonToken.PROPERTY_NAME;
    }

    public boolean atText() {
        return json.currentToken() == JsonToken.VALUE_STRING;
    }

    public boolean atNumber() {
        return json.currentToken().isNumeric();
    }

    public boolean atNull() {
        return json.currentToken() == JsonToken.VALUE_NULL;
    }

    public boolean atScalar() {
        return json.currentToken().isScalarValue();
    }

    boolean atFlag() {
        return json.currentToken().isBoolean();
    }

    boolean atEndOfList() {
        return json.currentToken() == JsonToken.END_ARRAY;
    }

    /** Gives the name of the field at which the reader stands. */
    public String name() {
        return json.currentName();
    }

    /** Gives a string's content, or any other token as it is spelled. */
    public String text() {
        return json.getString();
    }

    /** Gives the nearest double, which is infinite for too large a number, or NaN if the token is no number. */
    public double number() {
        return atNumber()
                ? NumberInput.parseDouble(
                        json.getStringCharacters(), json.getStringOffset(), json.getStringLength(), true)
                : Double.NaN;
    }

    /** Gives the token's line, from 1. */
    public int line() {
        return json.currentTokenLocation().getLineNr();
    }

    /** Counts the objects and lists that are open. */
    public int depth() {
        return json.streamReadContext().getNestingDepth();
    }
}
