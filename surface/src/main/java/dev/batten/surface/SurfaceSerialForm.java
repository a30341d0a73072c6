package dev.batten.surface;

import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Message;
import dev.batten.param.Curve;
import dev.batten.param.internal.bspline.Require;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.Skin;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a surface is serialized as: one form for each kind of skin, whose constructor checks it. Streams that exist
 * must stay readable, so neither the names nor the fields may change.
 */
final class SurfaceSerialForm {
    private SurfaceSerialForm() {}

    static Serializable of(Skin skin) {
        return skin instanceof NetSkin net ? new Net(net) : new Blended((BlendedSkin) skin);
    }

    private static final class Blended implements Serializable {
        private static final long serialVersionUID = 1;

        private final String method;
        private final String familyName;
        private final @Nullable Serializable family;
        private final double[] stations;
        private final double[] tensions;
        private final String firstEnd;
        private final String lastEnd;
        private final Curve[] curves;
        private final boolean ring;
        private final boolean flipped;

        Blended(BlendedSkin skin) {
            Blend blend = skin.blend();
            method = blend.scheme().name();
            familyName = blend.family().name();
            family = Serials.portable(blend.family());
            stations = blend.stations();
            tensions = blend.tensions();
            firstEnd = blend.first().name();
            lastEnd = blend.last().name();
            curves = skin.curves().toArray(Curve[]::new);
            ring = skin.ring();
            flipped = skin.flipped();
        }

        private Object readResolve() throws InvalidObjectException {
            return Serials.restore("surface", () -> {
                Blend blend = new Blend(
                        LoftMethod.valueOf(method),
                        Serials.family(familyName, family),
                        stations,
                        tensions,
                        End.Kind.valueOf(firstEnd),
                        End.Kind.valueOf(lastEnd));
                return new Surface(new BlendedSkin(blend, List.of(curves), ring, flipped));
            });
        }
    }

    private static final class Net implements Serializable {
        private static final long serialVersionUID = 1;

        private final double[] stations;
        private final double[] knots;

        /** The control points, by row, column and axis. */
        private final double[][][] points;

        private final double[] creases;
        private final boolean closed;
        private final boolean ring;
        private final boolean flipped;

        Net(NetSkin skin) {
            stations = skin.stations();
            knots = skin.knotsU();
            points = skin.net();
            creases = skin.creases();
            closed = skin.isClosed();
            ring = skin.ring();
            flipped = skin.flipped();
        }

        private Object readResolve() throws InvalidObjectException {
            return Serials.restore("surface", () -> {
                double[][][] rows = Arrays.stream(points).map(this::byAxis).toArray(double[][][]::new);
                return new Surface(new NetSkin(stations.clone(), knots, rows, creases.clone(), closed, ring, flipped));
            });
        }

        private double[][] byAxis(double[][] row) {
            double[][] axes = Require.axes("points", row);
            Require.that(
                    axes.length == 3 && row.length == points[0].length,
                    Message.of("unlike-parts", "each row needs %s points in 3-D", points[0].length));
            return axes;
        }
    }
}
