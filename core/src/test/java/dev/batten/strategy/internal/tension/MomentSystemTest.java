package dev.batten.strategy.internal.tension;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.batten.Catalog;
import dev.batten.family.Family;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End.Kind;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class MomentSystemTest {
    private static final Family FAMILY = Catalog.installed().families().named("extra-knots");
    private static final double[] X = {0, 1, 1.5, 4, 4.25, 6};

    private static Chords table(double[] x, DoubleUnaryOperator f) {
        return new Chords(Samples.of(x, Arrays.stream(x).map(f).toArray()));
    }

    private static MomentSystem system(Chords chords, double tension, Kind left, Kind right) {
        Bend[] bends = new Bend[chords.count()];
        Arrays.fill(bends, Bend.of(tension, 2 * tension));
        return new MomentSystem(chords.widths(), FAMILY, bends, left, right);
    }

    @Test
    void everyMixOfEndsReproducesCubicsFromOneFactoring() {
        List<Kind> kinds = List.of(Kind.AUTOMATIC, Kind.SLOPE, Kind.SECOND_DERIVATIVE);
        for (Kind left : kinds) {
            for (Kind right : kinds) {
                MomentSystem system = system(table(X, x -> x), 0, left, right);
                for (double c : new double[] {1, -3}) {
                    Chords chords = table(X, x -> c * x * x * x + x * x);
                    Spline spline = system.solve(
                                    chords, left == Kind.SLOPE ? 0 : 2, right == Kind.SLOPE ? 108 * c + 12 : 36 * c + 2)
                            .spline(chords);
                    for (double x = 0; x <= 6; x += 0.125) {
                        assertEquals(c * x * x * x + x * x, spline.value(x), 1e-11, left + " " + right);
                    }
                }
            }
        }
    }

    @Test
    void automaticEndsGiveTheParabolaThroughThreePointsAndTheLineThroughTwo() {
        for (double[] x : new double[][] {{0, 1, 3}, {0, 3}}) {
            Chords chords = table(x, t -> t * t);
            Spline spline = system(chords, 0, Kind.AUTOMATIC, Kind.AUTOMATIC)
                    .solve(chords, 0, 0)
                    .spline(chords);
            assertEquals(x.length == 3 ? 4 : 6, spline.value(2), 1e-14);
        }
    }

    @Test
    void highTensionGivesThePolygonRightUpToAutomaticEnds() {
        Chords chords = table(X, x -> x * x);
        Spline spline = system(chords, 1e9, Kind.AUTOMATIC, Kind.AUTOMATIC)
                .solve(chords, 0, 0)
                .spline(chords);
        assertEquals(1, spline.derivative(0), 1e-7);
        assertEquals(10.25, spline.derivative(6), 1e-7);
    }

    @Test
    void periodicEndsAgree() {
        Chords chords = table(X, x -> x * x * (6 - x));
        Spline spline = system(chords, 3, Kind.PERIODIC, Kind.PERIODIC)
                .solve(chords, 0, 0)
                .spline(chords);
        assertEquals(spline.derivative(0), spline.derivative(6), 1e-12);
        assertEquals(spline.secondDerivative(0), spline.secondDerivative(6), 1e-11);
    }

    @Test
    void aControlPolygonOnEvenKnotsGivesTheUniformBSpline() {
        Chords chords = table(new double[] {0, 2, 4, 6, 8}, x -> x == 4 ? 6 : 0);
        KnotTensions tensions = new KnotTensions(chords.widths(), FAMILY, false);
        ControlPolygon polygon = new ControlPolygon(tensions, chords.slopes(), new double[5]);
        Spline spline = polygon.spline(chords, polygon.values(chords), Limits.NONE);
        assertEquals(1, spline.value(2), 1e-15);
        assertEquals(23.0 / 8, spline.value(3), 1e-15);
        assertEquals(4, spline.value(4), 1e-15);
    }
}
