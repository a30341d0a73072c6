package dev.batten.app.command.lookup;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.internal.axis.LogRuler;
import dev.batten.internal.json.Decimals;
import dev.batten.model.internal.LookupModel;
import dev.batten.model.internal.LookupModel.Heading;
import dev.batten.recipe.Recipe;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The inputs and the values that --log puts on log axes. */
final class LogAxes {
    private final BitSet inputs = new BitSet();
    private final BitSet values = new BitSet();

    /** Reads the flag. A column's name comes before the words for groups. */
    private LogAxes(@Nullable String flag, List<Heading> ins, List<Heading> outs) {
        for (String part : flag == null ? new String[0] : flag.split(",", -1)) {
            String word = part.strip();
            if (!choose(word, ins, inputs) && !choose(word, outs, values)) {
                String group = word.toLowerCase(Locale.ROOT);
                if (!List.of("x", "y", "xy", "inputs", "values").contains(group)) {
                    throw new BadUsage(
                            "--log: '%s' is no column; use inputs, values, xy for both, or some of: %s, %s",
                            word, Queries.listed(ins), Queries.listed(outs));
                }
                inputs.set(0, group.startsWith("x") || group.equals("inputs") ? ins.size() : 0);
                values.set(0, group.endsWith("y") || group.equals("values") ? outs.size() : 0);
            }
        }
    }

    /** Reads the flag, and refuses what has no logarithm. */
    LogAxes(@Nullable String flag, Readings readings) {
        this(flag, readings.inputs(), readings.outputs());
        inputs.stream().forEach(k -> requirePositive(readings, readings.name(k), readings.points()[k]));
        values.stream()
                .forEach(
                        j -> requirePositive(readings, readings.outputs().get(j).name(), readings.values()[j]));
    }

    /** Tells whether the flag names just the log axes of a model. */
    static boolean areThoseOf(String flag, LookupModel model) {
        List<LookupModel.Output> outputs = model.outputs();
        LogAxes asked = new LogAxes(
                flag,
                model.inputs(),
                outputs.stream().map(LookupModel.Output::heading).toList());
        return model.axes().stream()
                        .allMatch(k ->
                                asked.hasInput(k) == model.lattice().axis(k).isLog())
                && IntStream.range(0, outputs.size())
                        .allMatch(j ->
                                asked.hasValue(j) == outputs.get(j).surface().isLog());
    }

    private static boolean choose(String word, List<Heading> columns, BitSet chosen) {
        OptionalInt found = Readings.find(columns, word);
        found.ifPresent(chosen::set);
        return found.isPresent();
    }

    private static void requirePositive(Readings readings, String name, double[] column) {
        for (int i = 0; i < column.length; i++) {
            if (column[i] <= 0) {
                throw new BadData(
                        "%s, %s: %s",
                        readings.table().source(),
                        readings.place().apply(i),
                        Wording.FLAGS.withNumbers(Decimals::shortest).of(LogRuler.notPositive(name, column[i])));
            }
        }
    }

    boolean hasInput(int input) {
        return inputs.get(input);
    }

    boolean hasValue(int output) {
        return values.get(output);
    }

    /** Gives the axes of one value along one input. */
    Recipe along(int input, int output) {
        Recipe recipe = hasInput(input) ? Recipe.PLAIN.withLogX() : Recipe.PLAIN;
        return hasValue(output) ? recipe.withLogY() : recipe;
    }
}
