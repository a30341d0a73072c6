package dev.batten.app.table.text;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.output.Decimals;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dates;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.cell.Unit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;

/** Reads one sheet of an xlsx workbook as the cells of a text table. Formulas give their saved results. */
public final class Workbook {
    private static final int MOST_UNPACKED = 512 << 20;
    private static final long MILLIS_A_DAY = 1000L * Dates.DAY;

    private Workbook() {}

    public static RawRows read(Input input, Dialect dialect, Consumer<String> notes) {
        try {
            checkUnpackedSize(input);
            try (ReadableWorkbook book =
                    new ReadableWorkbook(new ByteArrayInputStream(input.bytes()), new ReadingOptions(true, true))) {
                List<Sheet> sheets = book.getSheets().toList();
                if (dialect.sheet() != null) {
                    return cells(chosen(sheets, dialect.sheet(), input.name()), book.isDate1904(), dialect.skip());
                }
                for (Sheet sheet : sheets) {
                    RawRows grid = cells(sheet, book.isDate1904(), dialect.skip());
                    if (grid.rows() > 0) {
                        if (sheets.size() > 1) {
                            notes.accept(input.name() + ": sheet " + Cells.quote(sheet.getName())
                                    + " is read; --sheet chooses among " + names(sheets));
                        }
                        return grid;
                    }
                }
                return new RawRows(new byte[0]);
            }
        } catch (BadData | BadUsage e) {
            throw e;
        } catch (IOException | RuntimeException e) {

            throw new BadData("%s is damaged or is not an xlsx workbook; save it again as xlsx or CSV", input.name());
        }
    }

    /** Counts the bytes as well, since the sizes that an archive states may be false. */
    private static void checkUnpackedSize(Input input) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(input.bytes()).get()) {
            byte[] chunk = new byte[1 << 16];
            long total = 0;
            for (Iterator<ZipArchiveEntry> entries = zip.getEntries().asIterator(); entries.hasNext(); ) {
                ZipArchiveEntry entry = entries.next();
                try (var part = zip.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = part.read(chunk)) {
                        total += count;
                        if (Math.max(total, entry.getSize()) > MOST_UNPACKED) {
                            throw new BadData(
                                    "%s unpacks to more than 512 MiB, which is the limit; save the sheet as CSV",
                                    input.name());
                        }
                    }
                }
            }
        }
    }

    private static Sheet chosen(List<Sheet> sheets, String choice, String file) {
        return sheets.stream()
                .filter(sheet -> Cells.key(sheet.getName()).equals(Cells.key(choice)))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> choice.equals(Integer.toString(sheet.getIndex() + 1)))
                        .findFirst())
                .orElseThrow(() -> new BadUsage("%s has no sheet '%s'; it has %s", file, choice, names(sheets)));
    }

    private static String names(List<Sheet> sheets) {
        return String.join(
                ", ", sheets.stream().map(sheet -> Cells.quote(sheet.getName())).toList());
    }

    private static RawRows cells(Sheet sheet, boolean from1904, int skip) throws IOException {
        RawRows grid = new RawRows(new byte[0]);
        try (Stream<Row> rows = sheet.openStream()) {
            rows.filter(row -> row.getRowNum() > skip && !isComment(row)).forEachOrdered(row -> {
                for (int column = 0; column < row.getCellCount(); column++) {
                    Cell cell = row.getCell(column);
                    grid.addCell(text(cell, from1904), cell != null && cell.getValue() instanceof BigDecimal);
                }
                grid.endRow(row.getRowNum());
            });
        }
        return grid;
    }

    private static boolean isComment(Row row) {
        Cell first = row.getCellCount() == 0 ? null : row.getCell(0);
        return first != null
                && first.getType() == CellType.STRING
                && first.getText().matches("(?s)[#%!].*")
                && row.stream().skip(1).allMatch(cell -> cell == null || cell.getType() != CellType.NUMBER)
                && row.stream()
                                .filter(cell -> cell != null && !cell.getText().isEmpty())
                                .count()
                        == 1;
    }

    private static String text(@Nullable Cell cell, boolean from1904) {
        if (cell == null) {
            return "";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            if (cell.getType() == CellType.ERROR && cell.getRawValue() != null) {
                return cell.getRawValue();
            }
            boolean unsaved = cell.getFormula() != null && cell.getValue() == null;
            return unsaved ? "=" + cell.getFormula() : Cells.trim(cell.getText());
        }
        double value = number.doubleValue();
        int id = cell.getDataFormatId() == null ? 0 : cell.getDataFormatId();
        // Quoted text, escaped letters, colours and locales in a format say nothing of the value.
        String format = id == 0 || cell.getDataFormatString() == null
                ? ""
                : cell.getDataFormatString()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general", "");
        // The numbered formats are those of ECMA-376, part 1, section 18.8.30.
        boolean time = (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || format.matches(".*[hs].*");
        boolean date = (id >= 14 && id <= 17)
                || id == 22
                || (id >= 27 && id <= 36)
                || (id >= 50 && id <= 58)
                || format.matches(".*([dy]|mmm).*");
        if (date || time) {
            double seconds = Math.rint(value * MILLIS_A_DAY) / 1000;
            // Excel counts a 29 February 1900, which never was.
            LocalDate zero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, value < 60 ? 31 : 30);
            return date
                    ? Unit.DATE_TIME.format(seconds + (double) Dates.DAY * (int) zero.toEpochDay())
                    : Unit.TIME.format(seconds);
        }
        if ((id == 9 || id == 10 || format.contains("%")) && Double.isFinite(value)) {
            // Excel saves 7% as 7.0000000000000007E-2, whose last digit must not be scaled into view.
            BigDecimal typed = new BigDecimal(Decimals.shortest(value));
            return Decimals.shortest(typed.scaleByPowerOfTen(2).doubleValue()) + "%";
        }
        return Decimals.shortest(value);
    }
}
