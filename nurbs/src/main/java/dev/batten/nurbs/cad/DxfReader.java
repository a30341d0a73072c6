package dev.batten.nurbs.cad;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.internal.exchange.DxfBlocks;
import dev.batten.nurbs.internal.exchange.DxfFormat;
import dev.batten.nurbs.internal.exchange.DxfGroups;
import dev.batten.nurbs.internal.exchange.DxfHeader;
import dev.batten.nurbs.internal.exchange.DxfSpline;
import dev.batten.nurbs.internal.exchange.DxfText;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks once through the sections of one DXF file. */
final class DxfReader {
    /** Records that belong to the entity before them. */
    private static final Set<String> PARTS = Set.of("VERTEX", "SEQEND", "ATTRIB");

    private static final int MAX_KINDS = 100;

    /**
     * A SPLINE that was read.
     *
     * @param curves its curve, or the parts of one that has gaps
     * @param block the key of its block, if any
     */
    record Found(DxfSpline entity, List<NurbsCurve> curves, String block, boolean inModelSpace) {}

    private record Tally(long count, long line) {}

    final DxfHeader header = new DxfHeader();
    final DxfBlocks blocks = new DxfBlocks();
    final List<Found> splines = new ArrayList<>();
    final List<Diagnostic> faults = new ArrayList<>();

    private final DxfGroups groups;
    private final boolean whole;
    private final Map<String, Tally> skipped = new LinkedHashMap<>();
    private int room = DxfFormat.MAX_POINTS;

    /** Reads model space and refuses a malformed spline, or reads the whole file and lists such splines. */
    DxfReader(InputStream in, boolean whole) throws IOException {
        this.whole = whole;
        groups = new DxfGroups(in);
        for (groups.next(); !groups.is(0, "EOF"); groups.next()) {
            if (!groups.is(0, "SECTION")) {
                throw groups.expected("SECTION or EOF");
            }
            header.section(groups);
            groups.next();
            if (groups.code() != 2) {
                throw groups.expected("the name of a section");
            }
            section(groups.word());
        }
    }

    /** Gives the lines of {@link Dxf.Contents#skipped}. */
    List<String> skipped() {
        List<String> lines = new ArrayList<>();
        int unit = header.unit();
        if (unit != 0 && (whole ? DxfHeader.millimetres(unit).isEmpty() : unit(unit) == null)) {
            lines.add("1 unknown unit ($INSUNITS " + unit + "), at line " + header.unitLine());
        }
        skipped.forEach((kind, tally) -> lines.add(
                tally.count() + " " + kind + (tally.count() > 1 ? ", first" : ",") + " at line " + tally.line()));
        return lines;
    }

    Dxf.Contents contents() {
        List<Named<NurbsCurve>> curves = new ArrayList<>();
        for (Found found : splines) {
            found.curves.forEach(curve -> curves.add(new Named<>(found.entity.name(header.encoding()), curve)));
        }
        return new Dxf.Contents(new Drawing("", unit(header.unit()), curves, List.of()), skipped());
    }

    static @Nullable LengthUnit unit(int code) {
        return Arrays.stream(LengthUnit.values())
                .filter(known -> known.dxfCode == code)
                .findFirst()
                .orElse(null);
    }

    private void section(String name) throws IOException {
        boolean entities = name.equals("ENTITIES");
        boolean variables = name.equals("HEADER");
        groups.next();
        while (true) {
            if (variables) {
                header.take(groups);
            } else {
                header.see(groups);
                blocks.see(groups);
            }
            if (groups.is(0, "ENDSEC")) {
                return;
            }
            if (groups.is(0, "EOF") || groups.is(0, "SECTION")) {
                throw groups.expected("ENDSEC");
            }
            if (groups.is(0, "SPLINE") && !entities) {
                skip("SPLINE inside a block (explode it)", groups.line());
            }
            if (groups.is(0, "SPLINE") && (entities || whole)) {
                spline(entities);
                continue;
            }
            if (entities && groups.code() == 0 && !PARTS.contains(groups.word())) {
                skip(groups.word().matches("\\w{1,36}") ? groups.word() : DxfText.quote(groups.word()), groups.line());
            }
            groups.next();
        }
    }

    private void spline(boolean entities) throws IOException {
        DxfSpline spline = new DxfSpline(groups, room, header);
        boolean model = entities && !spline.isInPaperSpace();
        if (entities && !model) {
            skip("SPLINE in paper space", spline.line());
        }
        if (!model && !whole) {
            return;
        }
        room -= spline.size();
        try {
            splines.add(new Found(spline, spline.curves(), blocks.current(), model));
        } catch (IllegalArgumentException refusal) {
            if (!whole && spline.hasOnlyFitPoints()) {
                skip("SPLINE with fit points only (save it with control points)", spline.line());
                return;
            }
            if (!whole) {
                throw refusal;
            }
            if (model) {
                skip("SPLINE that cannot be read", spline.line());
            }
            faults.add(Message.of(
                    "spline-unread",
                    "line %s has a SPLINE that stays as it is in DXF, since it cannot be read (%s)",
                    spline.line(),
                    String.valueOf(refusal.getMessage())));
        }
    }

    private void skip(String kind, long line) {
        skipped.merge(
                skipped.size() < MAX_KINDS || skipped.containsKey(kind) ? kind : "of other kinds",
                new Tally(1, line),
                (first, next) -> new Tally(first.count() + 1, first.line()));
    }
}
