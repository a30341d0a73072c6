package dev.batten.nurbs.cad;

import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.internal.exchange.DxfFormat;
import dev.batten.nurbs.internal.exchange.DxfGroups;
import dev.batten.nurbs.internal.exchange.DxfSpline;
import dev.batten.nurbs.internal.exchange.DxfText;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Walks through the sections of one DXF file. */
final class DxfReader {
    /** Records that belong to the entity before them. */
    private static final Set<String> PARTS = Set.of("VERTEX", "SEQEND", "ATTRIB");

    private static final int MAX_KINDS = 100;
    private static final String FIRST_UTF8_VERSION = "AC1021";

    private record Tally(long count, long line) {}

    private final DxfGroups groups;
    private final List<Named<NurbsCurve>> curves = new ArrayList<>();
    private final Map<String, Tally> skipped = new LinkedHashMap<>();
    private int room = DxfFormat.MAX_POINTS;
    private @Nullable LengthUnit unit;
    private Charset codePage = StandardCharsets.ISO_8859_1;
    private boolean unicode;

    DxfReader(DxfGroups groups) {
        this.groups = groups;
    }

    Dxf.Contents read() throws IOException {
        for (groups.next(); !groups.is(0, "EOF"); groups.next()) {
            if (!groups.is(0, "SECTION")) {
                throw groups.expected("SECTION or EOF");
            }
            groups.next();
            if (groups.code() != 2) {
                throw groups.expected("the name of a section");
            }
            section(groups.word());
        }
        List<String> lines = new ArrayList<>();
        skipped.forEach((kind, tally) -> lines.add(
                tally.count() + " " + kind + (tally.count() > 1 ? ", first" : ",") + " at line " + tally.line()));
        return new Dxf.Contents(new Drawing("", unit, curves, List.of()), lines);
    }

    private void section(String name) throws IOException {
        boolean entities = name.equals("ENTITIES");
        String variable = "";
        groups.next();
        while (!groups.is(0, "ENDSEC")) {
            if (groups.is(0, "EOF") || groups.is(0, "SECTION")) {
                throw groups.expected("ENDSEC");
            }
            if (entities && groups.is(0, "SPLINE")) {
                spline();
                continue;
            }
            if (groups.is(0, "SPLINE")) {
                skip("SPLINE inside a block (explode it)", groups.line());
            } else if (entities && groups.code() == 0 && !PARTS.contains(groups.word())) {
                skip(groups.word().matches("\\w{1,36}") ? groups.word() : DxfText.quote(groups.word()), groups.line());
            } else if (name.equals("HEADER")) {
                header(variable);
                variable = groups.code() == 9 ? groups.word() : "";
            }
            groups.next();
        }
    }

    private void header(String variable) {
        switch (variable) {
            case "$ACADVER" -> unicode = groups.word().compareTo(FIRST_UTF8_VERSION) >= 0;
            case "$DWGCODEPAGE" -> {
                String name = groups.word().toLowerCase(Locale.ROOT).replace("ansi_", "windows-");
                if (name.matches("windows-[0-9]+") && Charset.isSupported(name)) {
                    codePage = Charset.forName(name);
                }
            }
            case "$INSUNITS" -> {
                int code = groups.integer();
                unit = Arrays.stream(LengthUnit.values())
                        .filter(known -> known.dxfCode == code)
                        .findFirst()
                        .orElse(null);
                if (unit == null && code != 0) {
                    skip("unknown unit ($INSUNITS " + code + ")", groups.line());
                }
            }
            default -> {}
        }
    }

    private void spline() throws IOException {
        long line = groups.line();
        DxfSpline spline = new DxfSpline(groups, room);
        if (!spline.reasonToSkip().isEmpty()) {
            skip("SPLINE " + spline.reasonToSkip(), line);
            return;
        }
        room -= spline.size();
        byte[] name = spline.rawName().getBytes(StandardCharsets.ISO_8859_1);
        curves.add(new Named<>(
                DxfText.decode(new String(name, unicode ? StandardCharsets.UTF_8 : codePage)), spline.curve()));
    }

    private void skip(String kind, long line) {
        skipped.merge(
                skipped.size() < MAX_KINDS || skipped.containsKey(kind) ? kind : "of other kinds",
                new Tally(1, line),
                (first, next) -> new Tally(first.count() + 1, first.line()));
    }
}
