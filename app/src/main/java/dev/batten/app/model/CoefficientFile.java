package dev.batten.app.model;

import dev.batten.app.fault.BadData;
import dev.batten.app.output.Content;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Words;
import dev.batten.model.internal.FitModel;
import dev.batten.spline.PowerForm;
import dev.batten.spline.Spline;
import java.util.Arrays;

/** The file of --coefficients: the {@link PowerForm} of each series. */
public final class CoefficientFile {
    private CoefficientFile() {}

    /** Gives the file for all the series of a model, or refuses one that is not made of cubics. */
    public static Content of(FitModel model) {
        for (FitModel.Entry entry : model.series()) {
            if (!entry.trace().asSpline().orElseThrow().isPolynomial()) {
                throw new BadData(
                        "--coefficients needs polynomial pieces, which --family %s does not give; fit with --family"
                                + " extra-knots, or keep this curve with --save",
                        entry.trace().asSpline().orElseThrow().family().name());
            }
        }
        return out -> Json.write(
                out,
                JsonOut.Spacing.MODEL,
                "batten-coefficients",
                1,
                json -> json.text("xUnit", Words.of(model.unit()))
                        .objects(
                                "series",
                                model.series(),
                                entry -> write(
                                        json.text("name", entry.name()),
                                        entry.trace().asSpline().orElseThrow())));
    }

    private static void write(JsonOut json, Spline spline) {
        PowerForm form;
        try {
            form = spline.coefficients();
        } catch (RefusalException overflow) {
            throw new BadData("--coefficients: powers of x at this scale do not fit in a double; rescale the data,"
                    + " or use --save");
        }
        double[][] rows = form.coefficients();
        json.numbers("breakpoints", form.breakpoints())
                .rows(
                        "coefficients",
                        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(),
                        rows[0].length);
    }
}
