package dev.batten.app.command.fit;

import dev.batten.app.job.Job;
import dev.batten.app.table.cell.Unit;
import dev.batten.internal.json.Decimals;
import dev.batten.model.internal.FitModel;
import dev.batten.recipe.Beyond;
import dev.batten.recipe.Branch;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.spline.Span;
import java.util.ArrayList;
import java.util.List;

/** The lines of a report that say how a table was read, if not plainly. */
public final class RecipeReport {
    private RecipeReport() {}

    /** Tells whether all curves are on the same axes, as those of a Java program need not be. */
    static boolean sharesAxes(FitModel model) {
        Recipe first = model.series().get(0).trace().recipe();
        for (FitModel.Entry entry : model.series()) {
            Recipe other = entry.trace().recipe();
            if (other.isLogX() != first.isLogX()
                    || other.isLogY() != first.isLogY()
                    || !other.wrap().equals(first.wrap())) {
                return false;
            }
        }
        return true;
    }

    /** States the axes and counts the breaks. */
    public static void describe(Job job, FitModel model) {
        if (!sharesAxes(model)) {
            job.report("the series are on different axes");
            return;
        }
        Recipe recipe = model.series().get(0).trace().recipe();
        List<String> parts = new ArrayList<>();
        if (recipe.isLogX() || recipe.isLogY()) {
            parts.add("fitted on " + logAxes(recipe) + ", where shape is kept and judged");
        }
        recipe.wrap()
                .ifPresent(turn -> parts.add("y is an angle from " + Decimals.rounded(turn.from(), 6) + " to "
                        + Decimals.rounded(turn.to(), 6)));
        Partings breaks = Partings.of(model);
        if (recipe.hasJumps() || breaks.jumps() > 0) {
            parts.add(counted(breaks.jumps(), "jump"));
        }
        if (Double.isFinite(recipe.maxGap()) || breaks.gaps() > 0) {
            parts.add(counted(breaks.gaps(), "gap") + breaks.firstGap());
        }
        if (breaks.lone() > 0) {
            parts.add(counted(breaks.lone(), "lone point") + ", with a value but no curve");
        }
        if (!parts.isEmpty()) {
            job.report(String.join("; ", parts));
        }
    }

    /** States the rules that a model came with. */
    public static void rules(Job job, FitModel model) {
        Trace trace = model.series().get(0).trace();
        if (model.series().stream()
                .map(FitModel.Entry::trace)
                .anyMatch(other ->
                        !other.left().equals(trace.left()) || !other.right().equals(trace.right()))) {
            job.report("each series has its own extrapolation");
        } else if (!trace.left().equals(Beyond.ERROR) || !trace.right().equals(Beyond.ERROR)) {
            job.report("saved with --extrapolate " + spelled(trace.left())
                    + (trace.left().equals(trace.right()) ? "" : "," + spelled(trace.right())));
        }
    }

    static String spelled(Beyond beyond) {
        return beyond.rule().isPresent()
                ? beyond.toString()
                : Decimals.shortest(beyond.fillValue().orElseThrow());
    }

    static String logAxes(Recipe recipe) {
        return recipe.isLogX() && recipe.isLogY() ? "log axes" : "a log axis of " + (recipe.isLogX() ? "x" : "y");
    }

    private static String counted(long count, String noun) {
        return (count == 0 ? "no" : count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** What parts the curves of a model. The first gap is a clause that says where it is, or empty. */
    record Partings(long jumps, long gaps, long lone, String firstGap) {
        static Partings of(FitModel model) {
            Unit unit = Unit.of(model.unit());
            long jumps = 0;
            long gaps = 0;
            long lone = 0;
            String first = "";
            for (FitModel.Entry entry : model.series()) {
                double end = Double.NaN;
                for (Branch branch : entry.trace().branches()) {
                    Span span = branch.domain();
                    lone += span.isPoint() ? 1 : 0;
                    jumps += span.from() == end ? 1 : 0;
                    if (span.from() > end && gaps++ == 0) {
                        first = " from " + unit.format(end) + " to " + unit.format(span.from())
                                + (entry.name().isEmpty() ? "" : " in " + entry.name());
                    }
                    end = span.to();
                }
            }
            return new Partings(jumps, gaps, lone, gaps > 1 ? ", the first" + first : first);
        }
    }
}
