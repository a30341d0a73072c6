package dev.batten.app.command.curve;

import dev.batten.app.job.Job;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.plot.Figure;
import dev.batten.app.plot.Panel;
import dev.batten.app.plot.SplinePlot;
import dev.batten.app.plot.Style;
import dev.batten.app.table.series.PointFile;
import dev.batten.internal.json.Decimals;
import dev.batten.internal.text.Message;
import dev.batten.param.Curve;
import dev.batten.param.CurveFitter;
import dev.batten.param.Parametrization;
import dev.batten.param.Points;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One method under several parametrizations, on several paths: a table and a grid of pictures. */
final class CurveComparison {
    private static final int MOST_DRAWN = 12;

    private record Trial(
            String name,
            String rule,
            Points points,
            @Nullable Curve curve,
            double percent) {}

    private final CurveFitter fitter;
    private final List<Parametrization> rules;
    private final List<Trial> trials = new ArrayList<>();

    CurveComparison(CurveFitter fitter, List<Parametrization> rules) {
        this.fitter = fitter;
        this.rules = rules;
    }

    /** Tries every rule on a path. A refusal becomes a note, and leaves its figure empty. */
    void add(Job job, String name, PointFile file, Points points) {
        points.diagnostics().forEach(note -> job.note(file.worded(note)));
        for (Parametrization rule : rules) {
            try {
                Curve curve = fitter.withParametrization(rule).fit(points).curve();
                trials.add(new Trial(name, rule.name(), points, curve, Backtracking.percent(curve)));
            } catch (IllegalArgumentException e) {
                job.note(file.worded(Message.from(e)));
                trials.add(new Trial(name, rule.name(), points, null, 0));
            }
        }
    }

    Content rows(String format) {
        return out -> {
            RowWriter rows = new RowWriter(out, format);
            rows.header(List.of("file", "parametrization", "backtracking"));
            for (Trial trial : trials) {
                rows.text(trial.name());
                rows.text(trial.rule());
                rows.literal(trial.curve() == null ? "" : Decimals.shortest(trial.percent()));
                rows.endRow();
            }
            rows.flush();
        };
    }

    Figure figure(String title) {
        int paths = Math.min(trials.size() / rules.size(), MOST_DRAWN);
        String part = paths * rules.size() < trials.size() ? " (the first " + paths + " files)" : "";
        Figure figure = new Figure(title + part, 240 * rules.size(), 40 + 200 * paths).columns(rules.size());
        for (Trial trial : trials.subList(0, paths * rules.size())) {
            Curve curve = trial.curve();
            String figures = curve == null ? "refused" : Decimals.shortest(trial.percent()) + "%";
            Panel panel = figure.panel().title(trial.rule() + " " + figures).withoutAxes();
            if (curve != null) {
                double[][] line = curve.points(SplinePlot.places(curve.knots()));
                panel.line("", Style.CURVE.sized(1.4), line[0], line[1]);
            }
            Points points = trial.points();
            panel.markers(trial.name(), Style.DATA.sized(2), points.coordinates(0), points.coordinates(1));
        }
        return figure;
    }
}
