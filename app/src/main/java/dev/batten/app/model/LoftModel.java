package dev.batten.app.model;

import dev.batten.app.fault.BadData;
import dev.batten.app.json.JsonIn;
import dev.batten.app.json.JsonOut;
import dev.batten.family.Family;
import dev.batten.internal.text.Words;
import dev.batten.param.Curve;
import dev.batten.plugin.Registry;
import dev.batten.strategy.End;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.access.SurfaceAccess;
import java.util.List;

/** The model of the kind "loft": the curves of the sections, and the map that blends them along w. */
public final class LoftModel {
    /** The value of the field "kind". */
    public static final String KIND = "loft";

    /** Each is four objects, and the ends may add two more of them. */
    private static final int MOST_SECTIONS = Model.MOST_OBJECTS / 5;

    private LoftModel() {}

    /** Writes the fields that follow the header. */
    public static void write(JsonOut json, Body body) {
        Skin skin = SurfaceAccess.skinOf(body.surface());
        Blend blend = skin.blend();
        if (blend.terms() > MOST_SECTIONS) {
            throw new BadData("a model holds up to %s sections; split the data", MOST_SECTIONS);
        }
        CurveJson.writeLabels(json.text("name", body.name()), body.axes());
        json.flag("heights", body.heights())
                .flag("ring", skin.ring())
                .flag("flipped", skin.flipped())
                .text("method", Words.of(blend.scheme()))
                .text("family", blend.family().name())
                .numbers("stations", blend.stations())
                .numbers("tensions", blend.tensions())
                .text("firstEnd", Words.of(blend.first()))
                .text("lastEnd", Words.of(blend.last()))
                .objects("curves", skin.curves(), curve -> CurveJson.write(json, curve))
                .rows("points", body.points(), 3);
    }

    /** Reads and checks the model. */
    public static Body read(JsonIn json, Registry<Family> families) {
        Blend blend = CurveJson.assembled(
                json,
                "stations",
                () -> new Blend(
                        json.choice("method", LoftMethod.values()),
                        SplineJson.family(json, families),
                        json.numbers("stations"),
                        json.numbers("tensions"),
                        json.choice("firstEnd", End.Kind.values()),
                        json.choice("lastEnd", End.Kind.values())));
        List<Curve> curves = json.objects("curves").stream()
                .map(curve -> CurveJson.read(curve, families))
                .toList();
        Surface surface = CurveJson.assembled(
                json,
                "curves",
                () -> SurfaceAccess.surfaceOf(new Skin(blend, curves, json.flag("ring"), json.flag("flipped"))));
        return new Body(
                json.text("name"),
                CurveJson.readLabels(json, 3),
                json.flag("heights"),
                surface,
                json.rows("points", 3));
    }
}
