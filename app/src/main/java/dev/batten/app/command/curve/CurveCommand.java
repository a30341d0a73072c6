package dev.batten.app.command.curve;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.CadFlags;
import dev.batten.app.flags.OutputFlags;
import dev.batten.app.flags.PlotFlags;
import dev.batten.app.flags.PointFlags;
import dev.batten.app.flags.SaveFlags;
import dev.batten.app.flags.TableFlags;
import dev.batten.app.job.Job;
import dev.batten.app.job.Providers;
import dev.batten.app.job.Task;
import dev.batten.app.table.series.PointFile;
import dev.batten.internal.json.Decimals;
import dev.batten.param.Curve;
import dev.batten.param.CurveFit;
import dev.batten.param.CurveFitter;
import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import dev.batten.param.internal.StepChoice;
import dev.batten.param.model.internal.CurveModel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "curve",
        description = "Pass a smooth curve through points x, y[, z] in order, and write it as CSV, DXF, STEP or SVG.",
        footer = "%nExample:%n  batten curve examples/data/curves/cam.csv --closed --by-length --plot cam.png")
public final class CurveCommand extends Task {
    private static final int MOST_NAMED = 6;

    /** The most points that are judged unasked, which takes as long as several fits. */
    private static final int MOST_JUDGED = 20_000;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "A table, a Selig or Lednicer aerofoil, or - for standard input.")
    List<Path> files = new ArrayList<>();

    @Mixin
    PointFlags path = new PointFlags();

    @Mixin
    CurveMethodFlags method = new CurveMethodFlags();

    @Mixin
    CurveSamplingFlags sampling = new CurveSamplingFlags();

    @Option(
            names = "--compare",
            description = "Try the parametrizations on one file or several, and write how far each backtracks.")
    boolean compare;

    @Mixin
    OutputFlags output = new OutputFlags();

    @Mixin
    CadFlags cad = new CadFlags();

    @Mixin
    PlotFlags plot = new PlotFlags();

    @Mixin
    SaveFlags save = new SaveFlags();

    @Mixin
    TableFlags tables = new TableFlags();

    @Override
    public void run(Job job) {
        if (files.size() > 1 && !compare) {
            throw new BadUsage("there are %s files; give one, or add --compare", files.size());
        }
        if (method.isFair() && (compare || path.parametrization != null)) {
            throw new BadUsage(
                    "a fair curve finds its own parameters; leave out %s", compare ? "--compare" : "--parametrization");
        }
        CurveFitter fitter = method.isFair() ? method.fitter() : method.fitter().withParametrization(path.rule());
        if (compare && save.file != null) {
            throw new BadUsage("--compare makes several curves; leave out --save, or choose one");
        }
        CurveOutputs outputs = new CurveOutputs(sampling, output, cad, plot);
        String format = outputs.prepare(job, compare);
        save.prepare(job);
        if (compare) {
            compare(job, fitter, format);
            return;
        }

        PointFile file = path.read(job, tables, files.get(0), null);
        Points points = method.points(file, path.closed);
        job.progress().start("fitting", 0);
        Parametrization rule = method.isFair() ? fitter.parametrization() : path.rule(file);
        CurveFit fit = file.explained(() -> fitter.withParametrization(rule).fit(points));
        fit.diagnostics().forEach(note -> job.note(file.worded(note)));
        adviseAuto(job, file, points);
        report(job, file, points, fit, rule);

        String label = method.describe() + (method.isFair() ? "" : ", " + rule.name());
        CurveModel model = new CurveModel(PointFlags.stem(files.get(0)), label, file.labels(), fit.curve(), points);
        save.write(job, model);
        outputs.write(job, model, tables, format);
    }

    private void compare(Job job, CurveFitter fitter, String format) {
        List<Parametrization> rules =
                new ArrayList<>(Providers.parametrizations().registry().all());
        // It only chooses among others, so it is left out unless it is asked for.
        rules.removeIf(rule -> rule.name().equals(PointFlags.AUTO));
        if (rules.stream()
                .noneMatch(rule -> rule.name().equals(fitter.parametrization().name()))) {
            rules.add(fitter.parametrization());
        }
        CurveComparison comparison = new CurveComparison(fitter, rules);
        for (Path source : files) {
            PointFile file = path.read(job, tables, source, null);
            comparison.add(job, PointFlags.stem(source), file, method.points(file, path.closed));
        }
        job.report(method.describe() + "; backtracking is how much further than the polygon the coordinates travel,"
                + " in per cent");
        plot.write(job, () -> comparison.figure("Backtracking: " + method.describe()));
        output.write(job, comparison.rows(format));
    }

    /** Counts the changes of the curvature's sign from knot to knot, except those across corners. */
    private static int inflections(Curve curve) {
        double[] knots = curve.knots();
        int[] corners = curve.corners();
        int count = 0;
        double before = 0;
        for (int j = 0; j < knots.length; j++) {
            boolean corner = Arrays.binarySearch(corners, curve.isClosed() ? j % (knots.length - 1) : j) >= 0;
            double arriving = Math.signum(curve.curvature(corner && j > 0 ? Math.nextDown(knots[j]) : knots[j]));
            count += arriving * before < 0 ? 1 : 0;
            before = corner ? Math.signum(curve.curvature(knots[j])) : arriving == 0 ? before : arriving;
        }
        return count;
    }

    private void adviseAuto(Job job, PointFile file, Points points) {
        if (path.parametrization != null || file.isAerofoil() || !method.turns() || points.size() > MOST_JUDGED) {
            return;
        }
        double[][] axes = IntStream.range(0, points.dimension())
                .mapToObj(points::coordinates)
                .toArray(double[][]::new);
        if (StepChoice.of(new Polygon(axes, points.isClosed()), points.corners())
                .isClearlyBetter()) {
            job.note("these points give a fairer curve with --parametrization auto");
        }
    }

    private void report(Job job, PointFile file, Points points, CurveFit fit, Parametrization rule) {
        Curve curve = fit.curve();
        String length = "length " + Decimals.rounded(curve.length(), 6);
        if (method.isFair()) {
            job.report(points + "; " + method.describe());
            job.report(length + ", largest distance "
                    + Decimals.rounded(fit.largestDistance().orElseThrow(), 3)
                    + (curve.dimension() == 2 ? ", inflections " + inflections(curve) : ""));
        } else {
            job.report(points + "; " + method.describe() + "; parametrization " + rule.name());
            String turning = !method.turns()
                    ? ""
                    : "; turns as its polygon does: " + (fit.faults().isEmpty() ? "yes" : "no");
            job.report(length + ", backtracking " + Decimals.shortest(Backtracking.percent(curve)) + "%" + turning);
        }
        int[] corners = method.isFair() ? points.corners() : curve.corners();
        if (corners.length > 0) {
            job.report("corners: "
                    + Arrays.stream(corners)
                            .limit(MOST_NAMED)
                            .mapToObj(corner -> file.place(points.sourceIndex(corner)))
                            .collect(Collectors.joining(", "))
                    + (corners.length > MOST_NAMED ? " and " + (corners.length - MOST_NAMED) + " more" : ""));
        }
        if (file.isAerofoil()) {
            AerofoilOutline.of(curve).ifPresent(foil -> {
                job.report(foil.describe());
                foil.overhang().ifPresent(job::note);
            });
        }
        if (path.parametrization != null) {
            job.report("monotonicity check: "
                    + (rule.provesMonotone(points)
                            ? "passed, so these knots alone keep a plain cubic spline monotone"
                            : "not passed, so nothing is proved of these knots alone"));
        }
    }
}
