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
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.surface.Grid;
import dev.batten.surface.Mesh;
import dev.batten.surface.Mesher;
import dev.batten.surface.Surface;
import dev.batten.surface.model.internal.Body;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Stack;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The flags that say what becomes of a surface, whether just lofted or read from a model. */
public final class SurfaceFlags {
    private static final List<String> MESHES = List.of("obj", "stl");
    private static final List<String> CUTS = List.of("dxf", "step", "stp");
    private static final int MOST_LINES = 100_000;

    /** The default number of lines each way. */
    static final int LINES = 100;

    /** A mesh that is only measured follows the grid within these numbers of lines each way. */
    private static final int LEAST_MEASURED = 100;

    private static final int MOST_MEASURED = 300;

    /** Sections are halves if each has one end within this share of the other's distance from y = 0. */
    private static final double HALF = 0.01;

    @Option(names = "--grid", paramLabel = "WxU", description = "The numbers of values of w and u. Default: 100x100.")
    @Nullable
    String namedGrid;

    @Option(
            names = "--mirror",
            paramLabel = "AXIS",
            arity = "0..1",
            parameterConsumer = Axis.class,
            description = "Complete a half body by its image, in which y changes sign; or x or z, if given.")
    @Nullable
    public String mirror;

    @Option(names = "--cap", description = "Close the ends and the deck, for a watertight mesh or a STEP solid.")
    boolean cap;

    @Option(
            names = {"--draught", "--draft"},
            paramLabel = "Z",
            description = "Report the volume and the centre of buoyancy below this z.")
    @Nullable
    String draught;

    @Option(
            names = "--cut",
            paramLabel = "AXIS=LIST",
            description = "Write the cuts at these x, y or z, like x=1,2.5, as CSV, DXF or STEP. May be repeated.")
    List<String> cuts = new ArrayList<>();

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
        formats.addAll(cuts.isEmpty() ? MESHES : List.of());
        format = output.prepare(job, CadFlags.formats(formats, cuts.isEmpty() ? CadFlags.SURFACES : CUTS));
        cad.prepare(format);
        Cuts.planes(cuts);
        if (draught != null) {
            Choices.number("--draught", draught);
        }
        plot.prepare(job);
        if (view != null && plot.file == null) {
            throw new BadUsage("--view applies to a plot; give --plot FILE too, or leave it out");
        }
        views();
        int[] counts = gridCounts(format);
        wCount = counts[0];
        uCount = counts[1];
    }

    /** Reads --grid as the numbers of lines each way, within the limits of a format. */
    public int[] gridCounts(String format) {
        String grid = namedGrid == null ? LINES + "x" + LINES : namedGrid;
        if (!grid.matches("\\d+[xX]\\d+")) {
            throw new BadUsage("--grid is '%s'; give the numbers of values of w and u, like 100x50", grid);
        }
        String[] counts = grid.split("[xX]", -1);
        int rows = (int) Double.parseDouble(counts[0]);
        int columns = (int) Double.parseDouble(counts[1]);
        int most = MESHES.contains(format) ? Mesher.MAX_POINTS : Grid.MAX_POINTS;
        if (Math.min(rows, columns) < 2 || Math.max(rows, columns) > MOST_LINES || (long) rows * columns > most) {
            throw new BadUsage(
                    "--grid is %s; give 2 to %s each way, and at most %s points for .%s",
                    grid, MOST_LINES, most, format);
        }
        return new int[] {rows, columns};
    }

    /** Tells whether the output is the surface itself, as a B-spline. */
    boolean writesSurface() {
        return cuts.isEmpty() && CadFlags.SURFACES.contains(format);
    }

    /** Measures the body, draws it if asked, and writes it. Do it last. */
    public void write(Job job, Body body, OutputFlags output, CadFlags cad, PlotFlags plot) {
        CadFile file = CUTS.contains(format) ? cad.open(format, body.name()) : null;
        job.progress().start("meshing", 0);
        if (file != null && cuts.isEmpty()) {
            StepShapes.add(job, file, body, axis(), cap);
        }
        Mesh mesh = mesh(body, lines(body), cap);
        SurfaceReport.flaws(job, body, axis());
        SurfaceReport.mesh(job, body, mesh, cap);
        if (draught != null) {
            displace(job, body, Choices.number("--draught", draught));
        }
        plot.write(
                job,
                () -> ShadedPlot.of(body, mesh(body, adaptive(130, mirror == null ? 90 : 50), cap), axis(), views()));
        job.progress().start("writing", RowWriter.FORMATS.contains(format) && cuts.isEmpty() ? wCount : 0);
        Cuts lines = cuts.isEmpty() ? null : new Cuts(job, mesh, Cuts.planes(cuts));
        if (file == null) {
            output.write(job, lines == null ? content(job, body, mesh) : lines.rows(format));
        } else {
            job.report((lines == null ? file : lines.addTo(file)).summary());
            output.write(job, file);
        }
    }

    /** Caps the body whether or not the output does, on the finest mesh that is measured. */
    private void displace(Job job, Body body, double level) {
        if (mirror == null && isHalf(body.surface())) {
            throw new BadUsage("--draught needs the whole hull, and these sections end on y = 0; give --mirror too");
        }
        SurfaceReport.displacement(job, mesh(body, adaptive(MOST_MEASURED, MOST_MEASURED), true), level);
    }

    private static boolean isHalf(Surface surface) {
        double[] w = surface.stations();
        Grid rim = surface.grid(
                w, new double[] {surface.uDomain().from(), surface.uDomain().to()});
        return !surface.isClosedInU()
                && IntStream.range(0, 2)
                        .anyMatch(j -> IntStream.range(0, w.length)
                                .allMatch(i -> Math.abs(rim.coordinate(i, j, 1))
                                        <= HALF * Math.abs(rim.coordinate(i, 1 - j, 1))));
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

    /** What release 1.0.0 wrote or measured keeps its even lines, unless the body says otherwise. */
    private Mesher lines(Body body) {
        Body.MeshLines lines = body.meshLines();
        if (MESHES.contains(format)) {
            boolean crowd = lines == Body.MeshLines.ADAPTIVE
                    || (lines == Body.MeshLines.ADAPTIVE_BY_DEFAULT && namedGrid == null);
            return crowd ? adaptive(wCount, uCount) : Mesher.grid(wCount, uCount);
        }
        boolean crowd = !cuts.isEmpty()
                || lines == Body.MeshLines.ADAPTIVE
                || (lines == Body.MeshLines.ADAPTIVE_BY_DEFAULT && writesSurface() && cap);
        return crowd ? adaptive(measured(wCount), measured(uCount)) : Mesher.grid(measured(wCount), measured(uCount));
    }

    private static Mesher adaptive(int rows, int columns) {
        return Mesher.grid(rows, columns).withAdaptiveLines();
    }

    private Mesh mesh(Body body, Mesher lines, boolean capped) {
        Mesher mesher = lines.withExecutor(ForkJoinPool.commonPool());
        mesher = mirror == null ? mesher : mesher.withMirror(axis());
        try {
            return (capped ? mesher.withCaps() : mesher).mesh(body.surface());
        } catch (IllegalArgumentException e) {
            throw new BadData("%s", Wording.FLAGS.of(e));
        }
    }

    private static int measured(int count) {
        return Math.max(LEAST_MEASURED, Math.min(MOST_MEASURED, count));
    }

    int axis() {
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
