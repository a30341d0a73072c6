package dev.batten.app.command.fit;

import dev.batten.app.job.Progress;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.places.Places;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.numeric.Scale;
import dev.batten.spline.Span;
import dev.batten.strategy.Sensitivities;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows of dS(x)/dy: one for each place and each data point that it depends on. A missing place gives NaN. */
record SensitivityRows(
        List<Places.On> places, Map<Member, Sensitivities> bySeries, Unit unit, String format, Progress progress)
        implements Content {
    @Override
    public void writeTo(OutputStream out) throws IOException {
        RowWriter rows = new RowWriter(out, format);
        List<String> names = List.of("series", "x", "node", "sensitivity");
        rows.header(names.subList(places.get(0).curve().name().isEmpty() ? 1 : 0, names.size()));
        progress.start(
                "writing", places.stream().mapToLong(on -> on.places().count()).sum());
        Map<Member, double[]> knots = new HashMap<>();
        for (Places.On on : places) {
            Sensitivities sensitivities = Objects.requireNonNull(bySeries.get(on.curve()));
            double[] nodes =
                    knots.computeIfAbsent(on.curve(), curve -> curve.spline().knots());
            Span domain = on.curve().spline().domain();
            for (int i = 0; i < on.places().count(); i++) {
                double x = on.places().at().applyAsDouble(i);
                if (Double.isNaN(x) || Double.isNaN(on.curve().spline().value(x))) {
                    write(rows, on, x, Double.NaN, Double.NaN);
                    continue;
                }
                // Beyond the data, the only rule that gives a value is to hold the end's.
                Sensitivities.Row row = sensitivities.at(Scale.clamp(x, domain.from(), domain.to()));
                for (int k = 0; k < row.size(); k++) {
                    write(rows, on, x, nodes[row.node(k)], row.weight(k));
                }
            }
            progress.advance(on.places().count());
        }
        rows.flush();
    }

    private void write(RowWriter rows, Places.On on, double x, double node, double sensitivity) throws IOException {
        SplineRows.name(rows, on.curve());
        SplineRows.place(rows, unit, x);
        SplineRows.place(rows, unit, node);
        rows.number(sensitivity);
        rows.endRow();
    }
}
