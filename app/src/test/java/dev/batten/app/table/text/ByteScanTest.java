package dev.batten.app.table.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ByteScanTest {
    /** The marks, their neighbours, and the same with the top bit set. */
    private static final byte[] ODD = {',', '\n', '\r', 0, 1, '+', '-', 0x0b, 0x7f, -128, -1, ',' - 128, '\n' - 128};

    @Test
    void wordsGiveWhatSingleBytesDo() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            byte[] bytes = new byte[random.nextInt(40)];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = random.nextInt(8) == 0 ? ODD[random.nextInt(ODD.length)] : (byte) '7';
            }
            String text = new String(bytes, ISO_8859_1);
            int at = random.nextInt(bytes.length + 1);
            ByteScan scan = new ByteScan(bytes);
            assertEquals(text.chars().limit(at).filter(c -> c == '\n').count(), scan.count('\n', at), text);
            assertEquals(at + text.substring(at).split("[,\n\r]", -1)[0].length(), scan.endOfCell(at, ','), text);
            assertEquals(text.chars().allMatch(c -> c > 0 && c < 128), scan.isAscii(), text);
        }
    }
}
