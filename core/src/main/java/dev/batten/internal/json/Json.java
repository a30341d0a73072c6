package dev.batten.internal.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Consumer;
import java.util.function.Function;

/** The way in to the reader and the writer, neither of which can be linked until Jackson is known to be there. */
public final class Json {
    private static final String MODULE = "tools.jackson.core";

    private Json() {}

    /**
     * Hands a reader that stands before the first token to a format.
     *
     * @throws JsonFault if the text is not JSON or is past a limit, as far as the format reads it
     */
    public static <T> T read(String text, JsonReader.Leeway leeway, Function<JsonReader, T> format) {
        requireJackson();
        return JsonReader.read(text, leeway, format);
    }

    /** Writes a file of one object, which starts with its format and version, and leaves the stream open. */
    public static void write(
            OutputStream out, JsonOut.Spacing spacing, String format, int version, Consumer<JsonOut> fields)
            throws IOException {
        requireJackson();
        JsonOut.write(out, spacing, format, version, fields);
    }

    private static void requireJackson() {
        Module own = Json.class.getModule();
        try {
            // Build tools leave a JAR that no module requires on the class path, which a named module does not read.
            own.addReads(Class.forName(MODULE + ".JsonParser", false, Json.class.getClassLoader())
                    .getModule());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(
                    "reading and writing models needs Jackson's streaming core, which is missing; add the dependency"
                            + " tools.jackson.core:jackson-core, version 3.3.0 or later"
                            + (own.isNamed()
                                    ? ", and 'requires " + MODULE + ";' to module-info.java or '--add-modules " + MODULE
                                            + "' to the java command"
                                    : ""),
                    e);
        }
    }
}
