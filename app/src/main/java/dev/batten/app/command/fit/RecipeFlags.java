package dev.batten.app.command.fit;

import dev.batten.app.fault.BadUsage;
import dev.batten.app.flags.Choices;
import dev.batten.app.job.Providers;
import dev.batten.app.places.PlaceFlags;
import dev.batten.app.table.cell.Unit;
import dev.batten.app.table.series.SampleSeries;
import dev.batten.internal.axis.AngleRuler;
import dev.batten.internal.text.Words;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.strategy.Promise;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for log axes, angles and gaps. */
public final class RecipeFlags {
    private enum Axes {
        X,
        Y,
        XY
    }

    @Option(names = "--log", paramLabel = "AXES", description = "Fit and plot on log axes: x, y or xy.")
    @Nullable
    String log;

    @Option(
            names = "--wrap",
            paramLabel = "TURN",
            description = "y is an angle: a whole turn such as 360 or 2pi, or a range such as -180,180.")
    @Nullable
    String wrap;

    @Option(
            names = "--max-gap",
            paramLabel = "H",
            description = "Give NaN between points more than H apart; for dates also 7d, 6h, 15min, 30s.")
    @Nullable
    String maxGap;

    /** Reads the flags that need no data. */
    Recipe axes() {
        Axes axes = Choices.of("--log", log, Axes.class);
        if (wrap != null && (axes == Axes.Y || axes == Axes.XY)) {
            throw new BadUsage("an angle has no log axis; give --wrap or --log %s, not both", Words.of(axes));
        }
        Recipe recipe = axes == null || axes == Axes.Y ? Recipe.PLAIN : Recipe.PLAIN.withLogX();
        return wrapped(axes == null || axes == Axes.X ? recipe : recipe.withLogY());
    }

    /** Gives the recipe for a table. All its series get one range of angles. */
    Recipe recipe(Unit unit, boolean jumps, List<SampleSeries> all) {
        Recipe recipe = jumps ? axes().withJumps() : axes();
        if (recipe.isLogX() && unit.isTemporal()) {
            throw new BadUsage("x holds dates or times, which have no zero for a log axis; give the time elapsed");
        }
        if (wrap != null && !wrap.contains(",")) {
            DoubleSummaryStatistics y = all.stream()
                    .flatMapToDouble(series -> Arrays.stream(series.points().y()))
                    .summaryStatistics();
            double turn = turn(recipe);
            double from = AngleRuler.looksSigned(turn, y.getMin(), y.getMax()) ? -turn / 2 : 0;
            recipe = recipe.withWrap(from, from + turn);
        }
        return maxGap == null ? recipe : recipe.withMaxGap(PlaceFlags.length("--max-gap", maxGap, unit));
    }

    /** Gives the length of a turn, or 0 if y is no angle. */
    static double turn(Recipe recipe) {
        return recipe.wrap().map(range -> range.to() - range.from()).orElse(0.0);
    }

    /**
     * Applies the flags to a saved model. They can cut gaps and move the range of angles; what would take a new fit
     * must be in the model already.
     */
    public FitModel applied(FitModel model, boolean jumps) {
        Recipe asked = axes();
        if (log == null && wrap == null && maxGap == null && !jumps) {
            return model;
        }
        double gap = maxGap == null ? 0 : PlaceFlags.length("--max-gap", maxGap, Unit.of(model.unit()));
        return model.map(trace -> {
            Recipe saved = trace.recipe();
            requireSaved(
                    log == null || (asked.isLogX() == saved.isLogX() && asked.isLogY() == saved.isLogY()),
                    "--log " + log);
            requireSaved(wrap == null || turn(asked) == turn(saved), "--wrap " + wrap);
            requireSaved(!jumps || saved.hasJumps(), "--duplicates jump");
            Trace moved = wrap == null || !wrap.contains(",")
                    ? trace
                    : Trace.of(wrapped(saved), trace.branches()).withExtrapolation(trace.left(), trace.right());
            if (gap == 0 || gap == saved.maxGap()) {
                return moved;
            }
            requireSaved(
                    (Double.isInfinite(saved.maxGap()) || gap < saved.maxGap()) && !approximates(model),
                    "--max-gap " + maxGap);
            return moved.withMaxGap(gap);
        });
    }

    /** Tells whether the knots need not be the data's x. */
    private static boolean approximates(FitModel model) {
        return KnownFlags.hasBins(model)
                || Providers.catalog()
                        .strategies()
                        .find(model.method())
                        .filter(method -> method.promises().contains(Promise.WITHIN_TOLERANCE))
                        .isPresent();
    }

    static void requireSaved(boolean holds, String flag) {
        if (!holds) {
            throw new BadUsage(
                    "the model was not fitted with %s, which changes the curve; give it to batten fit and save again",
                    flag);
        }
    }

    private Recipe wrapped(Recipe recipe) {
        if (wrap == null) {
            return recipe;
        }
        double[] ends = Arrays.stream(wrap.split(",", -1))
                .mapToDouble(RecipeFlags::angle)
                .toArray();
        double turn = ends[ends.length - 1] - (ends.length == 1 ? 0 : ends[0]);
        if (ends.length > 2 || !(turn >= Double.MIN_NORMAL && Double.isFinite(turn))) {
            throw new BadUsage("--wrap is %s; give a whole turn such as 360, or a range such as -180,180", wrap);
        }
        return ends.length == 1 ? recipe.withWrap(turn) : recipe.withWrap(ends[0], ends[1]);
    }

    private static double angle(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return word.matches("[+-]?2?pi")
                ? (word.startsWith("-") ? -Math.PI : Math.PI) * (word.contains("2") ? 2 : 1)
                : Choices.number("--wrap", text);
    }
}
