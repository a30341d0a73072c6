package dev.batten.model.internal;

import static dev.batten.model.internal.ModelFile.readable;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Registry;
import dev.batten.recipe.Trace;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * The model of the kind "fit". Any of the names may be empty.
 *
 * @param method the strategy that made it
 * @param unit what x stands for
 * @param xName the name of the data's column of x
 * @param byName that of the column that tells series apart
 * @param xLabel the text of the x axis
 * @param yLabel that of the y axis
 * @param series one or more curves
 */
public record FitModel(
        String method, XUnit unit, String xName, String byName, String xLabel, String yLabel, List<Entry> series)
        implements Saved {
    /** The value of the field "kind". */
    public static final String KIND = "fit";

    private static final int MOST_SERIES = ModelFile.MOST_OBJECTS / 4;

    /** One curve, with the name and the group of its series. */
    public record Entry(String name, String group, Trace trace) {
        /** Gives the curve as a spline, or refuses a file in which it is more than that. */
        public Spline spline(String place, String call) {
            return trace.asSpline()
                    .orElseThrow(() -> Message.of(
                                    "other-model",
                                    "%s: %s is no plain spline, but a %s",
                                    place,
                                    name.isEmpty() ? "the curve" : "the series '" + name + "'",
                                    trace)
                            .remedy("read the file with %s", call)
                            .refusal());
        }
    }

    /** Gives the same model with other series. */
    public FitModel with(List<Entry> others) {
        return new FitModel(method, unit, xName, byName, xLabel, yLabel, others);
    }

    /** Changes every curve. */
    public FitModel map(UnaryOperator<Trace> change) {
        return with(series.stream()
                .map(entry -> new Entry(entry.name(), entry.group(), change.apply(entry.trace())))
                .toList());
    }

    @Override
    public int version() {
        return series.stream()
                .mapToInt(entry -> TraceJson.version(entry.trace()))
                .max()
                .orElse(1);
    }

    /** Makes the model of a program's curves. Named ones are like the groups of a long table. */
    public static FitModel of(Map<String, Trace> curves) {
        ModelFile.requireNamed(curves, "spline");
        List<Entry> series = new ArrayList<>();
        curves.forEach((name, trace) -> series.add(new Entry(name, name, trace)));
        return new FitModel(ModelFile.FROM_JAVA, XUnit.NUMBER, "", "", "x", "y", series);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void write(JsonOut json) {
        if (series.size() > MOST_SERIES) {
            throw Message.of("model-too-large", "a model holds up to %s series, not %s", MOST_SERIES, series.size())
                    .remedy("split the data")
                    .refusal();
        }
        long branches = series.stream()
                .mapToLong(entry -> entry.trace().branches().size())
                .sum();
        if (branches > MOST_SERIES) {
            throw Message.of("model-too-large", "a model holds up to %s branches, not %s", MOST_SERIES, branches)
                    .remedy("split the data")
                    .refusal();
        }
        json.text("method", method)
                .text("xUnit", Words.of(unit))
                .text("xColumn", readable(xName))
                .text("byColumn", readable(byName))
                .text("xLabel", readable(xLabel))
                .text("yLabel", readable(yLabel))
                .objects(
                        "series",
                        series,
                        entry -> TraceJson.write(
                                json.text("name", readable(entry.name())).text("group", entry.group()), entry.trace()));
    }

    /** Reads and checks the model. */
    public static FitModel read(JsonIn json, Registry<Family> families) {
        List<Entry> series = new ArrayList<>();
        List<JsonIn> entries = json.objects("series");
        for (JsonIn entry : entries) {
            if (entries.size() > 1 && entry.text("name").isEmpty()) {
                throw entry.fault("name", "is empty, though there are several series");
            }
            series.add(new Entry(entry.text("name"), entry.text("group"), TraceJson.read(entry, families)));
        }
        return new FitModel(
                json.text("method"),
                json.choice("xUnit", XUnit.values()),
                json.text("xColumn"),
                json.text("byColumn"),
                json.text("xLabel"),
                json.text("yLabel"),
                series);
    }
}
