package dev.batten.app.flags;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.table.series.Aerofoil;
import dev.batten.app.table.series.PointFile;
import dev.batten.app.table.text.Input;
import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that turn a file into a path with a parameter. */
public final class PointFlags {
    /** The parametrization that chooses among others. */
    public static final String AUTO = "auto";

    @Option(names = "--closed", description = "Join the last point to the first, which may be repeated or not.")
    public boolean closed;

    @Option(
            names = "--parametrization",
            paramLabel = "NAME",
            description = "centripetal, auto, chord, uniform, foley-nielson, shape-preserving, kvasov-original, or an"
                    + " exponent of the distance such as 0.75. Centripetal suits rough data but is lumpy on smooth"
                    + " shapes that are sampled unevenly; auto chooses by the points. Default: auto for an aerofoil"
                    + " file, else centripetal.")
    @Nullable
    public String parametrization;

    @Option(names = "--x", paramLabel = "COL", description = "The column of x, by name or number.")
    @Nullable
    String x;

    @Option(names = "--y", paramLabel = "COL", description = "The column of y.")
    @Nullable
    String y;

    @Option(names = "--z", paramLabel = "COL", description = "The column of z. With --x and --y alone, there is none.")
    @Nullable
    String z;

    /** Gives a file's name without folder and extension, for titles and layers. */
    public static String stem(Path file) {
        return file.toString().equals("-")
                ? "curve"
                : String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Gives the parametrization for a file. */
    public Parametrization rule(PointFile file) {
        return parametrization == null && file.isAerofoil()
                ? Providers.parametrizations().named(AUTO)
                : rule();
    }

    /** Checks the flag, and gives the parametrization for a table. */
    public Parametrization rule() {
        String word = parametrization == null ? Parametrizations.DEFAULT : parametrization;
        String exponent = word.replaceFirst("^power-", "");
        try {
            return exponent.matches("[-+.\\d].*")
                    ? Parametrizations.power(Choices.number("--parametrization", exponent))
                    : Providers.parametrizations().named(word);
        } catch (IllegalArgumentException e) {
            throw new BadUsage("--parametrization: %s", String.valueOf(e.getMessage()));
        }
    }

    /** Reads a table or an aerofoil. Any flag that describes a table rules the aerofoil out. */
    public PointFile read(Job job, TableFlags tables, Path file, @Nullable String weight) {

        if ((x == null) != (y == null)) {
            throw new BadUsage("give both --x and --y, or neither");
        }
        boolean shaped =
                tables.transpose || tables.header || tables.noHeader || tables.skip != 0 || !tables.missing.isEmpty();
        if (shaped || tables.sheet != null || tables.separator != null || x != null || z != null || weight != null) {
            return PointFile.of(tables.read(job, file), x, y, z, weight);
        }
        Input input = job.read(file);
        Optional<Aerofoil> foil = Aerofoil.read(input, job::note);
        if (foil.isEmpty()) {
            return PointFile.of(tables.read(job, input, tables.dialect(false)), null, null, null, null);
        }
        job.note(
                input.name() + ": read as a " + foil.get().layout() + " aerofoil, from trailing edge to trailing edge");
        return PointFile.of(input.name(), foil.get());
    }
}
