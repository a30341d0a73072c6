package dev.batten.app.command.lookup;

import dev.batten.app.job.Progress;
import dev.batten.app.output.Content;
import dev.batten.app.output.RowWriter;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Heading;
import dev.batten.model.internal.LookupModel.Output;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The answers, row for row: the inputs, all the values, then all first and all second derivatives. */
record LookupRows(LookupModel model, Queries queries, int derivatives, String format, Progress progress)
        implements Content {
    private static final int ROWS_IN_STEP = 4096;

    /** One column of answers: a surface, and its field, which is 0 for the value. */
    private record Answer(String name, LookupFunction surface, int field) {}

    @Override
    public void writeTo(OutputStream out) throws IOException {
        List<Answer> answers = answers();
        RowWriter rows = new RowWriter(out, format);
        rows.header(Stream.concat(
                        model.inputs().stream().map(Heading::name),
                        answers.stream().map(Answer::name))
                .toList());
        progress.start("writing", queries.count());
        double[] work = TensorSpline.workspace();
        for (int i = 0; i < queries.count(); i++) {
            for (int k = 0; k < model.inputs().size(); k++) {
                work[k] = queries.inputs().get(k).at().applyAsDouble(i);
                rows.number(work[k]);
            }
            for (Answer answer : answers) {
                rows.number(
                        answer.field() == 0
                                ? answer.surface().value(work)
                                : answer.surface().derivative(work, answer.field()) + 0.0);
            }
            rows.endRow();
            if ((i + 1) % ROWS_IN_STEP == 0) {
                progress.advance(ROWS_IN_STEP);
            }
        }
        rows.flush();
    }

    private List<Answer> answers() {
        Lattice lattice = model.lattice();
        List<List<Answer>> byOrder = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Output output : model.outputs()) {
            String name = output.heading().name();
            LookupFunction surface = output.surface().withRules(queries.rules());
            byOrder.get(0).add(new Answer(name, surface, 0));
            for (int j = 0; j < lattice.dimension(); j++) {
                byOrder.get(1).add(new Answer("d" + name + by(j), surface, lattice.slope(j)));
                for (int k = j; k < lattice.dimension(); k++) {
                    byOrder.get(2)
                            .add(new Answer("d2" + name + by(j) + by(k), surface, lattice.slope(j) + lattice.slope(k)));
                }
            }
        }
        return byOrder.stream().limit(derivatives + 1L).flatMap(List::stream).toList();
    }

    private String by(int input) {
        return "/d" + model.inputs().get(input).name();
    }
}
