package dev.batten.app.command.curve;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.Places;
import dev.batten.app.places.SampleCount;
import dev.batten.app.table.Table;
import dev.batten.internal.json.Decimals;
import dev.batten.param.Curve;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say where a parametric curve is sampled, and what is written of it. */
public final class CurveSamplingFlags {
    private static final int DEFAULT_SAMPLES = 101;

    @Option(
            names = "--samples",
            paramLabel = "N",
            converter = SampleCount.class,
            description = "Evaluate at N even values of t. Default: 101.")
    @Nullable
    public Integer samples;

    @Option(names = "--step", paramLabel = "H", description = "Evaluate every H in t, which runs from 0 to 1.")
    @Nullable
    public String step;

    @Option(names = "--at", paramLabel = "FILE", description = "Evaluate at a table of t, or at a list such as 0,0.5.")
    @Nullable
    public String at;

    @Mixin
    public Extras extras = new Extras();

    /** The flags that the graph of a function lacks. */
    public static final class Extras {
        @Option(names = "--by-length", description = "--samples, --step and --at go by arc length instead of t.")
        boolean byLength;

        @Option(
                names = "--chord-tolerance",
                paramLabel = "E",
                description = "Write a polyline that stays within E of the curve, with every point and corner.")
        @Nullable
        String chordTolerance;

        @Option(
                names = "--cosine",
                paramLabel = "N",
                converter = SampleCount.class,
                description = "Repanel an aerofoil: N points in all, with cosine spacing along the chord."
                        + " An odd N has one at the nose.")
        @Nullable
        Integer cosine;

        @Option(names = "--tangent", description = "Add the unit tangent: tx, ty and tz.")
        boolean tangent;

        @Option(names = "--curvature", description = "Add the curvature; in 2-D, positive for a left turn.")
        boolean curvature;

        @Option(names = "--length", description = "Add the arc length from the start.")
        boolean length;
    }

    /** Tells whether any of the flags was given. */
    boolean isUsed() {
        return ways() > 0 || extras.byLength || extras.tangent || extras.curvature || extras.length;
    }

    /** Checks the flags before any work is done. */
    void prepare() {
        if (extras.cosine != null && (ways() > 1 || extras.byLength)) {
            throw new BadUsage("--cosine chooses the places; leave out the other flags that do");
        }
        if (extras.cosine != null && extras.cosine < 3) {
            throw new BadUsage("--cosine is %s; give at least 3 points", extras.cosine);
        }
        if (ways() > 1) {
            throw new BadUsage("give only one of --samples, --step, --at and --chord-tolerance");
        }
        if (extras.byLength && extras.chordTolerance != null) {
            throw new BadUsage("give --by-length or --chord-tolerance, not both");
        }
        positive("--step", step);
        positive("--chord-tolerance", extras.chordTolerance);
    }

    /** Finds and checks all the places, and gives the rows, whose writing can then fail only for want of room. */
    Content rows(Job job, Curve curve, TableFlags tables, String format) {
        if ((extras.byLength || extras.tangent || extras.curvature || extras.length)
                && !Double.isFinite(curve.length())) {
            throw new BadData("the curve's length overflows; scale the coordinates down");
        }
        Places places = places(job, curve, tables);
        return out -> {
            RowWriter rows = new RowWriter(out, format);
            rows.header(names(curve.dimension()));
            job.progress().start("writing", places.count());
            for (int i = 0; i < places.count(); i++) {
                row(rows, curve, places.at().applyAsDouble(i));
                if (i % 1024 == 1023) {
                    job.progress().advance(1024);
                }
            }
            rows.flush();
        };
    }

    private long ways() {
        return Stream.of(samples, step, at, extras.chordTolerance, extras.cosine)
                .filter(Objects::nonNull)
                .count();
    }

    private static void positive(String flag, @Nullable String word) {
        if (word != null && !(Choices.number(flag, word) > 0)) {
            throw new BadUsage("%s is %s; give a number above 0", flag, word);
        }
    }

