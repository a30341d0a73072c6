package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.app.table.Table;
import dev.batten.app.table.TableReader;
import dev.batten.app.table.cell.Dialect;
import dev.batten.app.table.text.Input;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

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

    @Option(
            names = "--times",
            paramLabel = "PARTS",
            description = "hm or ms: 01:15 is hours and minutes (the default), or minutes and seconds.")
    @Nullable
    public String times;

    @Option(
            names = "--missing",
            paramLabel = "CODE[,CODE]",
            description = "Numbers or words that stand for a missing value, such as -999.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "That of a file which is not Unicode, such as windows-1251. Default: windows-1252.")
    @Nullable
    public String encoding;

    @Spec(Spec.Target.MIXEE)
    @Nullable
    CommandSpec command;

    @Option(names = "--header", description = "The first row holds names, even if they are numbers.")
    boolean header;

    @Option(names = "--no-header", description = "The first row holds data.")
    boolean noHeader;

    @Option(names = "--skip", paramLabel = "N", description = "Pass over the first N lines.")
    int skip;

    /** Reads the command's main table. */
    public Table read(Job job, Path file) {
        return read(job, file, false);
    }

    /** Reads the command's main table, in which blank lines may part series. */
    public Table read(Job job, Path file, boolean blocks) {
        Dialect dialect = dialect(blocks);
        return read(job, job.read(file), dialect);
    }

    Table read(Job job, Input input, Dialect dialect) {
        Table table = TableReader.read(input, dialect, job::note);
        if (command != null) {
            table.expect(command.options().stream()
                    .filter(option -> option.paramLabel().startsWith("COL"))
                    .flatMap(option -> option.originalStringValues().stream())
                    .flatMap(TableFlags::entries)
                    .toList());
        }
        return table;
    }

    Dialect dialect(boolean blocks) {
        if (header && noHeader) {
            throw new BadUsage("give --header or --no-header, not both");
        }
        if (skip < 0) {
            throw new BadUsage("--skip is %s; give 0 or more", skip);
        }
        Dialect marks = marks();
        return new Dialect(
                Choices.of("--separator", separator, Dialect.Separator.class),
                marks.decimal(),
                marks.dates(),
                (header || noHeader) ? Boolean.valueOf(header) : null,
                skip,
                sheet,
                transpose,
                marks.times(),
                marks.encoding(),
                missing.stream().flatMap(TableFlags::entries).toList(),
                blocks);
    }

    private static Stream<String> entries(String list) {
        return Stream.of(list.split(",", -1)).map(String::strip).filter(entry -> !entry.isEmpty());
    }

    /** Reads a further table, to which only --decimal, --dates, --times and --encoding apply. */
    public Table readFurther(Job job, Input input) {
        return TableReader.read(input, marks(), job::note);
    }

    /** Reads the entries of a flag, one to a line. Like any flag it has decimal points, and it has no header. */
    public Table readList(Job job, Input input) {
        Dialect list = new Dialect(
                Dialect.Separator.TAB,
                Dialect.Decimal.POINT,
                marks().dates(),
                false,
                0,
                null,
                false,
                marks().times(),
                null,
                List.of(),
                false);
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
                false,
                Choices.of("--times", times, Dialect.Clock.class),
                charset(),
                List.of(),
                false);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException unknown) {
            throw new BadUsage(
                    "--encoding %s is unknown; give a name such as windows-1251, shift_jis or gbk",
                    String.valueOf(encoding));
        }
    }
}
