package dev.batten.app.model;

import dev.batten.app.fault.BadData;
import dev.batten.app.json.JsonIn;
import dev.batten.app.json.JsonOut;
import dev.batten.app.table.cell.Unit;
import dev.batten.family.Family;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Registry;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.List;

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
        String method, Unit unit, String xName, String byName, String xLabel, String yLabel, List<Entry> series) {
    /** The value of the field "kind". */
    public static final String KIND = "fit";

    private static final int MOST_SERIES = Model.MOST_OBJECTS / 4;

    /** One spline, with the name and the group of its series. */
    public record Entry(String name, String group, Spline spline) {}

    /** Writes the fields that follow the header. */
    public void write(JsonOut json) {
        if (series.size() > MOST_SERIES) {
            throw new BadData("a model holds up to %s series, not %s; split the data", MOST_SERIES, series.size());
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
                        entry -> json.text("name", readable(entry.name()))
                                .text("group", entry.group())
                                .object("spline", fields -> SplineJson.write(fields, entry.spline())));
    }

    /** Reads and checks the model. */
    public static FitModel read(JsonIn json, Registry<Family> families) {
        List<Entry> series = new ArrayList<>();
        List<JsonIn> entries = json.objects("series");
        for (JsonIn entry : entries) {
            if (entries.size() > 1 && entry.text("name").isEmpty()) {
                throw entry.fault("name", "is empty, though there are several series");
            }
            series.add(new Entry(
                    entry.text("name"), entry.text("group"), SplineJson.read(entry.object("spline"), families)));
        }
        return new FitModel(
                json.text("method"),
                json.choice("xUnit", Unit.values()),
                json.text("xColumn"),
                json.text("byColumn"),
                json.text("xLabel"),
                json.text("yLabel"),
                series);
    }

    static String readable(String name) {
        if (name.length() > Model.LONGEST_TEXT) {
            throw new BadData(
                    "the name '%s...' has more than %s characters, the limit in a model; shorten it",
                    name.substring(0, 20), Model.LONGEST_TEXT);
        }
        return name;
    }
}
