package dev.batten.param.provider;

import dev.batten.param.Points;
import dev.batten.param.internal.Polygon;
import java.util.stream.IntStream;

/** Reads points through their public face, as any provider must. */
final class Polygons {
    private Polygons() {}

    static Polygon of(Points points) {
        return new Polygon(
                IntStream.range(0, points.dimension())
                        .mapToObj(points::coordinates)
                        .toArray(double[][]::new),
                points.isClosed());
    }
}
