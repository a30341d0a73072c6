package dev.batten.app.table;

import static dev.batten.app.table.Xlsx.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookTest {
    static final String DATES = row(1, "t='s'><v>0</v>", "t='s'><v>1</v>")
            + row(2, "s='1'><v>45292</v>", "s='2'><v>4.1200000000000001E-2</v>")
            + row(3, "s='1'><v>45293</v>", "t='e'><f>NA()</f><v>#N/A</v>")
            + row(5, "s='1'><f>A3+1</f><v>45294</v>", "s='2'><f>B2*2</f><v>7.0000000000000007E-2</v>");
    static final String NUMBERS = row(2, ">", "s='4'><v>1</v>", "><v>1.234</v>")
            + row(3, ">", "s='4'><v>2</v>", "t='inlineStr'><is><t> 2.125 </t></is>");

    private static Run fit(byte[] book, Object... flags) {
        return Run.withInput(
                book,
                Stream.concat(Stream.of("fit", "-", "--samples", 2), Stream.of(flags))
                        .toArray());
    }

    private static byte[] book(String first, String second) throws IOException {
        return Xlsx.zip(Xlsx.parts(first, second));
    }

    @Test
    void readsDatesPercentagesAndTheResultsOfFormulas() throws IOException {
        assertEquals(
                List.of("2024-01-01,4.12", "2024-01-03,7"),
                fit(book(DATES, NUMBERS), "--y", "rate")
                        .reports("sheet 'One'", "skipped 1 row")
                        .rows());
        String times =
                row(1, "s='3'><v>45292.25</v>", "><v>1</v>") + row(2, "s='3'><v>45292.3333333333</v>", "><v>2</v>");
        fit(book(times, "")).reports("2024-01-01T06:00:00 to 2024-01-01T08:00:00");
    }

    @Test
    void sheetsAreChosenByNameOrNumberOrContent() throws IOException {
        List<String> rows = List.of("1,1.234", "2,2.125");
        assertEquals(rows, fit(book(DATES, NUMBERS), "--sheet", "two").rows());
        assertEquals(rows, fit(book(DATES, NUMBERS), "--sheet", 2).rows());
        assertEquals(rows, fit(book("", NUMBERS)).rows());
        fit(book(DATES, NUMBERS), "--sheet", "Three").refused(2, "'One', 'Two'");
    }

    @Test
    void errorsAndUnsavedFormulasAreNotGaps() throws IOException {
        fit(book(NUMBERS + row(4, ">", "><v>3</v>", "t='e'><f>1/0</f><v>#DIV/0!</v>"), ""))
                .refused(1, "line 4, column 3", "#DIV/0!");
        fit(book(NUMBERS + row(4, ">", "><v>3</v>", "><f>C3*2</f>"), "")).refused(1, "line 4, column 3", "=C3*2");
    }

    @Test
    void textCannotChangeHowTrueNumbersAreRead() throws IOException {
        String mixed = row(1, "><v>1</v>", "><v>1.234</v>") + row(2, "><v>2</v>", "t='inlineStr'><is><t>2,5</t></is>");
        assertEquals(List.of("1,1.234", "2,2.5"), fit(book(mixed, "")).rows());
        assertEquals(
                List.of("1,1.234", "2,2.5"),
                fit(book(mixed, ""), "--decimal", "comma").rows());
    }

    @Test
    void columnsAreNumberedAsInTheSheet() throws IOException {
        String wide =
                row(1, ">", "><v>1</v>", "><v>5</v>", "><v>7</v>") + row(2, ">", "><v>2</v>", "><v>6</v>", "><v>9</v>");
        assertEquals(
                List.of("1,5", "2,6"), fit(book(wide, ""), "--x", 2, "--y", 3).rows());
        assertEquals(
                List.of("1,5", "2,6"), fit(book(wide, ""), "--x", 1, "--y", 2).rows());
    }

    @Test
    void textMayComeInRunsWithPhoneticGuides() throws IOException {
        String header = row(
                1,
                ">",
                "t='str'><f>A9</f><v>t</v>",
                "t='inlineStr'><is><r><t>a_x0020_</t></r><r><t>&amp; b</t></r><rPh><t>no</t></rPh></is>");
        assertEquals(
                List.of("1,1.234", "2,2.125"),
                fit(book(header + NUMBERS, ""), "--x", "t", "--y", "a & b").rows());
    }

    @Test
    void aLastRowOfUnsavedFormulasOrErrorsIsNoRemark() throws IOException {
        for (String cell : List.of("><f>B3+1</f>", "t='str'><f>B3+1</f>", "t='e'><v>#REF!</v>")) {
            fit(book(NUMBERS + row(4, ">", cell, cell), "")).refused(1, "line 4, column 2");
        }
    }

    @Test
    void whatOnlyClaimsToBeANumberIsReadAsText() throws IOException {
        assertEquals(
                "3,2.5",
                fit(book(row(1, "><v>1</v>", "><v>1</v>") + row(2, "><v>3</v>", "><v>2,5</v>"), ""))
                        .rows()
                        .get(1));
        fit(book(NUMBERS + row(4, ">", "><v>3</v>", "><v>1f</v>"), "")).refused(1, "line 4, column 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a%20b", "a[1]", "100%", "a#b+c"})
    void aPartMayHaveAnyName(String name) throws IOException {
        Map<String, String> parts = Xlsx.parts(NUMBERS, "");
        parts.put("xl/worksheets/" + name + ".xml", parts.remove("xl/worksheets/sheet1.xml"));
        parts.replaceAll((part, xml) -> xml.replace("worksheets/sheet1", "../xl/worksheets/" + name)
                .replace("worksheets/sheet2", "/xl/worksheets/sheet2"));
        assertEquals(List.of("1,1.234", "2,2.125"), fit(Xlsx.zip(parts)).rows());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
    void aPartDeclaresItsEncoding(String encoding) throws IOException {
        Map<String, String> parts = Xlsx.parts(DATES, "");
        parts.replaceAll(
                (part, xml) -> "<?xml version='1.0' encoding='" + encoding + "'?>" + xml.replace("rate", "H\u00f6he"));
        assertEquals(
                "2024-01-03,7",
                fit(Xlsx.zip(parts, Charset.forName(encoding)), "--y", "H\u00f6he")
                        .rows()
                        .get(1));
    }

    @Test
    void aModuleOfMacrosIsAnEmptySheet() throws IOException {
        Map<String, String> parts = Xlsx.parts("", NUMBERS);
        parts.replaceAll((part, xml) -> xml.replace("r:id='a'", "r:id=''"));
        fit(Xlsx.zip(parts)).reports("sheet 'Two'");
    }

    @Test
    void aSheetOfPlacesMayHaveOneValueInARow(@TempDir Path folder) throws IOException {
        String name = "t='str'><v>a</v>";
        Path places = Files.write(
                folder.resolve("at.xlsx"),
                book(row(1, "t='str'><v>s</v>", "t='str'><v>x</v>") + row(2, name, "><v>0.5</v>"), NUMBERS));
        assertEquals(
                List.of("a,0.5,1.5"),
                Run.fit("s,x,y\na,0,1\na,1,2", "--by", "s", "--at", places).rows());
    }

    @Test
    void entitiesAreNotExpanded() throws IOException {
        Map<String, String> parts = Xlsx.parts(NUMBERS.replace("1.234", "1&e;"), "");
        parts.replaceAll(
                (part, xml) -> xml.replace("<worksheet ", "<!DOCTYPE worksheet [<!ENTITY e '7'>]><worksheet "));
        fit(Xlsx.zip(parts)).refused(1, "damaged");
    }

    @Test
    void aSheetThatFailsItsChecksumIsRefused() throws IOException {
        byte[] book = book(NUMBERS, "");
        String text = new String(book, StandardCharsets.ISO_8859_1);
        int entry = text.lastIndexOf("PK\u0001\u0002", text.lastIndexOf("sheet1.xml"));
        book[entry + 16] ^= 1;
        fit(book).refused(1, "damaged");
    }

    @Test
    void otherArchivesAndOversizedOnesAreRefused() throws IOException {
        fit(Xlsx.zip(Map.of("a.csv", "1,2"))).refused(1, "not an xlsx");
        byte[] book = book(DATES, NUMBERS);
        int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 600 << 20);
        fit(book).refused(1, "512 MiB");
    }
}