    private Places places(Job job, Curve curve, TableFlags tables) {
        if (extras.cosine != null) {
            int count = extras.cosine;
            AerofoilOutline foil = AerofoilOutline.of(curve)
                    .orElseThrow(() -> new BadData(
                            "--cosine needs an aerofoil, which runs in the plane from trailing edge to trailing edge;"
                                    + " for other curves give --samples"));
            return new Places(count, i -> foil.cosine(i, count));
        }
        if (extras.chordTolerance != null) {
            try {
                double[] t = curve.sampleWithin(Choices.number("--chord-tolerance", extras.chordTolerance));
                return new Places(t.length, i -> t[i]);
            } catch (IllegalArgumentException e) {
                throw new BadData("--chord-tolerance: %s", String.valueOf(e.getMessage()));
            }
        }
        double from = extras.byLength ? 0 : curve.domain().from();
        double to = extras.byLength ? curve.length() : curve.domain().to();
        if (at != null) {
            double[] given = given(job, tables, at, from, to, curve.isClosed());
            return new Places(given.length, i -> given[i]);
        }
        return step == null
                ? Places.evenly(from, to, samples == null ? DEFAULT_SAMPLES : samples)
                : Places.stepping(from, to, Choices.number("--step", step));
    }

    /** Takes the flag's value as a list if it starts like a number and is no file. */
    private double[] given(Job job, TableFlags tables, String source, double from, double to, boolean closed) {
        Table table = new File(source).exists() || !source.matches("[+-]?\\.?\\d[-+\\d.,eE ]*")
                ? tables.readFurther(job, job.read(Path.of(source)))
                : null;
        int column =
                table == null ? 0 : table.find(extras.byLength ? "length" : "t").orElse(0);
        if (table != null && table.mayBeOneColumn()) {
            throw table.fault(0, 0, "may be half of a number with a decimal comma; give --decimal comma or point");
        }
        double[] places = table == null ? Choices.numbers("--at", source) : table.numbers(column);
        String complaint = "is not on the curve; give %s from %s to %s"
                .formatted(extras.byLength ? "a length" : "t", Decimals.shortest(from), Decimals.shortest(to));
        for (int i = 0; i < places.length; i++) {
            if (closed ? Double.isNaN(places[i]) : !(places[i] >= from && places[i] <= to)) {
                throw table == null
                        ? new BadData("--at: %s %s", Decimals.shortest(places[i]), complaint)
                        : table.fault(i, column, complaint);
            }
        }
        return places;
    }

    private List<String> names(int dimension) {
        List<String> names = new ArrayList<>(List.of("t", "x", "y", "z").subList(0, dimension + 1));
        if (extras.tangent) {
            names.addAll(List.of("tx", "ty", "tz").subList(0, dimension));
        }
        if (extras.curvature) {
            names.add("curvature");
        }
        if (extras.length) {
            names.add("length");
        }
        return names;
    }

    private void row(RowWriter rows, Curve curve, double place) throws IOException {
        double t = extras.byLength ? parameter(curve, place) : place;
        rows.number(t);
        for (double coordinate : curve.point(t)) {
            rows.number(coordinate);
        }
        for (double component : extras.tangent ? curve.tangent(t) : new double[0]) {
            rows.number(component);
        }
        if (extras.curvature) {
            rows.number(curve.curvature(t));
        }
        if (extras.length) {
            rows.number(extras.byLength ? place : curve.lengthTo(t));
        }
        rows.endRow();
    }

    /** A distance beyond the ends goes round the loop again. */
    private static double parameter(Curve curve, double distance) {
        double whole = curve.length();
        if (distance == whole) {
            return curve.domain().to();
        }
        double rest = distance % whole;
        return curve.parameterAt(rest < 0 ? rest + whole : rest);
    }
}
