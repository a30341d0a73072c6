package dev.batten.app.table.text;

import static dev.batten.app.table.text.Archive.attribute;
import static dev.batten.app.table.text.Archive.within;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.text.Archive.Link;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads one sheet of an xlsx workbook as the cells of a text table. Formulas give their saved results. */
public final class Workbook {
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A sheet's cells, and what errors call it: with its name, if it was taken unasked from among several. */
    public record Page(String source, RawRows grid) {}

    private record Sheet(String name, int number, boolean hidden, String part) {}

    private final Archive archive;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> styles = new ArrayList<>();
    private boolean from1904;
    private int line;

    private Workbook(Archive archive) throws IOException, XMLStreamException {
        this.archive = archive;
        String book = part(archive.links("/"), "officeDocument", "/xl/workbook.xml");
        List<Link> links = archive.links(book);
        archive.read(book, xml -> {
            if (xml.getLocalName().equals("workbookPr")) {
                from1904 |= attribute(xml, "date1904").matches("1|true");
            } else if (xml.getLocalName().equals("sheets")) {
                within(xml, sheet -> addSheet(sheet, links));
            }
        });
        String shared = part(links, "sharedStrings", "/xl/sharedStrings.xml");
        if (archive.has(shared)) {
            archive.read(shared, xml -> {
                if (xml.getLocalName().equals("si")) {
                    strings.add(richText(xml));
                }
            });
        }
        String formats = part(links, "styles", "/xl/styles.xml");
        if (archive.has(formats)) {
            readStyles(formats);
        }
    }

    /** Reads the chosen sheet, or else the first visible one with a row of data. */
    public static Page read(Input input, Dialect dialect, Consumer<String> notes) {
        try (Archive archive = new Archive(input)) {
            Workbook book = new Workbook(archive);
            return dialect.sheet() == null
                    ? book.first(input.name(), dialect.skip(), notes)
                    : new Page(input.name(), book.cells(book.chosen(dialect.sheet(), input.name()), dialect.skip()));
        } catch (BadData | BadUsage e) {
            throw e;
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw new BadData("%s is damaged or is not an xlsx workbook; save it again as xlsx or CSV", input.name());
        }
    }

    /** A module of macros is listed as a sheet, but has no link and no part. */
    private void addSheet(XMLStreamReader xml, List<Link> links) {
        String id = attribute(xml, "id");
        String part = id.isEmpty()
                ? ""
                : links.stream()
                        .filter(link -> link.id().equals(id))
                        .findFirst()
                        .orElseThrow()
                        .part();
        boolean hidden = attribute(xml, "state").matches("hidden|veryHidden");
        sheets.add(new Sheet(attribute(xml, "name"), sheets.size() + 1, hidden, part));
    }

    private static String part(List<Link> links, String kind, String usual) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    /** Conditional formats have number formats too, under the same numbers, so only the cells' own list is read. */
    private void readStyles(String part) throws IOException, XMLStreamException {
        Map<String, String> codes = new HashMap<>();
        archive.read(part, list -> {
            if (list.getLocalName().equals("numFmts")) {
                within(list, xml -> codes.put(attribute(xml, "numFmtId"), attribute(xml, "formatCode")));
            } else if (list.getLocalName().equals("cellXfs")) {
                within(list, xml -> {
                    if (xml.getLocalName().equals("xf")) {
                        String id = attribute(xml, "numFmtId");
                        styles.add(CellFormat.of(number(id, 0), codes.getOrDefault(id, "")));
                    }
                });
            }
        });
    }

    private Page first(String file, int skip, Consumer<String> notes) throws IOException, XMLStreamException {
        Page fallback = new Page(file, new RawRows(new byte[0]));
        for (Sheet sheet :
                sheets.stream().sorted(Comparator.comparing(Sheet::hidden)).toList()) {
            RawRows grid = cells(sheet, skip);
            String name = (sheet.hidden() ? "hidden sheet " : "sheet ") + Cells.quote(sheet.name());
            Page page = new Page(sheets.size() > 1 ? file + " (" + name + "; --sheet chooses another)" : file, grid);
            if (hasData(grid)) {
                if (sheets.size() > 1) {
                    notes.accept(file + ": " + name + " is read; --sheet chooses among " + names());
                }
                return page;
            }
            fallback = fallback.grid().rows() == 0 ? page : fallback;
        }
        return fallback;
    }

    /** A list of places may have just a name and a value in each row. */
    private static boolean hasData(RawRows grid) {
        return IntStream.range(0, grid.rows()).anyMatch(row -> NumberBlock.isNumeric(grid, row))
                || (grid.rows() > 1
                        && IntStream.range(1, grid.rows())
                                .allMatch(row -> grid.row(row).stream().anyMatch(Cells::isValue)));
    }

