package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.app.table.Table;
import dev.batten.app.table.TableReader;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.text.Input;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that settle a table's form, for every command that reads one. */
public final class TableFlags {
    @Option(names = "--transpose", description = "Each row of the file is a column of the table.")
    public boolean transpose;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an xlsx file, by name or number.")
    @Nullable
    String sheet;

    @Option(
            names = "--separator",
            paramLabel = "NAME",
            description = "comma, semicolon, tab, pipe, space or aligned. Default: found from the file.")
    @Nullable
    String separator;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where 1,234 could be either.")
    @Nullable
    public String decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy, mdy or ymd, where 01/02/2024 could be either.")
    @Nullable
    public String dates;

    @Option(names = "--header", description = "The first row holds names, even if they are numbers.")
    boolean header;

    @Option(names = "--no-header", description = "The first row holds data.")
    boolean noHeader;

    @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
    int skip;

    /** Reads the command's main table. */
    public Table read(Job job, Path file) {
        if (header && noHeader) {
            throw new BadUsage("give --header or --no-header, not both");
        }
        if (skip < 0) {
            throw new BadUsage("--skip is %s; give 0 or more", skip);
        }
        Dialect marks = marks();
        Dialect dialect = new Dialect(
                Choices.of("--separator", separator, Dialect.Separator.class),
                marks.decimal(),
                marks.dates(),
                (header || noHeader) ? Boolean.valueOf(header) : null,
                skip,
                sheet,
                transpose);
        return TableReader.read(job.read(file), dialect, job::note);
    }

    /** Reads a further table, to which only --decimal and --dates apply. */
    public Table readFurther(Job job, Input input) {
        return TableReader.read(input, marks(), job::note);
    }

    /** Reads the entries of a flag, one to a line. Like any flag it has decimal points, and it has no header. */
    public Table readList(Job job, Input input) {
        Dialect list =
                new Dialect(Dialect.Separator.TAB, Dialect.Decimal.POINT, marks().dates(), false, 0, null, false);
        return TableReader.read(input, list, job::note);
    }

    private Dialect marks() {
        return new Dialect(
                null,
                Choices.of("--decimal", decimal, Dialect.Decimal.class),
                Choices.of("--dates", dates, Dialect.DateOrder.class),
                null,
                0,
                null,
                false);
    }
}
