package dev.batten.app.command.curve;

import dev.batten.param.Curve;
import dev.batten.spline.Spline;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** How much further a curve's coordinates travel than those of its polygon do. */
final class Backtracking {
    private Backtracking() {}

    /** Gives the excess in per cent, to two decimals. It is 0 if each coordinate is monotone between neighbours. */
    static double percent(Curve curve) {
        double[] knots = curve.knots();
        double polygon = 0;
        double travelled = 0;
        for (Spline axis : curve.coordinates()) {
            polygon += variation(axis, knots);
            DoubleStream turns =
                    axis.extrema().stream().mapToDouble(turn -> turn.where().from());
            travelled += variation(
                    axis,
                    DoubleStream.concat(Arrays.stream(knots), turns).sorted().toArray());
        }
        return Math.rint(1e4 * Math.max(0, travelled / polygon - 1)) / 100;
    }

    /** Sums the steps, scaled down so that the sum cannot overflow. */
    private static double variation(Spline axis, double[] places) {
        double[] values = new double[places.length];
        axis.values(places, values);
        double sum = 0;
        for (int i = 1; i < values.length; i++) {
            sum += Math.abs(values[i] * 0x1p-32 - values[i - 1] * 0x1p-32);
        }
        return sum;
    }
}
