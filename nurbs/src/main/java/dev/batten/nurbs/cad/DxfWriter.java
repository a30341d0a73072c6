package dev.batten.nurbs.cad;

import com.google.common.base.Splitter;
import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.internal.exchange.DxfFormat;
import dev.batten.nurbs.internal.exchange.DxfGeometry;
import dev.batten.nurbs.internal.exchange.DxfText;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Writes one DXF 2000 file, with the tables, blocks and dictionaries that this version demands. */
final class DxfWriter {

    /** More than the handles of all that is neither a curve nor its layer. */
    private static final int FIXED_HANDLES = 64;

    private final Appendable out;
    private int handles;

    DxfWriter(Appendable out) {
        this.out = out;
    }

    void write(Drawing drawing) throws IOException {
        List<Named<NurbsCurve>> curves = checked(drawing);
        text(999, drawing.title());
        put(0, "SECTION", 2, "HEADER", 9, "$ACADVER", 1, "AC1015", 9, "$DWGCODEPAGE", 3, "ANSI_1252");
        put(9, "$HANDSEED", 5, hex(FIXED_HANDLES + 2 * curves.size()));
        put(9, "$INSUNITS", 70, drawing.unit().map(unit -> unit.dxfCode).orElse(0));
        put(0, "ENDSEC", 0, "SECTION", 2, "CLASSES", 0, "ENDSEC", 0, "SECTION", 2, "TABLES");
        symbolTables(curves);
        String table = table("BLOCK_RECORD", 2);
        Map<String, String> spaces = new LinkedHashMap<>();
        for (String space : List.of("*Model_Space", "*Paper_Space")) {
            spaces.put(space, entry("BLOCK_RECORD", table, "AcDbBlockTableRecord", space));
        }
        put(0, "ENDTAB", 0, "ENDSEC", 0, "SECTION", 2, "BLOCKS");
        for (Map.Entry<String, String> space : spaces.entrySet()) {
            entity("BLOCK", space.getValue(), "0", "AcDbBlockBegin");
            put(2, space.getKey(), 70, 0, 10, 0.0, 20, 0.0, 30, 0.0, 3, space.getKey(), 1, "");
            entity("ENDBLK", space.getValue(), "0", "AcDbBlockEnd");
        }
        put(0, "ENDSEC", 0, "SECTION", 2, "ENTITIES");
        for (Named<NurbsCurve> curve : curves) {
            entity("SPLINE", spaces.values().iterator().next(), DxfText.layer(curve.name()), "AcDbSpline");
            spline(curve.shape());
            put(1001, DxfFormat.APPLICATION);
            text(1000, curve.name());
        }
        put(0, "ENDSEC", 0, "SECTION", 2, "OBJECTS");
        String root = handle();
        String groups = handle();
        put(0, "DICTIONARY", 5, root, 330, 0, 100, "AcDbDictionary", 281, 1, 3, "ACAD_GROUP", 350, groups);
        put(0, "DICTIONARY", 5, groups, 330, root, 100, "AcDbDictionary", 281, 1, 0, "ENDSEC", 0, "EOF");
    }

    /** Gives the curves as they will be written, if DXF can hold the drawing. */
    static List<Named<NurbsCurve>> checked(Drawing drawing) {
        List<Named<NurbsCurve>> curves = drawing.curvesForExport();
        if (!drawing.surfaces().isEmpty() || !drawing.solids().isEmpty()) {
            throw Message.of("format-limit", "DXF takes curves only, but the drawing has a surface")
                    .remedy("write STEP")
                    .refusal();
        }
        long points = 0;
        for (Named<NurbsCurve> curve : curves) {
            points += curve.shape().weights().length;
            if (curve.shape().degree() > DxfFormat.MAX_DEGREE || points > DxfFormat.MAX_POINTS) {
                throw Message.of(
                                "format-limit",
                                "DXF is limited to degree %s and %s control points in all, which a %s passes",
                                DxfFormat.MAX_DEGREE,
                                DxfFormat.MAX_POINTS,
                                curve.shape())
                        .remedy("reduce it")
                        .refusal();
            }
        }
        return curves;
    }

    private void symbolTables(List<Named<NurbsCurve>> curves) throws IOException {
        for (String empty : List.of("VPORT", "VIEW", "UCS")) {
            table(empty, 0);
            put(0, "ENDTAB");
        }
        String table = table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", table, "AcDbLinetypeTableRecord", name);
            put(70, 0, 3, "", 72, 65, 73, 0, 40, 0.0);
        }
        put(0, "ENDTAB");
        Set<String> layers = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        layers.add("0");
        curves.forEach(curve -> layers.add(DxfText.layer(curve.name())));
        table = table("LAYER", layers.size());
        for (String name : layers) {
            entry("LAYER", table, "AcDbLayerTableRecord", name);
            put(70, 0, 62, 7, 6, "Continuous");
        }
        put(0, "ENDTAB");
        entry("STYLE", table("STYLE", 1), "AcDbTextStyleTableRecord", "Standard");
        put(70, 0, 40, 0.0, 41, 1.0, 50, 0.0, 71, 0, 42, 2.5, 3, "txt", 4, "", 0, "ENDTAB");
        table = table("APPID", 2);
        for (String name : List.of("ACAD", DxfFormat.APPLICATION)) {
            entry("APPID", table, "AcDbRegAppTableRecord", name);
            put(70, 0);
        }
        put(0, "ENDTAB");
        table("DIMSTYLE", 0);
        put(100, "AcDbDimStyleTable", 0, "ENDTAB");
    }

    private void spline(NurbsCurve curve) throws IOException {
        boolean planar = curve.dimension() == 2;
        if (planar) {
            put(210, 0.0, 220, 0.0, 230, 1.0);
        }
        put(DxfGeometry.of(curve, planar ? DxfFormat.PLANAR : 0, 0).toArray());
    }

    private String table(String name, int entries) throws IOException {
        String handle = handle();
        put(0, "TABLE", 2, name, 5, handle, 330, 0, 100, "AcDbSymbolTable", 70, entries);
        return handle;
    }

    private String entry(String type, String table, String subclass, String name) throws IOException {
        String handle = handle();
        put(0, type, 5, handle, 330, table, 100, "AcDbSymbolTableRecord", 100, subclass, 2, name);
        return handle;
    }

    private void entity(String type, String owner, String layer, String subclass) throws IOException {
        put(0, type, 5, handle(), 330, owner, 100, "AcDbEntity", 8, layer, 100, subclass);
    }

    private String handle() {
        handles++;
        return hex(handles);
    }

    private static String hex(int number) {
        return Integer.toHexString(number).toUpperCase(Locale.ROOT);
    }

    /** Writes a user's text in as many groups as it needs. */
    private void text(int code, String text) throws IOException {
        String kept = text.substring(0, Math.min(text.length(), DxfFormat.MAX_LINE));
        for (String chunk :
                Splitter.fixedLength(DxfText.CHUNK).omitEmptyStrings().split(kept)) {
            put(code, DxfText.encode(chunk));
        }
    }

    /** Writes codes and values, which alternate. */
    private void put(Object... groups) throws IOException {
        out.append(DxfText.groups(Arrays.asList(groups), "\n"));
    }
}
