package dev.batten.model;

import com.google.common.collect.Maps;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.lookup.LookupTable;
import dev.batten.model.internal.Codec;
import dev.batten.model.internal.FitModel;
import dev.batten.model.internal.LookupModel;
import dev.batten.recipe.Trace;
import dev.batten.spline.Spline;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The saved forms of splines and lookup tables: the files of {@code batten fit --save} and {@code batten lookup
 * --save}, which {@code batten eval} opens. The other modules have {@code CurveModels}, {@code SurfaceModels} and
 * {@code NurbsModels}.
 *
 * <pre>
 * Spline one = Models.readSpline(Path.of("akima.json"));
 * Map&lt;String, Spline&gt; all = Models.SPLINES.read(stream);</pre>
 *
 * <p>Where the data's x were dates, a spline's x is in days since 1970-01-01; where they had times of day, in seconds.
 */
public final class Models {
    /** One spline, with its extrapolation. A file of several series, or of more than a plain spline, is refused. */
    public static final ModelFormat<Spline> SPLINE = new ModelFormat<>(
            "a spline",
            Codec.of(
                    FitModel.KIND,
                    (json, families) -> {
                        List<FitModel.Entry> all = FitModel.read(json, families).series();
                        boolean plain = all.stream()
                                .allMatch(entry -> entry.trace().asSpline().isPresent());
                        return Codec.only(
                                        json.place("series"), all, "series", plain ? "Models.SPLINES" : "Models.TRACES")
                                .spline(json.place("series"), "Models.readTrace or Models.TRACE");
                    },
                    spline -> FitModel.of(Map.of("", Trace.of(spline)))));

    /** One or more splines by the names of their series, in the order of the file or of the map. */
    public static final ModelFormat<Map<String, Spline>> SPLINES = new ModelFormat<>(
            "splines",
            Codec.of(
                    FitModel.KIND,
                    (json, families) -> byName(
                            json,
                            "series",
                            FitModel.read(json, families).series(),
                            FitModel.Entry::name,
                            entry -> entry.spline(json.place("series"), "Models.TRACES")),
                    splines -> FitModel.of(Maps.transformValues(splines, Trace::of))));

    /** One curve of any fit, with its recipe and its rules of extrapolation. A file of several series is refused. */
    public static final ModelFormat<Trace> TRACE = new ModelFormat<>(
            "a trace",
            Codec.of(
                    FitModel.KIND,
                    (json, families) -> Codec.only(
                                    json.place("series"),
                                    FitModel.read(json, families).series(),
                                    "series",
                                    "Models.TRACES")
                            .trace(),
                    trace -> FitModel.of(Map.of("", trace))));

    /** One or more curves of any fit by the names of their series, in the order of the file or of the map. */
    public static final ModelFormat<Map<String, Trace>> TRACES = new ModelFormat<>(
            "traces",
            Codec.of(
                    FitModel.KIND,
                    (json, families) -> byName(
                            json,
                            "series",
                            FitModel.read(json, families).series(),
                            FitModel.Entry::name,
                            FitModel.Entry::trace),
                    FitModel::of));

    /** One lookup table, without its rules of extrapolation. A file of several outputs is refused. */
    public static final ModelFormat<LookupTable> LOOKUP_TABLE = new ModelFormat<>(
            "a lookup table",
            Codec.of(
                    LookupModel.KIND,
                    (json, families) -> Codec.only(
                                    json.place("outputs"),
                                    LookupModel.read(json).outputs(),
                                    "outputs",
                                    "Models.LOOKUP_TABLES")
                            .table(),
                    table -> LookupModel.of(Map.of("value", table))));

    /** One or more lookup tables by the names of their outputs. They must share their nodes and options. */
    public static final ModelFormat<Map<String, LookupTable>> LOOKUP_TABLES = new ModelFormat<>(
            "lookup tables",
            Codec.of(
                    LookupModel.KIND,
                    (json, families) -> byName(
                            json,
                            "outputs",
                            LookupModel.read(json).outputs(),
                            output -> output.heading().name(),
                            LookupModel.Output::table),
                    LookupModel::of));

    private Models() {}

    /**
     * Reads one spline; short for {@code SPLINE.read(file)}.
     *
     * @param file the model
     * @return the spline
     * @throws IOException if the file cannot be read
     * @throws IllegalArgumentException as {@link ModelFormat#read(Path)} does
     */
    public static Spline readSpline(Path file) throws IOException {
        Arguments.nonNull(file, "file");
        return SPLINE.read(file);
    }

    /**
     * Writes one spline; short for {@code SPLINE.write(spline, file)}.
     *
     * @param spline the spline
     * @param file the model, which is written whole or not at all
     * @throws IOException if the file cannot be written
     */
    public static void writeSpline(Spline spline, Path file) throws IOException {
        Arguments.nonNull(spline, "spline");
        Arguments.nonNull(file, "file");
        SPLINE.write(spline, file);
    }

    /**
     * Reads one curve of any fit; short for {@code TRACE.read(file)}.
     *
     * @param file the model
     * @return the trace
     * @throws IOException if the file cannot be read
     * @throws IllegalArgumentException as {@link ModelFormat#read(Path)} does
     */
    public static Trace readTrace(Path file) throws IOException {
        return TRACE.read(file);
    }

    /**
     * Writes one trace; short for {@code TRACE.write(trace, file)}.
     *
     * @param trace the trace
     * @param file the model, which is written whole or not at all
     * @throws IOException if the file cannot be written
     */
    public static void writeTrace(Trace trace, Path file) throws IOException {
        Arguments.nonNull(trace, "trace");
        TRACE.write(trace, file);
    }

    private static <E, T> Map<String, T> byName(
            JsonIn json, String field, List<E> items, Function<E, String> name, Function<E, T> value) {
        Map<String, T> all = new LinkedHashMap<>();
        for (E item : items) {
            if (all.put(name.apply(item), value.apply(item)) != null) {
                throw Message.of("other-model", "%s: two %s are named '%s'", json.place(field), field, name.apply(item))
                        .remedy("give each its own name")
                        .refusal();
            }
        }
        return Collections.unmodifiableMap(all);
    }
}
