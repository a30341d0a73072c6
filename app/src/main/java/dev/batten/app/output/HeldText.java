package dev.batten.app.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Content that is made now and written later. It is held in the parts in which it came, so it is copied only once. */
public final class HeldText implements Content {
    private final List<byte[]> parts = new ArrayList<>();

    private HeldText() {}

    public static HeldText of(Content content) {
        HeldText text = new HeldText();
        try {
            content.writeTo(new OutputStream() {
                @Override
                public void write(int b) {
                    text.parts.add(new byte[] {(byte) b});
                }

                @Override
                public void write(byte[] part, int from, int count) {
                    text.parts.add(Arrays.copyOfRange(part, from, from + count));
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        for (byte[] part : parts) {
            out.write(part);
        }
    }
}
