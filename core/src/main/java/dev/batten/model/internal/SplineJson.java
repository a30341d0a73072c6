package dev.batten.model.internal;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.text.MergedJars;
import dev.batten.internal.text.Message;
import dev.batten.plugin.Registry;
import dev.batten.spline.Spline;
import java.util.Arrays;

/** One spline as a JSON object, in any kind of model. It comes back with the same bits, but not its extrapolation. */
public final class SplineJson {

    private static final int BEND = 6;

    private SplineJson() {}

    /** Writes the fields of a spline. */
    public static void write(JsonOut json, Spline spline) {
        TableImage image = TableImage.of(tableOf(spline));
        json.text("family", spline.family().name())
                .numbers("knots", image.knots())
                .numbers(
                        "counts", Arrays.stream(image.counts()).asDoubleStream().toArray())
                .rows("pieces", image.pieces(), TableImage.PIECE)
                .number("lastValue", image.lastValue());
        if (image.bends().length > 0) {
            json.rows("bends", image.bends(), BEND);
        }
        if (image.exponents().length > 0) {
            json.numbers(
                    "exponents",
                    Arrays.stream(image.exponents()).asDoubleStream().toArray());
        }
        if (image.tensions().length > 0) {
            json.rows("tensions", image.tensions(), 2);
        }
        json.flag("monotonePieces", image.limits().monotone());
        if (Double.isFinite(image.limits().lower())) {
            json.number("lower", image.limits().lower());
        }
        if (Double.isFinite(image.limits().upper())) {
            json.number("upper", image.limits().upper());
        }
    }

    /** Finds the family that an object names. */
    public static Family family(JsonIn json, Registry<Family> families) {
        String name = json.text("family");
        return families.find(name)
                .orElseThrow(() -> MergedJars.explain(
                                Message.of(
                                                "missing-family",
                                                "%s: the model needs the family '%s', which is not installed",
                                                json.place("family"),
                                                name)
                                        .remedy("add the JAR that provides it, or read with a catalog that has it"),
                                "family")
                        .refusal());
    }

    /** Reads and checks a spline. */
    public static Spline read(JsonIn json, Registry<Family> families) {
        Family family = family(json, families);
        TableImage image = new TableImage(
                json.numbers("knots"),
                json.integers("counts"),
                json.rows("pieces", TableImage.PIECE),
                json.number("lastValue"),
                json.has("bends") ? json.rows("bends", BEND) : new double[0],
                json.has("exponents") ? json.integers("exponents") : new int[0],
                json.has("tensions") ? json.rows("tensions", 2) : new double[0],
                new Limits(
                        json.flag("monotonePieces"),
                        json.has("lower") ? json.number("lower") : Double.NEGATIVE_INFINITY,
                        json.has("upper") ? json.number("upper") : Double.POSITIVE_INFINITY));
        try {
            return splineOf(image.restore(family));
        } catch (IllegalArgumentException e) {
            throw Message.of("damaged-model", "%s: %s", json.place("family"), String.valueOf(e.getMessage()))
                    .refusal();
        }
    }
}
