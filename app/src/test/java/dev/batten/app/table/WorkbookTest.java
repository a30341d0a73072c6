package dev.batten.app.table;

import static dev.batten.app.table.Xlsx.row;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.app.Run;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
    void otherArchivesAndOversizedOnesAreRefused() throws IOException {
        fit(Xlsx.zip(Map.of("a.csv", "1,2"))).refused(1, "not an xlsx");
        byte[] book = book(DATES, NUMBERS);
        int directory = new String(book, StandardCharsets.ISO_8859_1).indexOf("PK\u0001\u0002");
        ByteBuffer.wrap(book).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 600 << 20);
        fit(book).refused(1, "512 MiB");
    }
}
