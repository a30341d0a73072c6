package dev.batten.app.command.nurbs;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.table.text.Input;
import dev.batten.diagnostic.RefusalException;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.cad.DxfDocument;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.model.internal.CurveSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The curves of a file.
 *
 * @param curves one or more, whose names may be empty
 * @param unit the unit that the file declares
 * @param millimetres the length of the unit if the file declares one that {@link LengthUnit} lacks; else 0
 */
record CurveFile(List<Named<NurbsCurve>> curves, @Nullable LengthUnit unit, double millimetres) {
    private static final String BINARY_DXF = "AutoCAD Binary DXF";
    private static final Pattern DXF_START = Pattern.compile("\\s*+(0|999)\\h*\\R");

    CurveFile(List<Named<NurbsCurve>> curves, @Nullable LengthUnit unit) {
        this(curves, unit, 0);
    }

    /** Tells DXF by its content. */
    static boolean isDxf(Input input) {
        return new String(input.bytes(), 0, Math.min(input.bytes().length, BINARY_DXF.length()), US_ASCII)
                        .equals(BINARY_DXF)
                || DXF_START.matcher(input.text()).lookingAt();
    }

    /** Reads a whole DXF file. Notes tell of splines that were not taken as they stand. */
    static DxfDocument drawing(Input input, Consumer<String> notes) {
        try {
            DxfDocument drawing = DxfDocument.read(input.stream());
            drawing.diagnostics().forEach(note -> notes.accept(input.name() + ": " + Wording.FLAGS.of(note)));
            return drawing;
        } catch (IllegalArgumentException e) {
            throw new BadData("%s: %s", input.name(), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw BadData.cannot("read", input.name(), e);
        }
    }

    /** Reads JSON, or the model space of DXF, whichever the content is. Notes tell of what was skipped. */
    public static CurveFile read(Input input, Consumer<String> notes) {
        CurveFile file = isDxf(input) ? dxf(input, notes) : json(input);
        if (file.curves().size() > CurveSet.MOST_CURVES) {
            throw new BadData(
                    "%s has more than %s curves, which is the limit; split it", input.name(), CurveSet.MOST_CURVES);
        }
        return file;
    }

    /** Gives the same shapes in millimetres, for a file whose unit has no name. */
    CurveFile inMillimetres() {
        List<Named<NurbsCurve>> scaled = new ArrayList<>();
        for (Named<NurbsCurve> named : curves) {
            NurbsCurve curve = named.shape();
            double[][] points = curve.controlPoints();
            Arrays.setAll(
                    points,
                    i -> Arrays.stream(points[i])
                            .map(value -> value * millimetres)
                            .toArray());
            try {
                scaled.add(new Named<>(
                        named.name(), NurbsCurve.of(curve.degree(), curve.knots(), points, curve.weights())));
            } catch (IllegalArgumentException e) {
                throw new BadData("the coordinates overflow in millimetres; give --unit to keep them as they are");
            }
        }
        return new CurveFile(scaled, LengthUnit.MILLIMETRE);
    }

    private static CurveFile json(Input input) {
        String text = input.text();
        String start = text.stripLeading();
        if (!start.startsWith("{") && !start.startsWith("[")) {
            throw new BadData(
                    "%s is neither curve JSON nor DXF; for a table of points, use 'batten nurbs interpolate'",
                    input.name());
        }
        try {
            CurveSet set = CurveSet.read(input.name(), text);
            return new CurveFile(set.curves(), set.unit());
        } catch (RefusalException e) {
            throw BadData.of(e);
        }
    }

    /** Only DXF can carry a malformed spline along. Any other output would lack a part of the shape. */
    private static void requireModelSpace(Input input) {
        try {
            Dxf.read(input.stream());
        } catch (IllegalArgumentException e) {
            throw new BadData(
                    "%s: %s, or keep it as it is with --output FILE.dxf", input.name(), String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw BadData.cannot("read", input.name(), e);
        }
    }

    private static CurveFile dxf(Input input, Consumer<String> notes) {
        DxfDocument document = drawing(input, notes);
        Dxf.Contents contents = document.contents();
        if (contents.drawing().curves().isEmpty()) {
            List<String> reasons = new ArrayList<>(contents.skipped());
            document.diagnostics().stream().limit(1).map(Wording.FLAGS::of).forEach(reasons::add);
            throw new BadData(
                    "%s has no SPLINE with control points in model space%s; export the curves as such,"
                            + " or keep the drawing with --output FILE.dxf",
                    input.name(), reasons.isEmpty() ? "" : " (" + String.join("; ", reasons) + ")");
        }
        if (document.diagnostics().stream().anyMatch(note -> note.code().equals("spline-unread"))) {
            requireModelSpace(input);
        }
        contents.skipped().forEach(line -> notes.accept(input.name() + ": skipped " + line));
        LengthUnit unit = contents.drawing().unit().orElse(null);
        return new CurveFile(
                contents.drawing().curves(),
                unit,
                unit == null ? document.millimetresPerUnit().orElse(0) : 0);
    }
}
