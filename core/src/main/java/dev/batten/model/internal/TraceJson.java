package dev.batten.model.internal;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Words;
import dev.batten.plugin.Registry;
import dev.batten.recipe.Beyond;
import dev.batten.recipe.Branch;
import dev.batten.recipe.Recipe;
import dev.batten.recipe.Trace;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import java.util.List;

/**
 * The curve of one series. A plain spline is the field "spline", as version 1 has it, whose readers pass over the rest
 * and merely refuse places outside. Anything else is the field "branches", in version 3.
 */
final class TraceJson {
    private TraceJson() {}

    static int version(Trace trace) {
        return trace.asSpline().isPresent() ? 1 : 3;
    }

    static void write(JsonOut json, Trace trace) {
        write(json, trace.recipe());
        write(json, "left", trace.left());
        write(json, "right", trace.right());
        trace.asSpline()
                .ifPresentOrElse(
                        spline -> write(json, spline),
                        () -> json.objects("branches", trace.branches(), branch -> write(json, branch)));
    }

    private static void write(JsonOut json, Recipe recipe) {
        if (recipe.isLogX()) {
            json.flag("logX", true);
        }
        if (recipe.isLogY()) {
            json.flag("logY", true);
        }
        recipe.wrap().ifPresent(turn -> json.number("wrapFrom", turn.from()).number("wrapTo", turn.to()));
        if (Double.isFinite(recipe.maxGap())) {
            json.number("maxGap", recipe.maxGap());
        }
        if (recipe.hasJumps()) {
            json.flag("jumps", true);
        }
    }

    private static void write(JsonOut json, String side, Beyond beyond) {
        beyond.rule()
                .filter(rule -> rule != Extrapolation.ERROR)
                .ifPresent(rule -> json.text(side + "Rule", Words.of(rule)));
        beyond.fillValue().ifPresent(value -> json.number(side + "Fill", value));
    }

    private static void write(JsonOut json, Branch branch) {
        double[] x = branch.x();
        if (x.length > 0) {
            json.numbers("x", x).numbers("y", branch.y());
        }
        branch.spline().ifPresent(spline -> write(json, spline));
    }

    private static void write(JsonOut json, Spline spline) {
        json.object("spline", fields -> SplineJson.write(fields, spline));
    }

    static Trace read(JsonIn json, Registry<Family> families) {
        String field = json.has("branches") ? "branches" : "spline";
        List<Branch> branches = json.has("branches")
                ? json.objects(field).stream().map(one -> branch(one, families)).toList()
                : List.of(Branch.of(SplineJson.read(json.object(field), families)));
        return ModelFile.assembled(
                json,
                field,
                () -> Trace.of(recipe(json), branches).withExtrapolation(beyond(json, "left"), beyond(json, "right")));
    }

    private static Recipe recipe(JsonIn json) {
        Recipe recipe = Recipe.PLAIN;
        recipe = json.isSet("logX") ? recipe.withLogX() : recipe;
        recipe = json.isSet("logY") ? recipe.withLogY() : recipe;
        recipe = json.isSet("jumps") ? recipe.withJumps() : recipe;
        recipe = json.has("maxGap") ? recipe.withMaxGap(json.number("maxGap")) : recipe;
        return json.has("wrapFrom") || json.has("wrapTo")
                ? recipe.withWrap(json.number("wrapFrom"), json.number("wrapTo"))
                : recipe;
    }

    private static Beyond beyond(JsonIn json, String side) {
        if (json.has(side + "Fill")) {
            return Beyond.fill(json.number(side + "Fill"));
        }
        return json.has(side + "Rule") ? Beyond.of(json.choice(side + "Rule", Extrapolation.values())) : Beyond.ERROR;
    }

    private static Branch branch(JsonIn json, Registry<Family> families) {
        if (json.has("spline")) {
            Spline spline = SplineJson.read(json.object("spline"), families);
            return json.has("x")
                    ? ModelFile.assembled(
                            json, "x", () -> Branch.of(Samples.of(json.numbers("x"), json.numbers("y")), spline))
                    : Branch.of(spline);
        }
        if (json.numbers("x").length != 1 || json.numbers("y").length != 1) {
            throw json.fault("spline", "is missing, though the branch is not one point");
        }
        return Branch.point(json.numbers("x")[0], json.numbers("y")[0]);
    }
}
