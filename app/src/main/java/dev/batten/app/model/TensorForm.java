package dev.batten.app.model;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.output.Content;
import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonOut;
import dev.batten.lookup.internal.BSplineNet;
import dev.batten.model.internal.LookupModel;

/** A lookup table as knots and B-spline coefficients, as SciPy's NdBSpline takes them. */
public final class TensorForm {
    private TensorForm() {}

    /** Gives the file for all the outputs of a model. */
    public static Content of(LookupModel model) {
        if (!model.isPlain()) {
            throw new BadUsage(
                    "--coefficients holds polynomials, which a table with --log is not made of; keep it with --save");
        }
        return out -> Json.write(
                out,
                JsonOut.Spacing.MODEL,
                "batten-tensor-coefficients",
                1,
                json -> json.number("degree", 3)
                        .objects(
                                "inputs",
                                model.axes(),
                                k -> json.text("name", model.inputs().get(k).name())
                                        .numbers(
                                                "knots",
                                                BSplineNet.knots(model.lattice().axis(k))))
                        .objects(
                                "outputs",
                                model.outputs(),
                                output -> json.text("name", output.heading().name())
                                        .numbers(
                                                "coefficients",
                                                BSplineNet.coefficients(
                                                        output.surface().fitted()))));
    }
}
