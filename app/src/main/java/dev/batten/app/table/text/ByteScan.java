package dev.batten.app.table.text;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Searches text eight bytes at a time. Warren, "Hacker's Delight", section 6-1. */
final class ByteScan {
    private static final long ONES = 0x0101010101010101L;
    private static final long LOW = 0x7f * ONES;

    private final byte[] text;
    private final ByteBuffer words;

    ByteScan(byte[] text) {
        this.text = text;
        words = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Sets the top bit of each byte of a word that is an ASCII character, and no other bit. */
    private static long matches(long word, int symbol) {
        long other = word ^ (symbol * ONES);
        return ~(((other & LOW) + LOW) | other | LOW);
    }

    /** Counts an ASCII character in the first so many bytes. */
    int count(int symbol, int length) {
        int count = 0;
        int i = 0;
        for (; i <= length - Long.BYTES; i += Long.BYTES) {
            count += Long.bitCount(matches(words.getLong(i), symbol));
        }
        for (; i < length; i++) {
            count += text[i] == symbol ? 1 : 0;
        }
        return count;
    }

    /** Finds the next separator or line break, or else the end. */
    int endOfCell(int from, int separator) {
        int i = from;
        for (; i <= text.length - Long.BYTES; i += Long.BYTES) {
            long word = words.getLong(i);
            long found = matches(word, separator) | matches(word, '\n') | matches(word, '\r');
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (i < text.length && text[i] != separator && text[i] != '\n' && text[i] != '\r') {
            i++;
        }
        return i;
    }

    /** Tells whether all is ASCII, with no zero byte. */
    boolean isAscii() {
        int i = 0;
        // Subtracting 1 sets the top bit of a zero byte.
        while (i <= text.length - Long.BYTES && ((words.getLong(i) | (words.getLong(i) - ONES)) & ~LOW) == 0) {
            i += Long.BYTES;
        }
        while (i < text.length && text[i] > 0) {
            i++;
        }
        return i == text.length;
    }
}
