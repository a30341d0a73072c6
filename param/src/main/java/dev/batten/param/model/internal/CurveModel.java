package dev.batten.param.model.internal;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.model.internal.ModelFile;
import dev.batten.model.internal.Saved;
import dev.batten.param.Curve;
import dev.batten.param.Points;
import dev.batten.plugin.Registry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The model of the kind "curve".
 *
 * @param name the name in files and plots
 * @param method how it was made, in words
 * @param axes the labels of its coordinates
 * @param curve the curve
 * @param points those that it was fitted to
 */
public record CurveModel(String name, String method, List<String> axes, Curve curve, Points points) implements Saved {
    /** The value of the field "kind". */
    public static final String KIND = "curve";

    /** Makes the model of a program's curve. Those at its knots stand in for the given points. */
    public static CurveModel of(Curve curve) {
        double[] t = curve.knots();
        if (curve.isClosed()) {
            // The last knot is the first point again, and a model needs two.
            t = t.length > 2 ? Arrays.copyOf(t, t.length - 1) : new double[] {t[0], t[0] / 2 + t[1] / 2};
        }
        return new CurveModel(KIND, ModelFile.FROM_JAVA, List.of("x", "y", "z"), curve, Points.open(curve.points(t)));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void write(JsonOut json) {
        json.text("name", name).text("method", ModelFile.readable(method));
        CurveJson.writeLabels(json, axes.subList(0, curve.dimension()));
        json.object("curve", fields -> CurveJson.write(fields, curve))
                .rows(
                        "points",
                        IntStream.range(0, points.size())
                                .mapToObj(points::point)
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        curve.dimension());
    }

    /** Reads and checks the model. */
    public static CurveModel read(JsonIn json, Registry<Family> families) {
        Curve curve = CurveJson.read(json.object("curve"), families);
        int width = curve.dimension();
        double[] rows = json.rows("points", width);
        double[][] coordinates = IntStream.range(0, width)
                .mapToObj(axis -> IntStream.range(0, rows.length / width)
                        .mapToDouble(i -> rows[width * i + axis])
                        .toArray())
                .toArray(double[][]::new);
        return new CurveModel(
                json.text("name"),
                json.text("method"),
                CurveJson.readLabels(json, width),
                curve,
                ModelFile.assembled(json, "points", () -> Points.open(coordinates)));
    }
}
