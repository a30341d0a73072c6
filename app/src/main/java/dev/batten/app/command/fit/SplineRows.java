package dev.batten.app.command.fit;

import dev.batten.app.job.Cores;
import dev.batten.app.job.Progress;
import dev.batten.app.output.Content;
import dev.batten.app.output.HeldText;
import dev.batten.app.output.RowWriter;
import dev.batten.app.places.NamedSplines.Member;
import dev.batten.app.places.Places;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.numeric.Workers;
import dev.batten.recipe.Trace;
import dev.batten.spline.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The rows of evaluated splines, written a batch at a time. A missing place gives a row of NaN. */
record SplineRows(
        List<Places.On> places,
        Unit unit,
        int derivatives,
        boolean integral,
        boolean inverse,
        String format,
        Progress progress)
        implements Content {
    private static final int BATCH = 4096;
    private static final int SHARES = 16;
    static final int LONGEST_HELD_NAME = 200;

    @Override
    public void writeTo(OutputStream out) throws IOException {
        writeHeader(out);
        long total = 0;
        // A row of a solution or a long name has no bound on its size, so those are streamed and never held.
        boolean bounded = !inverse;
        for (Places.On on : places) {
            total += on.places().count();
            bounded &= on.curve().name().length() <= LONGEST_HELD_NAME;
        }
        progress.start("writing", total);
        List<Batch> round = new ArrayList<>();
        int held = 0;
        long written = 0;
        for (Places.On on : places) {
            for (int from = 0; from < on.places().count(); from += BATCH) {
                Batch batch = new Batch(on, from, Math.min(BATCH, on.places().count() - from));
                round.add(batch);
                held += batch.count();
                if (held >= SHARES * BATCH) {
                    share(round, out, bounded ? Cores.after(written) : null, progress::advance);
                    round.clear();
                    written += held;
                    held = 0;
                }
            }
        }
        share(round, out, bounded ? Cores.after(written) : null, progress::advance);
    }

    void writeHeader(OutputStream out) throws IOException {
        List<String> names = new ArrayList<>(inverse ? List.of("y", "x", "x_end") : List.of("x", "y"));
        if (!places.get(0).curve().name().isEmpty()) {
            names.add(0, "series");
        }
        names.addAll(List.of("dy", "d2y").subList(0, derivatives));
        if (integral) {
            names.add("integral");
        }
        RowWriter rows = new RowWriter(out, format);
        rows.header(names);
        rows.flush();
    }

    /** Writes rows that the caller knows to be few, as a part of its own stage of work. */
    void writeFew(OutputStream out, @Nullable Executor cores) throws IOException {
        List<Batch> all = new ArrayList<>();
        for (Places.On on : places) {
            all.add(new Batch(on, 0, on.places().count()));
        }
        share(all, out, cores, count -> {});
    }

    private record Batch(Places.On on, int from, int count) {}

    /** Formats batches on all cores, if there is an executor, and writes them in their order. */
    private void share(List<Batch> round, OutputStream out, @Nullable Executor cores, IntConsumer done)
            throws IOException {
        if (cores == null) {
            write(round, out, done);
            return;
        }
        HeldText[] texts = new HeldText[SHARES];
        Workers.forEach(cores, SHARES, j -> {
            List<Batch> share = round.subList(j * round.size() / SHARES, (j + 1) * round.size() / SHARES);
            texts[j] = HeldText.of(text -> write(share, text, done));
        });
        for (HeldText text : texts) {
            text.writeTo(out);
        }
    }

    private void write(List<Batch> batches, OutputStream out, IntConsumer done) throws IOException {
        RowWriter rows = new RowWriter(out, format);
        for (Batch batch : batches) {
            double[] at = new double[batch.count()];
            for (int i = 0; i < at.length; i++) {
                at[i] = batch.on().places().at().applyAsDouble(batch.from() + i);
            }
            if (inverse) {
                solutions(rows, batch.on().curve(), at);
            } else {
                values(rows, batch.on().curve(), at);
            }
            done.accept(at.length);
        }
        rows.flush();
    }

    private void values(RowWriter rows, Member curve, double[] x) throws IOException {
        double[] known = new double[x.length];
        double start = curve.trace().domain().from();
        for (int i = 0; i < x.length; i++) {
            known[i] = Double.isNaN(x[i]) ? start : x[i];
        }
        curve.trace().values(known, known);
        for (int i = 0; i < x.length; i++) {
            name(rows, curve);
            place(rows, unit, x[i]);
            rows.number(Double.isNaN(x[i]) ? Double.NaN : known[i]);
            finish(rows, curve.trace(), start, x[i]);
        }
    }

    private void solutions(RowWriter rows, Member curve, double[] levels) throws IOException {
        for (double y : levels) {
            List<Span> found = Double.isNaN(y) ? List.of() : curve.trace().solve(y);
            for (Span span : found.isEmpty() ? List.of(new Span(Double.NaN, Double.NaN)) : found) {
                name(rows, curve);
                rows.number(y);
                place(rows, unit, span.from());
                place(rows, unit, span.to());
                finish(rows, curve.trace(), curve.trace().domain().from(), span.from());
            }
        }
    }

    static void name(RowWriter rows, Member curve) throws IOException {
        if (!curve.name().isEmpty()) {
            rows.text(curve.name());
        }
    }

    static void place(RowWriter rows, Unit unit, double x) throws IOException {
        if (unit.isTemporal()) {
            rows.literal(unit.format(x));
        } else {
            rows.number(x);
        }
    }

    private void finish(RowWriter rows, Trace trace, double start, double x) throws IOException {
        boolean missing = Double.isNaN(x);
        if (derivatives > 0) {
            rows.number(missing ? x : trace.derivative(x));
        }
        if (derivatives > 1) {
            rows.number(missing ? x : trace.secondDerivative(x));
        }
        if (integral) {
            rows.number(missing ? x : trace.integral(start, x));
        }
        rows.endRow();
    }
}
