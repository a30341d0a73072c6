package dev.batten.app.model;

import dev.batten.app.json.JsonIn;
import dev.batten.app.json.JsonOut;
import dev.batten.family.Family;
import dev.batten.param.Curve;
import dev.batten.plugin.Registry;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** What the models of curves and of lofts share: one parametric curve as a JSON object, and the labels of axes. */
final class CurveJson {
    private static final List<String> LABELS = List.of("xLabel", "yLabel", "zLabel");

    private CurveJson() {}

    static void write(JsonOut json, Curve curve) {
        json.flag("closed", curve.isClosed())
                .numbers(
                        "corners",
                        Arrays.stream(curve.corners()).asDoubleStream().toArray())
                .objects("coordinates", curve.coordinates(), spline -> SplineJson.write(json, spline));
    }

    static Curve read(JsonIn json, Registry<Family> families) {
        List<Spline> coordinates = json.objects("coordinates").stream()
                .map(spline -> SplineJson.read(spline, families))
                .toList();
        return assembled(
                json, "coordinates", () -> Curve.of(coordinates, json.flag("closed"), json.integers("corners")));
    }

    static void writeLabels(JsonOut json, List<String> axes) {
        for (int axis = 0; axis < axes.size(); axis++) {
            json.text(LABELS.get(axis), FitModel.readable(axes.get(axis)));
        }
    }

    static List<String> readLabels(JsonIn json, int count) {
        return LABELS.stream().limit(count).map(json::text).toList();
    }

    /** Puts parts together, and blames a field if the library refuses them. */
    static <T> T assembled(JsonIn json, String field, Supplier<T> maker) {
        try {
            return maker.get();
        } catch (IllegalArgumentException e) {
            throw json.fault(field, "does not fit the rest (" + e.getMessage() + ")");
        }
    }
}
