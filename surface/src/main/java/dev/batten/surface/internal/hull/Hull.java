package dev.batten.surface.internal.hull;

import dev.batten.internal.numeric.Vec;
import dev.batten.param.Curve;
import dev.batten.param.internal.bspline.Coefficients;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.Distances;
import dev.batten.surface.internal.NetSkin;
import dev.batten.surface.internal.net.Netting;
import dev.batten.surface.internal.net.Netting.Demand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * The {@code net} loft of a table of offsets, with a keel and a stem that lie between the table's lines.
 *
 * <p>A waterline ends where a parabola through its last three breadths reaches 0, but no later than the next station.
 * The keel is a monotone curve through the ends of the lower waterlines. Leaning sections may miss an offset, so their
 * number is raised from two to at most eight a station.
 */
public final class Hull {
    /** The leaning sections for each station that they replace: at first, and at most. */
    private static final int FEWEST = 2;

    private static final int MOST = 8;

    /** They are doubled while an offset is missed by more than the tolerance, or this share of the midship section. */
    private static final double CLOSE = 1e-3;

    /**
     * The outcome.
     *
     * @param skin the surface
     * @param deviations how far it passes from the offsets of each station
     */
    public record Faired(NetSkin skin, List<Double> deviations) {}

    private final HalfBreadths table;
    private final int sense;
    private final HullEnd aft;
    private final HullEnd fore;
    private final double size;

    private Hull(HalfBreadths table, int deepest) {
        this.table = table;
        sense = table.rises() ? 1 : -1;
        aft = new HullEnd(table.from(deepest, -1, -sense));
        fore = new HullEnd(table.from(deepest, 1, sense));
        size = Box.of(fore.ribs(0).get(0).points().toArray(Vec[]::new)).size();
    }

    /** Works outwards from the deepest station, and of those the fullest. Empty if that would lose an offset. */
    public static Optional<Hull> of(HalfBreadths table) {
        int sense = table.rises() ? 1 : -1;
        return IntStream.range(0, table.size())
                .boxed()
                .filter(i -> table.wet(i).length > 0)
                .min(Comparator.<Integer>comparingInt(i -> table.wet(i)[0])
                        .thenComparingDouble(i ->
                                -table.points(i).stream().mapToDouble(Vec::y).sum()))
                .filter(i -> IntStream.range(1, table.size()).allMatch(k -> sense * (table.x[k] - table.x[k - 1]) > 0))
                .map(deepest -> new Hull(table, deepest))
                .filter(hull -> hull.aft.losesNothing()
                        && hull.fore.losesNothing()
                        && hull.ribs(1).size() > 1);
    }

    private List<Rib> ribs(int density) {
        List<Rib> ribs = new ArrayList<>();
        aft.ribs(density).stream().skip(1).forEach(rib -> ribs.add(0, rib.signed(-1, -sense)));
        fore.ribs(density).forEach(rib -> ribs.add(rib.signed(1, sense)));
        return ribs;
    }

    /**
     * Makes the surface.
     *
     * @param assembly adds the ends to the stations and the curves
     */
    public Faired fair(double tolerance, BiFunction<double[], List<Curve>, BlendedSkin> assembly) {
        for (int density = FEWEST; ; density *= 2) {
            List<Rib> ribs = ribs(density);
            double deck = ribs.stream().mapToDouble(Rib::top).max().orElseThrow();
            List<Curve> curves = new ArrayList<>();
            List<Demand> demands = new ArrayList<>();
            for (Rib rib : ribs) {
                double[] places = rib.places(deck);
                curves.add(rib.curve(places));
                demands.add(new Demand(
                        places,
                        Coefficients.filled(places.length, tolerance),
                        Box.of(rib.points().toArray(Vec[]::new))));
            }
            BlendedSkin given = assembly.apply(ribs.stream().mapToDouble(Rib::w).toArray(), curves);
            NetSkin skin = new Netting(given, Netting.Subject.OFFSETS, demands)
                    .skin(tolerance, new Box(Box.ALL.low().with(1, 0), Box.ALL.high()));
            List<Double> deviations = IntStream.range(0, table.size())
                    .mapToObj(i -> table.points(i).stream()
                            .mapToDouble(point -> distance(point, skin, ribs, demands))
                            .reduce(0, Math::max))
                    .toList();
            if (density == MOST || Collections.max(deviations) <= Math.min(tolerance, CLOSE * size)) {
                return new Faired(skin, deviations);
            }
        }
    }

    /** Searches from the nearest point of a section on the same waterline. */
    private static double distance(Vec offset, NetSkin skin, List<Rib> ribs, List<Demand> demands) {
        double nearest = Double.POSITIVE_INFINITY;
        double w = ribs.get(0).w();
        double u = 0;
        for (int i = 0; i < ribs.size(); i++) {
            List<Vec> points = ribs.get(i).points();
            for (int j = 0; j < points.size(); j++) {
                if (points.get(j).z() == offset.z() && points.get(j).distance(offset) < nearest) {
                    nearest = points.get(j).distance(offset);
                    w = ribs.get(i).w();
                    u = demands.get(i).places()[j];
                }
            }
        }
        return Distances.toSurface(offset, skin, w, u);
    }
}
