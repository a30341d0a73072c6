package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.function.IntConsumer;

/** Mends text that is not UTF-8 throughout. */
final class Encodings {
    private Encodings() {}

    /**
     * Reads each run of bytes beyond ASCII as UTF-8 if it can be, and else as Windows-1252, so that one stray byte
     * spoils no other word. The first line that needs it is reported.
     */
    static byte[] mend(byte[] text, IntConsumer firstLine) {
        Charset western = Charset.forName("windows-1252");
        ByteArrayOutputStream mended = new ByteArrayOutputStream(text.length);
        int copied = 0;
        int line = 1;
        int at = 0;
        while (at < text.length) {
            int end = at;
            while (end < text.length && text[end] < 0) {
                end++;
            }
            if (end > at && !Utf8.isWellFormed(text, at, end - at)) {
                if (copied == 0) {
                    firstLine.accept(line);
                }
                mended.write(text, copied, at - copied);
                mended.writeBytes(new String(text, at, end - at, western).getBytes(UTF_8));
                copied = end;
            }
            line += text[at] == '\r' || (text[at] == '\n' && (at == 0 || text[at - 1] != '\r')) ? 1 : 0;
            at = Math.max(end, at + 1);
        }
        mended.write(text, copied, text.length - copied);
        return mended.toByteArray();
    }
}