    private Sheet chosen(String choice, String file) {
        return sheets.stream()
                .filter(sheet -> Cells.key(sheet.name()).equals(Cells.key(choice)))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(sheet -> choice.equals(Integer.toString(sheet.number())))
                        .findFirst())
                .orElseThrow(() -> new BadUsage("%s has no sheet '%s'; it has %s", file, choice, names()));
    }

    private String names() {
        return String.join(
                ", ", sheets.stream().map(sheet -> Cells.quote(sheet.name())).toList());
    }

    private RawRows cells(Sheet sheet, int skip) throws IOException, XMLStreamException {
        RawRows grid = new RawRows(new byte[0]);
        line = 0;
        if (sheet.part().isEmpty()) {
            return grid;
        }
        archive.read(sheet.part(), xml -> {
            if (xml.getLocalName().equals("row")) {
                int next = line + 1;
                line = number(attribute(xml, "r"), next);
                if (line > next) {
                    grid.endRow(next);
                }
                row(xml, grid, line > skip);
            }
        });
        return grid;
    }

    private void row(XMLStreamReader row, RawRows grid, boolean wanted) throws XMLStreamException {
        List<String> cells = new ArrayList<>();
        BitSet typed = new BitSet();
        within(row, xml -> {
            if (xml.getLocalName().equals("c")) {
                int column = column(attribute(xml, "r"), cells.size());
                while (cells.size() <= column) {
                    cells.add("");
                }
                String type = attribute(xml, "t");
                int style = number(attribute(xml, "s"), 0);
                Stored stored = new Stored();
                within(xml, stored::read);
                double number = type.isEmpty() || type.equals("n") ? stored.number() : Double.NaN;
                typed.set(column, !Double.isNaN(number));
                CellFormat format = style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
                cells.set(column, typed.get(column) ? format.text(number, from1904) : stored.text(type));
            }
        });
        if (wanted && !isComment(cells)) {
            for (int column = 0; column < cells.size(); column++) {
                grid.addCell(cells.get(column), typed.get(column));
            }
            grid.endRow(line);
        }
    }

    /** What a cell holds. */
    private final class Stored {
        private String value = "";
        private String formula = "";
        private boolean saved;

        void read(XMLStreamReader xml) throws XMLStreamException {
            switch (xml.getLocalName()) {
                case "v" -> {
                    value = xml.getElementText();
                    saved = true;
                }
                case "is" -> value = richText(xml);
                case "f" -> formula = "=" + xml.getElementText();
                default -> {}
            }
        }

        /** Gives NaN for what only claims to be a number, such as 1,5. That is left to the table as text. */
        double number() {
            try {
                // Java would take a last letter, as in 1d, for the name of a type.
                return value.isBlank() || Character.isLetter(value.charAt(value.length() - 1))
                        ? Double.NaN
                        : Double.parseDouble(value);
            } catch (NumberFormatException e) {
                return Double.NaN;
            }
        }

        /** A formula with no saved result stands as it is, so that it is not taken for a gap. */
        String text(String type) {
            if (value.isBlank()) {
                return saved && type.equals("str") ? "" : formula;
            }
            return Cells.trim(
                    switch (type) {
                        case "s" -> strings.get(Integer.parseInt(value.strip()));
                        case "b" -> Boolean.toString(value.matches("1|true"));
                        default -> value;
                    });
        }
    }

    /** Joins the runs of a text, without their phonetic guides. */
    private static String richText(XMLStreamReader element) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        within(element, xml -> {
            if (xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            } else if (xml.getLocalName().equals("rPh")) {
                within(xml, guide -> {});
            }
        });
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static boolean isComment(List<String> cells) {
        return !cells.isEmpty()
                && Splitter.startsComment(cells.get(0))
                && cells.stream().skip(1).allMatch(String::isEmpty);
    }

    /** Gives the column of a reference such as AB7, from 0. A cell without one follows the cell before. */
    private static int column(String reference, int next) throws XMLStreamException {
        int column = 0;
        for (int i = 0; i < reference.length() && reference.charAt(i) >= 'A'; i++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(i)) - 'A' + 1;
            if (column > MOST_COLUMNS) {
                throw new XMLStreamException("no cell " + reference);
            }
        }
        return column == 0 ? next : column - 1;
    }

    private static int number(String attribute, int usual) {
        return attribute.isEmpty() ? usual : Integer.parseInt(attribute);
    }
}
