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
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rows of dS(x)/dy: one for each place and each data point that it depends on. A missing place gives NaN. */
record SensitivityRows(
        List<Places.On> places, Map<Member, Source> bySeries, Unit unit, String format, Progress progress)
        implements Content {
    /** The sensitivities of one curve, and the x of the points that they count. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over and never compared.
    record Source(Sensitivities sensitivities, double[] nodes) {}

    @Override
    public void writeTo(OutputStream out) throws IOException {
        RowWriter rows = new RowWriter(out, format);
        List<String> names = List.of("series", "x", "node", "sensitivity");
        rows.header(names.subList(places.get(0).curve().name().isEmpty() ? 1 : 0, names.size()));
        progress.start(
                "writing", places.stream().mapToLong(on -> on.places().count()).sum());

        for (Places.On on : places) {
            Source source = Objects.requireNonNull(bySeries.get(on.curve()));
            Span domain = on.curve().trace().domain();
            for (int i = 0; i < on.places().count(); i++) {
                double x = on.places().at().applyAsDouble(i);
                if (Double.isNaN(x) || Double.isNaN(on.curve().trace().value(x))) {
                    write(rows, on, x, Double.NaN, Double.NaN);
                    continue;
                }
                // Beyond the data, the only rule that gives a value is to hold the end's.
                if (x < domain.from() && source.nodes()[0] == source.nodes()[1]) {
                    write(rows, on, x, domain.from(), 1);
                    continue;
                }
                Sensitivities.Row row = source.sensitivities().at(Scale.clamp(x, domain.from(), domain.to()));
                for (int k = 0; k < row.size(); k++) {
                    write(rows, on, x, source.nodes()[row.node(k)], row.weight(k));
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
