package dev.batten.app.command.loft;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.table.Table;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.param.Points;
import dev.batten.surface.Loft;
import dev.batten.surface.LoftFit;
import dev.batten.surface.Section;
import dev.batten.surface.SectionException;
import dev.batten.surface.model.internal.Body;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The sections of a table with their labels and rows, so that the library's messages can name them as users do. */
final class SectionFile {

    /** No smooth section turns by so many degrees at one point. */
    private static final int SHARP = 135;

    private final Table table;
    private final List<String> axes;
    private final boolean heights;
    private final List<Section> sections = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    /** For each section, the row of each point; or one row for them all. */
    private final List<int[]> rows = new ArrayList<>();

    SectionFile(Table table, List<String> axes, boolean heights) {
        this.table = table;
        this.axes = axes;
        this.heights = heights;
    }

    void add(String name, int[] own, Supplier<Section> maker) {
        names.add(name);
        rows.add(own);
        try {
            sections.add(maker.get());
        } catch (IllegalArgumentException e) {
            throw refusal(sections.size(), 0, Message.from(e));
        }
    }

    /** Tells whether the sections are the lines of a height field. */
    boolean isHeights() {
        return heights;
    }

    /** Counts the sections. */
    int size() {
        return sections.size();
    }

    /** Marks a corner wherever a section's polygon turns by more than an angle. */
    void markCorners(double degrees, boolean closed) {
        sections.replaceAll(section -> section.withCorners(sharp(section, degrees, closed)));
    }

    private static int[] sharp(Section section, double degrees, boolean closed) {
        double[][] xyz = {section.coordinates(0), section.coordinates(1), section.coordinates(2)};
        if (Arrays.stream(xyz)
                .allMatch(axis -> Arrays.stream(axis).allMatch(v -> Math.abs(v - axis[0]) <= 4 * Math.ulp(axis[0])))) {
            return new int[0];
        }
        Points points = (closed ? Points.closed(xyz) : Points.open(xyz)).withCornersAbove(degrees);
        return Arrays.stream(points.corners()).map(points::sourceIndex).toArray();
    }

    /** Notes the first point that looks like a sharp edge, for a surface that has no crease. */
    void noteSharpEdge(boolean closed) {
        for (int i = 0; i < size(); i++) {
            int[] found = sharp(sections.get(i), SHARP, closed);
            if (found.length > 0) {
                table.note(name(i) + " turns by more than " + SHARP + " degrees at " + place(i, found[0])
                        + ", which the surface rounds off; --corner-angle 60 keeps such an edge sharp");
                return;
            }
        }
    }

    /** Lofts the sections, and passes on the remarks on them as notes of the table. */
    LoftFit fit(Loft loft) {
        LoftFit fit;
        try {
            fit = loft.fit(sections);
        } catch (SectionException e) {
            throw refusal(e.section(), e.point().orElse(0), Message.from(e).alone());
        } catch (IllegalArgumentException e) {
            throw new BadData("%s: %s", table.source(), Wording.FLAGS.of(e));
        }
        for (int i = 0; i < size(); i++) {
            for (Diagnostic note : fit.diagnostics(i)) {
                table.note(name(i) + ": " + worded(i, note));
            }
        }
        return fit;
    }

    /** Puts a surface together with the points and the labels. */
    Body body(String name, LoftFit fit, Body.MeshLines lines) {
        double[] points = sections.stream()
                .flatMapToDouble(section -> {
                    double[][] xyz = {section.coordinates(0), section.coordinates(1), section.coordinates(2)};
                    return IntStream.range(0, 3 * section.size()).mapToDouble(k -> xyz[k % 3][k / 3]);
                })
                .toArray();
        return new Body(name, axes, heights, fit.surface(), points, lines);
    }

    /** Names a section by its label and its first line. */
    String name(int section) {
        return names.get(section) + " (" + place(section, 0) + ")";
    }

    private BadData refusal(int section, int point, Diagnostic reason) {
        // A misspelt label makes a section of one point, which then upsets its neighbour.
        String stray = section > 0
                        && rows.get(section - 1).length == 1
                        && sections.get(section - 1).size() == 1
                ? "; or correct the label of " + name(section - 1) + ", which has only one point"
                : "";
        return new BadData(
                "%s, %s (%s): %s%s",
                table.source(), names.get(section), place(section, point), worded(section, reason), stray);
    }

    private String place(int section, int point) {
        int[] own = rows.get(section);
        return table.place(own[Math.min(point, own.length - 1)]);
    }

    private String worded(int section, Diagnostic remark) {
        return (remark.code().startsWith("net-") ? LoftCommand.BRIEF : Wording.FLAGS)
                .withPoints(point -> place(section, point))
                .of(remark);
    }
}
