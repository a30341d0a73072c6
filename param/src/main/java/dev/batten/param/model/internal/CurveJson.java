package dev.batten.param.model.internal;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.model.internal.ModelFile;
import dev.batten.model.internal.SplineJson;
import dev.batten.param.Curve;
import dev.batten.plugin.Registry;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;

/** What the models of curves and of lofts share: one parametric curve as a JSON object, and the labels of axes. */
public final class CurveJson {
    private static final List<String> LABELS = List.of("xLabel", "yLabel", "zLabel");

    private CurveJson() {}

    public static void write(JsonOut json, Curve curve) {
        json.flag("closed", curve.isClosed())
                .numbers(
                        "corners",
                        Arrays.stream(curve.corners()).asDoubleStream().toArray())
                .objects("coordinates", curve.coordinates(), spline -> SplineJson.write(json, spline));
    }

    public static Curve read(JsonIn json, Registry<Family> families) {
        List<Spline> coordinates = json.objects("coordinates").stream()
                .map(spline -> SplineJson.read(spline, families))
                .toList();
        return ModelFile.assembled(
                json, "coordinates", () -> Curve.of(coordinates, json.flag("closed"), json.integers("corners")));
    }

    public static void writeLabels(JsonOut json, List<String> axes) {
        for (int axis = 0; axis < axes.size(); axis++) {
            json.text(LABELS.get(axis), ModelFile.readable(axes.get(axis)));
        }
    }

    public static List<String> readLabels(JsonIn json, int count) {
        return LABELS.stream().limit(count).map(json::text).toList();
    }
}
