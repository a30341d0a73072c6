package dev.batten.app.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small workbooks by ECMA-376. Style 1 is a date, 2 a percentage, 3 a date and time, 4 a number of days. */
final class Xlsx {
    private static final String MAIN = " xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Xlsx() {}

    /** Makes a row from the attributes and content of its cells, such as {@code "><v>1</v>"}. */
    static String row(int number, String... cells) {
        StringBuilder row = new StringBuilder("<row r='" + number + "'>");
        for (int i = 0; i < cells.length; i++) {
            row.append("<c r='" + (char) ('A' + i) + number + "' " + cells[i] + "</c>");
        }
        return row + "</row>";
    }

    static Map<String, String> parts(String first, String second) {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("[Content_Types].xml", """
                <Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>
                <Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/>
                <Override PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/>
                <Override PartName='/xl/sharedStrings.xml' ContentType='%1$ssharedStrings+xml'/></Types>
                """.formatted(TYPE));
        parts.put("xl/workbook.xml", """
                <workbook%s xmlns:r='%s'><sheets><sheet name='One' sheetId='1' r:id='a'/>
                <sheet name='Two' sheetId='2' r:id='b'/></sheets></workbook>
                """.formatted(MAIN, RELATIONS));
        parts.put("xl/_rels/workbook.xml.rels", """
                <Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>
                <Relationship Id='a' Type='%1$s/worksheet' Target='worksheets/sheet1.xml'/>
                <Relationship Id='b' Type='%1$s/worksheet' Target='worksheets/sheet2.xml'/></Relationships>
                """.formatted(RELATIONS));
        parts.put("xl/styles.xml", """
                <styleSheet%s><numFmts><numFmt numFmtId='164' formatCode='dd/mm/yyyy\\ hh:mm'/>
                <numFmt numFmtId='165' formatCode='[Red]0.0" days"'/></numFmts>
                <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='10'/><xf numFmtId='164'/>
                <xf numFmtId='165'/></cellXfs></styleSheet>
                """.formatted(MAIN));
        parts.put("xl/sharedStrings.xml", "<sst" + MAIN + "><si><t>when</t></si><si><t>rate</t></si></sst>");
        parts.put(
                "xl/worksheets/sheet1.xml", "<worksheet" + MAIN + "><sheetData>" + first + "</sheetData></worksheet>");
        parts.put(
                "xl/worksheets/sheet2.xml", "<worksheet" + MAIN + "><sheetData>" + second + "</sheetData></worksheet>");
        return parts;
    }

    static byte[] zip(Map<String, String> parts) throws IOException {
        return zip(parts, UTF_8);
    }

    static byte[] zip(Map<String, String> parts, Charset encoding) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(encoding));
            }
        }
        return bytes.toByteArray();
    }
}
