package dev.batten.app.command.loft;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.Choices;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.job.Job;
import dev.batten.app.model.Body;
import dev.batten.app.output.Content;
import dev.batten.app.output.Decimals;
import dev.batten.app.output.RowWriter;
import dev.batten.surface.Grid;
import dev.batten.surface.Mesh;
import dev.batten.surface.Mesher;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Stack;
import java.util.concurrent.ForkJoinPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that say what becomes of a surface, whether just lofted or read from a model. */
public final class SurfaceFlags {
    private static final List<String> MESHES = List.of("obj", "stl");
    private static final int MOST_LINES = 100_000;

    /** A mesh that is only measured follows the grid within these numbers of lines each way. */
    private static final int LEAST_MEASURED = 100;

    private static final int MOST_MEASURED = 300;

    @Option(names = "--grid", paramLabel = "WxU", description = "The numbers of values of w and u. Default: 100x100.")
    String grid = "100x100";

    @Option(
            names = "--mirror",
            paramLabel = "AXIS",
            arity = "0..1",
            parameterConsumer = Axis.class,
            description = "Complete a half body by its image, in which y changes sign; or x or z, if given.")
    @Nullable
    public String mirror;

    @Option(names = "--cap", description = "Close the ends and the deck, for a watertight mesh and a volume.")
    boolean cap;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description = "For --plot: oblique (the default), side, top, front, all, or AZIMUTH,ELEVATION in degrees.")
    @Nullable
    String view;

    private String format = "";
    private int wCount;
    private int uCount;

    /** Takes the next word only if it names an axis, so that a file may follow the flag. */
    static final class Axis implements IParameterConsumer {
        @Override
        @SuppressWarnings("JdkObsolete") // The interface has it.
        public void consumeParameters(Stack<String> words, ArgSpec flag, CommandSpec command) {
            flag.setValue(!words.isEmpty() && words.peek().matches("[xyzXYZ]") ? words.pop() : "y");
        }
    }

    /** Checks the flags and the files before any work is done. */
    public void prepare(Job job, OutputFlags output, CadFlags cad, PlotFlags plot) {
        List<String> formats = new ArrayList<>(RowWriter.FORMATS);
        formats.addAll(MESHES);
        format = output.prepare(job, CadFlags.formats(formats, CadFlags.SURFACES));
        cad.prepare(format);
        plot.prepare(job);
        if (view != null && plot.file == null) {
            throw new BadUsage("--view applies to a plot; give --plot FILE too, or leave it out");
        }
        views();
        if (!grid.matches("\\d+[xX]\\d+")) {
            throw new BadUsage("--grid is '%s'; give the numbers of values of w and u, like 100x50", grid);
        }
        String[] counts = grid.split("[xX]", -1);
        wCount = (int) Double.parseDouble(counts[0]);
        uCount = (int) Double.parseDouble(counts[1]);
        int most = MESHES.contains(format) ? Mesher.MAX_POINTS : Grid.MAX_POINTS;
        if (Math.min(wCount, uCount) < 2 || Math.max(wCount, uCount) > MOST_LINES || (long) wCount * uCount > most) {
            throw new BadUsage(
                    "--grid is %s; give 2 to %s each way, and at most %s points for .%s",
                    grid, MOST_LINES, most, format);
        }
    }

    /** Measures the body, draws it if asked, and writes it. Do it last. */
    public void write(Job job, Body body, OutputFlags output, CadFlags cad, PlotFlags plot) {
        CadFile step = CadFlags.SURFACES.contains(format) ? cad.open(format, body.name()) : null;
        job.progress().start("meshing", 0);
        if (step != null) {
            SurfaceForm.add(step, body, axis());
        }
        Mesh mesh =
                MESHES.contains(format) ? mesh(body, wCount, uCount) : mesh(body, measured(wCount), measured(uCount));
        String volume =
                mesh.isClosed() ? ", volume " + Decimals.rounded(mesh.volume().orElseThrow(), 6) : "";
        job.report("area " + Decimals.rounded(mesh.area(), 6) + volume + ", on "
                + (mesh.isClosed() ? "a watertight" : "an open") + " mesh of " + mesh.triangleCount() + " triangles"
                + (mesh.isClosed() || cap || body.heights() ? "" : "; --cap closes it"));
        plot.write(job, () -> ShadedPlot.of(body, mesh(body, 130, mirror == null ? 90 : 50), axis(), views()));
        job.progress().start("writing", RowWriter.FORMATS.contains(format) ? wCount : 0);
        output.write(job, step != null ? drawing(job, step) : content(job, body, mesh));
    }

    private Content drawing(Job job, CadFile step) {
        if (cap) {
            job.note("the STEP file has no caps; write .obj or .stl for a closed body");
        }
        job.report(step.summary());
        return step;
    }

    private Content content(Job job, Body body, Mesh mesh) {
        if (MESHES.contains(format)) {
            return format.equals("obj")
                    ? out -> mesh.writeObj(out, body.name())
                    : out -> mesh.writeStl(out, body.name());
        }
        if (cap || mirror != null) {
            job.note("the rows hold the lofted surface alone; write .obj or .stl for its image and caps");
        }
        return new GridRows(body.surface(), wCount, uCount, format, job.progress()::advance);
    }

    private Mesh mesh(Body body, int rows, int columns) {
        Mesher mesher = Mesher.grid(rows, columns).withExecutor(ForkJoinPool.commonPool());
        mesher = mirror == null ? mesher : mesher.withMirror(axis());
        try {
            return (cap ? mesher.withCaps() : mesher).mesh(body.surface());
        } catch (IllegalArgumentException e) {
            throw new BadData("%s", Wording.FLAGS.of(e));
        }
    }

    private static int measured(int count) {
        return Math.max(LEAST_MEASURED, Math.min(MOST_MEASURED, count));
    }

    private int axis() {
        return mirror == null ? -1 : "xyz".indexOf(mirror.toLowerCase(Locale.ROOT));
    }

    private List<View> views() {
        String word = view == null ? "oblique" : view.toLowerCase(Locale.ROOT);
        List<View> named = View.NAMED.stream()
                .filter(one -> word.equals("all") || word.equals(one.name()))
                .toList();
        if (!named.isEmpty()) {
            return named;
        }
        if (!word.matches("[^,]+,[^,]+")) {
            throw new BadUsage("--view is '%s'; give oblique, side, top, front, all, or two angles like 40,-20", word);
        }
        double[] angles = Choices.numbers("--view", word);
        return List.of(new View("", angles[0] % 360, angles[1] % 360, -1, -1));
    }
}
