package dev.batten.app.command.fit;

import dev.batten.Fitter;
import dev.batten.Splines;
import dev.batten.app.fault.BadUsage;
import dev.batten.app.fault.Wording;
import dev.batten.app.flags.Choices;
import dev.batten.internal.text.Words;
import dev.batten.model.internal.FitModel;
import dev.batten.strategy.internal.bins.BinCurve;
import dev.batten.strategy.internal.slopes.SlopeRepair;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for tables that hold something other than plain values: the means or totals of bins, or slopes too. */
public final class KnownFlags {
    /** Follows the strategy's name in the method of a model. */
    static final String WITH_SLOPES = "+slopes";

    /** What the value of a bin is. */
    enum Kind {
        MEAN,
        TOTAL;

        /** Gives the method that a model names. */
        String method() {
            return "bins-" + Words.of(this);
        }
    }

    @Option(
            names = "--bins",
            paramLabel = "KIND",
            description = "mean or total: each row is from,to,value, or a month, year or range and its value.")
    @Nullable
    String bins;

    @Option(
            names = "--slope-column",
            paramLabel = "COL",
            description = "The column of known slopes; a blank is chosen as usual.")
    @Nullable
    String slopes;

    @Nullable
    Kind kind() {
        return Choices.of("--bins", bins, Kind.class);
    }

    /** Refuses a method that takes no bins or no slopes, and any other flag that would be ignored. */
    void check(Fitter fitter, SeriesFlags columns, RecipeFlags recipe) {
        if (kind() != null) {
            refuse(slopes != null, "--slope-column", "a bin has no one place for a slope");
            refuse(columns.duplicates != null, "--duplicates", "bins cannot overlap");
            refuse(recipe.log != null, "--log", "a mean is not kept on a log axis");
            refuse(recipe.wrap != null, "--wrap", "the mean of an angle is not an integral");
            refuse(recipe.maxGap != null, "--max-gap", "gaps are bridged, unless --by or --blocks parts the bins");
        }
        try {
            if (kind() != null) {
                BinCurve.require(fitter.strategy().name(), Splines.DEFAULT_STRATEGY, fitter.family(), fitter.options());
            } else if (slopes != null) {
                SlopeRepair.require(fitter.strategy().name(), fitter.promises(), fitter.options());
            }
        } catch (IllegalArgumentException e) {
            throw new BadUsage("%s", Wording.FLAGS.of(e));
        }
    }

    private static void refuse(boolean given, String flag, String reason) {
        if (given) {
            throw new BadUsage("--bins does not go with %s: %s; leave it out", flag, reason);
        }
    }

    /** Checks the flags against a saved model, whose curve has its bins or slopes already. */
    public void requireIn(FitModel model) {
        Kind kind = kind();
        RecipeFlags.requireSaved(kind == null || model.method().equals(kind.method()), "--bins " + bins);
        RecipeFlags.requireSaved(slopes == null || model.method().endsWith(WITH_SLOPES), "--slope-column");
    }

    /** Tells whether a model was fitted to bins, so that its knots are their edges. */
    static boolean hasBins(FitModel model) {
        return Stream.of(Kind.values()).anyMatch(kind -> kind.method().equals(model.method()));
    }
}
