package dev.batten.app.table.series;

import dev.batten.app.fault.BadData;
import dev.batten.app.table.cell.Cells;
import dev.batten.app.table.text.Input;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An aerofoil file: a title, and then pairs of numbers, perhaps between remarks. Selig's layout runs from the trailing
 * edge over the upper surface and back under the lower. Lednicer's gives two counts, and then each surface from the
 * leading edge.
 *
 * @param layout "Selig" or "Lednicer"
 * @param title the first line
 * @param rows the points in Selig's order
 */
public record Aerofoil(String layout, String title, List<Row> rows) {
    private static final int MOST_BYTES = 16 << 20;
    private static final String NUMBER = "[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,2})?";
    private static final Pattern PAIR = Pattern.compile("(" + NUMBER + ")\\h++(" + NUMBER + ")");

    private static final Pattern NUMBERS = Pattern.compile(NUMBER + "[\\h,;]++" + NUMBER + "(?!\\S)");
    private static final Pattern NUMBERED = Pattern.compile(NUMBER + "\\h++(\\p{L}\\S++)");

    /** A number with letters for its noughts and ones, or with one stray letter before its decimals. */
    private static final Pattern MISPRINT = Pattern.compile("[OoIl\\d.,]++|\\p{L}[-+]?\\d*+[.,]\\S*+");

    private static final Pattern DOMAIN = Pattern.compile(NUMBER + "(?:\\h++" + NUMBER + "){3}");

    /** Column names, or a first row of data that may hold a misprint. */
    private static final Pattern NO_TITLE =
            Pattern.compile("(?i)[xy]\\h++\\S++|\\S++\\h++[xy]|" + NUMBER + "\\h++\\S++|\\P{L}\\S*+\\h++\\P{L}\\S*+");

    /** How far the edges may be from 0 and from the chord, as a share of the chord. */
    private static final double SLACK = 0.05;

    /** A point, and its line in the file. */
    public record Row(int line, double x, double y) {}

    /** Reads the input if it is an aerofoil, with a chord of 1 or 100. Anything else is left for the table reader. */
    public static Optional<Aerofoil> read(Input input, Consumer<String> notes) {
        if (input.isZip() || input.bytes().length > MOST_BYTES) {
            return Optional.empty();
        }
        String title = "";
        List<Row> rows = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        boolean ended = false;
        Iterator<String> lines = input.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            // Files from DOS may end in control-Z.
            String line = Cells.trim(lines.next().replace('\u001a', ' '));
            Matcher pair = PAIR.matcher(line);
            if (line.isEmpty() || (line.startsWith("#") && !title.isEmpty())) {
                continue;
            }
            if (title.isEmpty() && isTitle(line)) {
                title = line;
            } else if (!title.isEmpty() && !ended && pair.matches()) {
                rows.add(new Row(number, Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2))));
            } else if (!title.isEmpty()
                    && rows.isEmpty()
                    && DOMAIN.matcher(line).matches()) {
                remarks.add("line " + number + " is read as the domain of an MSES file, and passed over");
            } else if (title.isEmpty() || pair.matches() || mayBeRow(line, rows, number)) {
                return Optional.empty();
            } else if (!ended) {
                ended = !rows.isEmpty();
                remarks.add(
                        (ended ? "the text from line " + number + " on" : "line " + number) + " is read as a remark");
            }
        }
        if (rows.size() < 5 || !rows.stream().allMatch(row -> Double.isFinite(row.x() + row.y()))) {
            return Optional.empty();
        }
        Optional<Aerofoil> lednicer = lednicer(input.name(), title, rows);
        Optional<Aerofoil> foil =
                lednicer.isEmpty() && isOutline(rows) ? Optional.of(new Aerofoil("Selig", title, rows)) : lednicer;
        if (foil.isPresent()) {
            remarks.forEach(remark -> notes.accept(input.name() + ": " + remark));
        }
        return foil;
    }

    /** A number and a word, as in "100 foil", are a title unless the word is a gap or a number gone wrong. */
    private static boolean isTitle(String line) {
        Matcher named = NUMBERED.matcher(line);
        if (named.matches()) {
            String word = named.group(1);
            return !Cells.isMissing(word)
                    && !Cells.isSpoilt(word)
                    && !MISPRINT.matcher(word).matches();
        }
        return !NO_TITLE.matcher(line).matches();
    }

    /** Tells names of columns or a misprinted point, above the points or straight under them, from a remark. */
    private static boolean mayBeRow(String line, List<Row> rows, int number) {
        return (rows.isEmpty() || rows.get(rows.size() - 1).line() == number - 1)
                && (NO_TITLE.matcher(line).matches()
                        || line.matches("(?i)x\\P{L}.*\\h[yz]\\P{L}.*")
                        || NUMBERS.matcher(line).lookingAt());
    }

    /** Tells whether two numbers could be Lednicer's counts for so many further points. */
    public static boolean mayBeCounts(double upper, double lower, int points) {
        return isCount(upper) && isCount(lower) && upper + lower == points;
    }

    private static Optional<Aerofoil> lednicer(String source, String title, List<Row> all) {
        Row counts = all.get(0);
        List<Row> rows = all.subList(1, all.size());
        if (!isCount(counts.x()) || !isCount(counts.y())) {
            return Optional.empty();
        }
        // The lower surface starts where x falls furthest.
        int split = 1;
        for (int i = 2; i < rows.size(); i++) {
            split = fall(rows, i) > fall(rows, split) ? i : split;
        }
        List<Row> outline = new ArrayList<>(rows.subList(0, split));
        Collections.reverse(outline);
        Row nose = rows.get(0);
        Row lower = rows.get(split);
        outline.addAll(rows.subList(nose.x() == lower.x() && nose.y() == lower.y() ? split + 1 : split, rows.size()));
        double chord = chord(outline);
        if (!isOutline(outline) || Math.max(nose.x(), lower.x()) > SLACK * chord) {
            return Optional.empty();
        }
        boolean spaced = nose.line() > counts.line() + 1;
        if (counts.x() == split && counts.y() == rows.size() - split && (spaced || chord == 1)) {
            return Optional.of(new Aerofoil("Lednicer", title, outline));
        }
        if (spaced) {
            throw new BadData(
                    "%s, line %s: this Lednicer aerofoil announces %s and %s points, but its surfaces have %s and %s;"
                            + " correct the counts, or give --skip 1 to read a plain table",
                    source, counts.line(), (long) counts.x(), (long) counts.y(), split, rows.size() - split);
        }
        return Optional.empty();
    }

    private static double fall(List<Row> rows, int index) {
        return rows.get(index - 1).x() - rows.get(index).x();
    }

    private static boolean isCount(double value) {
        return value >= 2 && value == Math.rint(value);
    }

    private static double chord(List<Row> rows) {
        return rows.get(0).x() > 10 ? 100 : 1;
    }

    /** Tells whether x runs from the chord to 0 and back. */
    private static boolean isOutline(List<Row> rows) {
        double chord = chord(rows);
        var x = rows.stream().mapToDouble(row -> row.x() / chord).summaryStatistics();
        double ends = Math.min(rows.get(0).x(), rows.get(rows.size() - 1).x()) / chord;
        return Math.abs(x.getMin()) <= SLACK && x.getMax() <= 1 + SLACK && ends >= 1 - SLACK;
    }
}
