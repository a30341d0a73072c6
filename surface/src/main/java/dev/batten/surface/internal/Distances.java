package dev.batten.surface.internal;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import java.util.function.DoubleFunction;

/** Distances from a point. Directions are made unit vectors first, so that no scale overflows. */
public final class Distances {
    private static final int NEWTON_STEPS = 12;

    private Distances() {}

    /** Gives the distance to the segment from a to b. */
    public static double toSegment(Vec point, Vec a, Vec b) {
        Vec arm = point.minus(a);
        Vec way = b.minus(a).unit();
        return arm.distance(way.times(Scale.clamp(arm.dot(way), 0, a.distance(b))));
    }

    /** Gives the distance to a triangle. */
    public static double toTriangle(Vec point, Vec a, Vec b, Vec c) {
        Vec ab = b.minus(a).unit();
        Vec bc = c.minus(b).unit();
        Vec ca = a.minus(c).unit();
        Vec normal = ab.cross(bc).unit();
        boolean over = normal.cross(ab).dot(point.minus(a)) > 0
                && normal.cross(bc).dot(point.minus(b)) > 0
                && normal.cross(ca).dot(point.minus(c)) > 0;
        return over
                ? Math.abs(normal.dot(point.minus(a)))
                : Math.min(toSegment(point, a, b), Math.min(toSegment(point, b, c), toSegment(point, c, a)));
    }

    /** Gives the least distance to a surface that Gauss-Newton steps find from a place on it. */
    public static double toSurface(Vec point, Skin skin, double nearW, double nearU) {
        double[] stations = skin.stations();
        DoubleFunction<Meridian> meridians = skin.meridians();
        double w = nearW;
        double u = nearU;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Meridian line = meridians.apply(u);
            Vec gap = point.minus(line.value(0, w));
            least = Math.min(least, gap.norm());
            Vec alongW = line.slope(w);
            Vec alongU = line.value(1, w);
            double cosine = alongW.unit().dot(alongU.unit());
            double inW = gap.dot(alongW.unit());
            double inU = gap.dot(alongU.unit());
            double dw = (inW - cosine * inU) / (1 - cosine * cosine) / alongW.norm();
            double du = (inU - cosine * inW) / (1 - cosine * cosine) / alongU.norm();
            if (!Double.isFinite(dw + du)) {
                break;
            }
            w = Scale.clamp(w + dw, stations[0], stations[stations.length - 1]);
            u = Scale.clamp(u + du, skin.domain().from(), skin.domain().to());
        }
        return least;
    }
}
