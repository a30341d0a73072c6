package dev.batten.surface.model.internal;

import dev.batten.family.Family;
import dev.batten.internal.json.JsonIn;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.model.internal.ModelFile;
import dev.batten.model.internal.Saved;
import dev.batten.model.internal.SplineJson;
import dev.batten.param.Curve;
import dev.batten.param.model.internal.CurveJson;
import dev.batten.plugin.Registry;
import dev.batten.strategy.End;
import dev.batten.surface.Surface;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.access.SurfaceAccess;
import java.util.Arrays;
import java.util.List;

/** The model of the kind "loft": a control net, or the curves of the sections and the map that blends them along w. */
public record LoftModel(Body body) implements Saved {
    /** The value of the field "kind". */
    public static final String KIND = "loft";

    /** Each is four objects, and the ends may add two more of them. */
    private static final int MOST_SECTIONS = ModelFile.MOST_OBJECTS / 5;

    /** Makes the model of a program's surface, which has no given points to show. */
    public static LoftModel of(Surface surface) {
        return new LoftModel(
                new Body(KIND, List.of("x", "y", "z"), false, surface, new double[0], Body.MeshLines.EVEN));
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public int version() {
        return body.isNet() ? 2 : 1;
    }

    @Override
    public void write(JsonOut json) {
        Skin skin = SurfaceAccess.skinOf(body.surface());
        CurveJson.writeLabels(json.text("name", body.name()), body.axes());
        json.flag("heights", body.heights()).flag("ring", skin.ring()).flag("flipped", skin.flipped());
        if (skin instanceof NetSkin net) {
            write(json, net);
        } else {
            write(json, (BlendedSkin) skin);
        }
        if (body.meshLines() != Body.MeshLines.EVEN) {
            json.text("meshLines", Words.of(body.meshLines()));
        }
        json.rows("points", body.points(), 3);
    }

    private static void write(JsonOut json, NetSkin skin) {
        json.text("method", Words.of(LoftMethod.NET))
                .flag("closed", skin.isClosed())
                .numbers("stations", skin.stations())
                .numbers("knots", skin.knotsU())
                .numbers("creases", skin.creases())
                .rows(
                        "net",
                        Arrays.stream(skin.net())
                                .flatMap(Arrays::stream)
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        3);
    }

    private static void write(JsonOut json, BlendedSkin skin) {
        Blend blend = skin.blend();
        if (blend.terms() > MOST_SECTIONS) {
            throw Message.of("model-too-large", "a model holds up to %s sections", MOST_SECTIONS)
                    .remedy("split the data")
                    .refusal();
        }
        json.text("method", Words.of(blend.scheme()))
                .text("family", blend.family().name())
                .numbers("stations", blend.stations())
                .numbers("tensions", blend.tensions())
                .text("firstEnd", Words.of(blend.first()))
                .text("lastEnd", Words.of(blend.last()))
                .objects("curves", skin.curves(), curve -> CurveJson.write(json, curve));
    }

    /** Reads and checks the model. */
    public static Body read(JsonIn json, Registry<Family> families) {
        Skin skin = json.choice("method", LoftMethod.values()) == LoftMethod.NET ? net(json) : blended(json, families);
        return new Body(
                json.text("name"),
                CurveJson.readLabels(json, 3),
                json.flag("heights"),
                SurfaceAccess.surfaceOf(skin),
                json.rows("points", 3),
                json.has("meshLines") ? json.choice("meshLines", Body.MeshLines.values()) : Body.MeshLines.EVEN);
    }

    private static Skin net(JsonIn json) {
        double[] stations = json.numbers("stations");
        double[] knots = json.numbers("knots");
        double[] all = json.rows("net", 3);
        int columns = knots.length - 4;
        if (columns < 1 || all.length != 9L * stations.length * columns) {
            throw json.fault(
                    "net", "should have three rows for each station, each with four points fewer than the knots");
        }
        double[][][] rows = new double[3 * stations.length][3][columns];
        for (int k = 0; k < all.length; k++) {
            rows[k / 3 / columns][k % 3][k / 3 % columns] = all[k];
        }
        return ModelFile.assembled(
                json,
                "net",
                () -> new NetSkin(
                        stations,
                        knots,
                        rows,
                        json.numbers("creases"),
                        json.flag("closed"),
                        json.flag("ring"),
                        json.flag("flipped")));
    }

    private static Skin blended(JsonIn json, Registry<Family> families) {
        Blend blend = ModelFile.assembled(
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
        return ModelFile.assembled(
                json, "curves", () -> new BlendedSkin(blend, curves, json.flag("ring"), json.flag("flipped")));
    }
}
