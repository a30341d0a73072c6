package dev.batten.nurbs.internal.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.batten.nurbs.NurbsCurve;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Copies the bytes of a DXF file, but for some entities and header variables. Not thread-safe. */
public final class DxfEditor {
    /** The groups that {@link DxfGeometry} writes. */
    private static final Set<Integer> SHAPE = Set.of(70, 71, 72, 73, 74, 40, 41, 42, 10, 20, 30);

    private static final Set<Integer> FIT = Set.of(44, 11, 21, 31, 12, 22, 32, 13, 23, 33);

    /** Planar and linear. A clamped curve is not periodic, and the higher bits tell of fit data. */
    private static final int LASTING_FLAGS = DxfFormat.PLANAR | 16;

    private record Edit(long from, long to, String text) {}

    private final byte[] file;
    private final DxfHeader header;
    private final String newline;
    private final List<Edit> edits = new ArrayList<>();
    private BigInteger nextHandle;

    /** Keeps the array, and takes the line ending from its first line. */
    public DxfEditor(byte[] file, DxfHeader header) {
        this.file = file;
        this.header = header;
        int end = lineEnd(0);
        newline = file[end] == '\n' ? "\n" : file[end + 1] == '\n' ? "\r\n" : "\r";
        nextHandle = header.freeHandle();
    }

    /**
     * Gives a SPLINE other curves. All its other groups stay. A second curve gets a copy of them with a new handle,
     * less the reactors and dictionary, which belong to one entity.
     *
     * @param same whether the curves are those that were read from it, so that its fit points still hold
     */
    public void replace(DxfSpline spline, List<NurbsCurve> curves, boolean same) {
        if (same && spline.isPlain()) {
            return;
        }
        boolean fit = same && spline.hasOnlyFitPoints();
        int lasting = LASTING_FLAGS | (curves.size() == 1 ? DxfFormat.CLOSED : 0) | (fit ? DxfFormat.PERIODIC : 0);
        int flags = spline.flags() & lasting;
        List<String> lines = new String(file, (int) spline.from(), (int) (spline.to() - spline.from()), ISO_8859_1)
                .lines()
                .toList();
        StringBuilder text = new StringBuilder();
        for (NurbsCurve curve : curves) {
            String shape =
                    DxfText.groups(DxfGeometry.of(curve.clamped(), flags, fit ? spline.fitPoints() : 0), newline);
            copy(lines, shape, fit, text);
        }
        edits.add(new Edit(spline.from(), spline.to(), text.toString()));
    }

    private void copy(List<String> lines, String shape, boolean withFit, StringBuilder text) {
        boolean second = !text.isEmpty();
        boolean placed = false;
        boolean inBraces = false;
        for (int i = 0; i < lines.size(); i += 2) {
            int code = Integer.parseInt(lines.get(i).strip());
            String value = lines.get(i + 1);
            boolean owned = inBraces || code == 102;
            inBraces = code == 102 ? value.strip().startsWith("{") : inBraces;
            if (!owned && (SHAPE.contains(code) || (FIT.contains(code) && !withFit))) {
                text.append(placed ? "" : shape);
                placed = true;
            } else if (!(owned && second)) {
                text.append(lines.get(i))
                        .append(newline)
                        .append(second && code == 5 ? handle() : value)
                        .append(newline);
            }
        }
    }

    private String handle() {
        String handle = hex(nextHandle);
        nextHandle = nextHandle.add(BigInteger.ONE);
        return handle;
    }

    private static String hex(BigInteger handle) {
        return handle.toString(16).toUpperCase(Locale.ROOT);
    }

    /** Sets $INSUNITS, and adds that variable or the header itself if there is none. */
    public void declareUnit(int code) {
        if (header.unitAt >= 0) {
            setValue(header.unitAt, String.valueOf(code));
            return;
        }
        String variable = DxfText.groups(List.of(9, "$INSUNITS", 70, code), newline);
        if (header.end >= 0) {
            edits.add(new Edit(header.end, header.end, variable));
        } else {
            String start = DxfText.groups(List.of(0, "SECTION", 2, "HEADER"), newline);
            edits.add(new Edit(
                    header.first, header.first, start + variable + DxfText.groups(List.of(0, "ENDSEC"), newline)));
        }
    }

    /** Replaces the second line of the group at an offset. */
    private void setValue(long group, String value) {
        int from = lineEnd((int) group);
        from += file[from] == '\r' && file[from + 1] == '\n' ? 2 : 1;
        edits.add(new Edit(from, lineEnd(from), value));
    }

    private int lineEnd(int from) {
        int end = from;
        while (file[end] != '\r' && file[end] != '\n') {
            end++;
        }
        return end;
    }

    /** Writes the file, with $HANDSEED above any new handles. Call it once. */
    public void writeTo(OutputStream out) throws IOException {
        if (header.seedAt >= 0 && !nextHandle.equals(header.freeHandle())) {
            setValue(header.seedAt, hex(nextHandle));
        }
        edits.sort(Comparator.comparingLong(Edit::from));
        int done = 0;
        for (Edit edit : edits) {
            out.write(file, done, (int) edit.from - done);
            out.write(edit.text.getBytes(ISO_8859_1));
            done = (int) edit.to;
        }
        out.write(file, done, file.length - done);
    }
}
