package dev.batten.app.command.nurbs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import com.google.common.primitives.Doubles;
import dev.batten.app.fault.BadData;
import dev.batten.app.json.JsonOut;
import dev.batten.app.table.text.Input;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.cad.LengthUnit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The curves of a file.
 *
 * @param curves one or more, whose names may be empty
 * @param unit the unit that the file declares
 */
record CurveFile(List<Named<NurbsCurve>> curves, @Nullable LengthUnit unit) {
    static final String FORMAT = "batten-curve";
    static final int VERSION = 1;
    static final int MOST_CURVES = 10_000;

    private static final String BINARY_DXF = "AutoCAD Binary DXF";
    private static final Pattern DXF_START = Pattern.compile("(0|999)\\h*\\R");

    /** Reads JSON or DXF, whichever the content is. Notes tell of what was skipped. */
    public static CurveFile read(Input input, Consumer<String> notes) {
        CurveFile file;
        try {
            boolean binary = new String(input.stream().readNBytes(BINARY_DXF.length()), US_ASCII).equals(BINARY_DXF);
            String text = binary ? "" : input.text();
            String start = text.stripLeading();
            if (start.startsWith("{") || start.startsWith("[")) {
                file = CurveJsonFormat.read(input.name(), text);
            } else if (binary || DXF_START.matcher(start).lookingAt()) {
                file = dxf(input.name(), input.stream(), notes);
            } else {
                throw new BadData(
                        "%s is neither curve JSON nor DXF; for a table of points, use 'batten nurbs interpolate'",
                        input.name());
            }
        } catch (IOException e) {
            throw BadData.cannot("read", input.name(), e);
        }
        if (file.curves().size() > MOST_CURVES) {
            throw new BadData("%s has more than %s curves, which is the limit; split it", input.name(), MOST_CURVES);
        }
        return file;
    }

    /** Writes curve JSON: one object, which is the curve itself or holds several under "curves". */
    void writeJson(OutputStream out) throws IOException {
        JsonOut.write(out, JsonOut.Spacing.CURVE, FORMAT, VERSION, json -> {
            if (unit != null) {
                json.text("unit", unit.name().toLowerCase(Locale.ROOT));
            }
            if (curves.size() == 1) {
                write(json, curves.get(0));
            } else {
                json.objects("curves", curves, curve -> write(json, curve));
            }
        });
    }

    private static void write(JsonOut json, Named<NurbsCurve> named) {
        NurbsCurve curve = named.shape();
        if (!named.name().isEmpty()) {
            json.text("name", named.name());
        }
        double[][] points = curve.controlPoints();
        json.number("degree", curve.degree())
                .numbers("knots", curve.knots())
                .rows("points", Doubles.concat(points), points[0].length)
                .numbers("weights", curve.weights());
    }

    private static CurveFile dxf(String source, InputStream in, Consumer<String> notes) throws IOException {
        Dxf.Contents contents;
        try {
            contents = Dxf.read(in);
        } catch (IllegalArgumentException e) {
            throw new BadData("%s: %s", source, String.valueOf(e.getMessage()));
        }
        if (contents.drawing().curves().isEmpty()) {
            throw new BadData(
                    "%s has no SPLINE with control points in model space%s; export the curves as such",
                    source, contents.skipped().isEmpty() ? "" : " (" + String.join("; ", contents.skipped()) + ")");
        }
        contents.skipped().forEach(line -> notes.accept(source + ": skipped " + line));
        return new CurveFile(
                contents.drawing().curves(), contents.drawing().unit().orElse(null));
    }
}
