package dev.batten.nurbs.internal.exchange;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Text in DXF values, where any character can be given as a backslash, U+ and four hexadecimal digits. */
public final class DxfText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** So many characters fit in a value of 255 even if each is escaped. */
    public static final int CHUNK = 36;

    private static final int MAX_LAYER = 255;

    private DxfText() {}

    public static String encode(String text) {
        StringBuilder encoded = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean plain = c >= ' ' && c <= '~' && c != '\\' && c != '^';
            encoded.append(plain ? String.valueOf(c) : "\\U+" + HEX.toHexDigits(c));
        }
        return encoded.toString();
    }

    /** Reads a value whose bytes were taken as Latin-1. */
    static String decode(String value, Charset encoding) {
        return ESCAPE.matcher(new String(value.getBytes(StandardCharsets.ISO_8859_1), encoding))
                .replaceAll(code ->
                        Matcher.quoteReplacement(String.valueOf((char) HexFormat.fromHexDigits(code.group(1)))));
    }

    /** Spells codes and values, which alternate. */
    public static String groups(List<?> groups, String newline) {
        StringBuilder lines = new StringBuilder();
        for (int i = 0; i < groups.size(); i++) {
            String text = groups.get(i) instanceof Double real
                    ? Reals.of(real)
                    : groups.get(i).toString();
            lines.append(" ".repeat(i % 2 == 0 ? Math.max(0, 3 - text.length()) : 0))
                    .append(text)
                    .append(newline);
        }
        return lines.toString();
    }

    /** Makes a valid, encoded layer name from any text. */
    public static String layer(String name) {
        String layer = name.substring(0, Math.min(name.length(), MAX_LAYER))
                .replaceAll("[\\p{Cc}<>/\\\\\":;?*|,=`^]", "_")
                .strip();
        while (encode(layer).length() > MAX_LAYER) {
            layer = layer.substring(0, layer.offsetByCodePoints(layer.length(), -1));
        }
        return layer.isEmpty() ? "0" : encode(layer.strip());
    }

    /** Makes a file's text fit for a message: short, and with no control characters. */
    public static String quote(String value) {
        return "'" + encode(value.substring(0, Math.min(value.length(), CHUNK))) + "'";
    }
}
