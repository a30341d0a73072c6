package dev.batten.app.command.loft;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.table.Table;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.series.Aerofoil;
import dev.batten.app.table.series.OffsetTable;
import dev.batten.app.table.series.PointFile;
import dev.batten.app.table.text.Input;
import dev.batten.surface.LoftFit;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a table holds the sections of a loft. */
final class SectionFlags {
    private static final String LOOKUP = "if it is a lookup table, batten lookup answers queries and keeps its range";

    @Option(names = "--closed", description = "Each section is a loop.")
    boolean closed;

    @Option(
            names = "--offsets",
            description = "A table of offsets: a row for each station, a column for each waterline. Assumed if the"
                    + " columns after the first are headed by numbers.")
    boolean offsets;

    @Option(
            names = "--heights",
            description = "Rows of w, u and a height, along lines of one w. Assumed if columns are named w and u.")
    boolean heights;

    @Option(names = "--section", paramLabel = "COL", description = "The column of the sections' labels.")
    @Nullable
    String section;

    @Option(names = "--x", paramLabel = "COL", description = "The column of x, or of w, by name or number.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COL", description = "The column of y, or of u.")
    @Nullable
    String y;

    @Option(names = "--z", paramLabel = "COL", description = "The column of z, or of the heights.")
    @Nullable
    String z;

    @Option(
            names = "--tolerance-column",
            paramLabel = "COL",
            description = "Each point's own tolerance. Default: a column named tolerance.")
    @Nullable
    String tolerances;

    @Option(
            names = "--corner-angle",
            paramLabel = "DEGREES",
            description = "Crease the surface where a section turns by more than this. A 1 in a column named corner"
                    + " does so too.")
    @Nullable
    String cornerAngle;

    private boolean ownTolerances;

    /** Checks the flags before any work is done. */
    void prepare() {
        if (offsets && heights) {
            throw new BadUsage("give --offsets or --heights, not both");
        }
        if (cornerAngle != null && !(angle(cornerAngle) >= 0 && angle(cornerAngle) <= 180)) {
            throw new BadUsage("--corner-angle is %s; give 0 to 180 degrees", cornerAngle);
        }
    }

    /** Tells whether a table holds the stations of a wing, and no flag says otherwise. */
    boolean isWing(Table table) {
        return !offsets
                && !heights
                && Stream.of(section, x, y, z, tolerances).allMatch(Objects::isNull)
                && WingTable.isLikely(table);
    }

    /** Makes the sections of a wing, from the aerofoil files that its table names. */
    SectionFile wing(Job job, Table table, TableFlags tables, Path source) {
        table.note("read as the stations of a wing, with x along the chord and y along the span");
        SectionFile file = new WingTable(table, source, path -> {
                    Input input = job.read(path.toString().equals("-") ? Path.of(".", "-") : path);
                    return Aerofoil.read(input, job::note)
                            .map(foil -> PointFile.of(input.name(), foil))
                            .orElseGet(() -> PointFile.of(tables.readFurther(job, input), null, null, null, null));
                })
                .sections();
        if (cornerAngle != null) {
            file.markCorners(angle(cornerAngle), true);
        }
        return file;
    }

    /** Finds the sections, and marks their corners. */
    SectionFile read(Table table, TableFlags tables, LoftMethodFlags method) {
        boolean chosen = Stream.of(section, x, y, z, tolerances).anyMatch(Objects::nonNull);
        SectionFile file;
        if (offsets || (!heights && !chosen && OffsetTable.isLikely(table))) {
            if (closed || chosen) {
                throw new BadUsage(
                        "a table of offsets holds half sections in fixed columns; leave out %s",
                        closed ? "--closed, and give --mirror --cap to close the hull" : "the flags that choose them");
            }
            if (!offsets) {
                table.note("read as a table of offsets, with a row for each station");
                table.note(LOOKUP);
            }
            file = SectionReader.offsets(
                    table, OffsetTable.of(table, Choices.of("--decimal", tables.decimal, Dialect.Decimal.class)));
        } else {
            file = rows(table, method, heights || (section == null && SectionReader.hasHeights(table)));
        }
        if (cornerAngle != null) {
            file.markCorners(angle(cornerAngle), closed);
        }
        return file;
    }

    private SectionFile rows(Table table, LoftMethodFlags method, boolean field) {
        if (field && (closed || cornerAngle != null || section != null)) {
            throw new BadUsage(
                    "a height field takes no %s; leave it out, or give rows of section, x, y and z",
                    closed ? "--closed" : section != null ? "--section" : "--corner-angle");
        }
        SectionReader reader =
                new SectionReader(table, new SectionReader.Columns(section, x, y, z, tolerances), method.tolerance());
        ownTolerances = reader.hasTolerances();
        if (field) {
            table.note(LOOKUP);
        }
        return field ? reader.heights() : reader.points(closed);
    }

    /** Notes tolerances of the points that the method, once it is known, has no use for. */
    void noteTolerances(Table table, LoftFit fit) {
        if (ownTolerances && fit.method().equals("tension")) {
            table.note("--method tension passes through every point; one-point and three-point use their tolerances");
        }
    }

    private static double angle(String word) {
        return Choices.number("--corner-angle", word);
    }
}
