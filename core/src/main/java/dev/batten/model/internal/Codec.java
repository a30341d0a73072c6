package dev.batten.model.internal;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.text.Message;
import dev.batten.plugin.Registry;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** How one type turns into the text of a file and back. */
public interface Codec<T> {
    /** Reads a whole file. Messages call it by its source. */
    T read(String source, String text, Registry<Family> families);

    /** Writes a whole file, and leaves the stream open. */
    void write(T value, OutputStream out) throws IOException;

    /** Makes the codec of one kind of model. */
    static <T> Codec<T> of(String kind, BiFunction<JsonIn, Registry<Family>, T> reader, Function<T, Saved> writer) {
        return new Codec<>() {
            @Override
            public T read(String source, String text, Registry<Family> families) {
                return reader.apply(ModelFile.read(source, text, kind), families);
            }

            @Override
            public void write(T value, OutputStream out) throws IOException {
                ModelFile.write(out, writer.apply(value));
            }
        };
    }

    /** Takes the one item of a file that could hold several, or else refuses it and names the format to use. */
    static <T> T only(String place, List<T> items, String noun, String format) {
        if (items.size() != 1) {
            throw Message.of("other-model", "%s: there are %s %s, not one", place, items.size(), noun)
                    .remedy("read the file with %s", format)
                    .refusal();
        }
        return items.get(0);
    }
}
