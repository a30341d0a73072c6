package dev.batten.model.internal;

import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Message;
import dev.batten.lookup.LookupTable;
import dev.batten.lookup.internal.Faces;
import dev.batten.lookup.internal.Latitude;
import dev.batten.lookup.internal.Lattice;
import dev.batten.lookup.internal.LookupFunction;
import dev.batten.lookup.internal.TensorSpline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The model of the kind "lookup": one or more surfaces on one grid.
 *
 * @param inputs the name of each axis
 * @param outputs the surfaces, which share their grid and their options
 */
public record LookupModel(List<Heading> inputs, List<Output> outputs) implements Saved {
    /** The value of the field "kind". */
    public static final String KIND = "lookup";

    /** A column's name, and its label in a plot. */
    public record Heading(String name, String label) {
        JsonOut write(JsonOut json) {
            return json.text("name", ModelFile.readable(name)).text("label", ModelFile.readable(label));
        }

        static Heading read(JsonIn json) {
            return new Heading(json.text("name"), json.text("label"));
        }
    }

    /** One column of values, with its surface. */
    public record Output(Heading heading, LookupFunction surface) {
        /** Gives the surface as the API has it. */
        public LookupTable table() {
            return LookupAccess.wrap(surface);
        }
    }

    /** Makes the model of a program's tables, with inputs named x, y, z and w. */
    public static LookupModel of(Map<String, LookupTable> tables) {
        ModelFile.requireNamed(tables, "lookup table");
        List<Output> outputs = new ArrayList<>();
        tables.forEach((name, table) -> outputs.add(new Output(new Heading(name, name), LookupAccess.unwrap(table))));
        Output first = outputs.get(0);
        for (Output other : outputs) {
            if (!Arrays.deepEquals(nodes(first), nodes(other))
                    || first.surface().lattice().logAxes()
                            != other.surface().lattice().logAxes()
                    || !first.surface().latitude().equals(other.surface().latitude())) {
                throw Message.of(
                                "unlike-parts",
                                "the tables '%s' and '%s' differ in their nodes or options",
                                first.heading().name(),
                                other.heading().name())
                        .remedy("save each in a file of its own")
                        .refusal();
            }
        }
        return new LookupModel(
                Stream.of("x", "y", "z", "w")
                        .limit(first.surface().lattice().dimension())
                        .map(name -> new Heading(name, name))
                        .toList(),
                outputs);
    }

    private static Object[] nodes(Output output) {
        Lattice lattice = output.surface().lattice();
        return IntStream.range(0, lattice.dimension())
                .mapToObj(k -> lattice.axis(k).given())
                .toArray();
    }

    /** Gives the grid. */
    public Lattice lattice() {
        return outputs.get(0).surface().lattice();
    }

    /** Gives the options. */
    public Latitude latitude() {
        return outputs.get(0).surface().latitude();
    }

    /** Tells whether every axis is linear. */
    public boolean isPlain() {
        return outputs.stream().allMatch(output -> output.surface().isPlain());
    }

    @Override
    public int version() {
        return isPlain() ? 1 : 3;
    }

    private static JsonOut log(JsonOut json, boolean log) {
        return log ? json.flag("log", true) : json;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public void write(JsonOut json) {
        json.flag("peaks", latitude().peaks());
        if (Double.isFinite(latitude().lower())) {
            json.number("lower", latitude().lower());
        }
        if (Double.isFinite(latitude().upper())) {
            json.number("upper", latitude().upper());
        }
        json.objects(
                        "inputs",
                        axes(),
                        k -> log(inputs.get(k).write(json), lattice().axis(k).isLog())
                                .flag("free", latitude().isFree(k))
                                .numbers("nodes", lattice().axis(k).given()))
                .objects(
                        "outputs",
                        outputs,
                        output -> log(
                                        output.heading().write(json),
                                        output.surface().isLog())
                                .numbers("values", output.surface().values())
                                .numbers(
                                        "derivatives", output.surface().fitted().derivatives()));
    }

    /** Reads and checks the model. */
    public static LookupModel read(JsonIn json) {
        List<JsonIn> axes = json.objects("inputs");
        Lattice lattice = ModelFile.assembled(
                json,
                "inputs",
                () -> Lattice.of(
                        axes.stream().map(axis -> axis.numbers("nodes")).toArray(double[][]::new),
                        IntStream.range(0, axes.size())
                                .map(k -> axes.get(k).isSet("log") ? 1 << k : 0)
                                .sum()));
        int free = IntStream.range(0, axes.size())
                .map(k -> axes.get(k).flag("free") ? 1 << k : 0)
                .sum();
        Latitude latitude = ModelFile.assembled(
                json,
                "lower",
                () -> new Latitude(
                        json.flag("peaks"),
                        free,
                        json.has("lower") ? json.number("lower") : Double.NEGATIVE_INFINITY,
                        json.has("upper") ? json.number("upper") : Double.POSITIVE_INFINITY));
        List<Output> outputs = new ArrayList<>();
        for (JsonIn output : json.objects("outputs")) {
            Function<Faces, TensorSpline> restored = faces -> ModelFile.assembled(
                    output, "derivatives", () -> TensorSpline.restore(faces, output.numbers("derivatives")));
            outputs.add(new Output(
                    Heading.read(output),
                    ModelFile.assembled(
                            output,
                            "values",
                            () -> LookupFunction.of(
                                    lattice, output.numbers("values"), latitude, output.isSet("log"), restored))));
        }
        return new LookupModel(axes.stream().map(Heading::read).toList(), outputs);
    }

    /** Counts the inputs from 0. */
    public List<Integer> axes() {
        return IntStream.range(0, inputs.size()).boxed().toList();
    }
}
