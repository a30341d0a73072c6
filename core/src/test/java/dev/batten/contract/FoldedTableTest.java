package dev.batten.contract;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Splines;
import dev.batten.internal.piece.FoldedTable;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.TableImage;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.FitOptions;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A long rough fit keeps its thirds folded, and must answer as its pieces do when they are written out. */
class FoldedTableTest {
    private static final int SIZE = 33_000;

    @ParameterizedTest
    @EnumSource
    void everyWayOfAskingGivesTheBitsOfThePieces(LongTables kind) throws ReflectiveOperationException {
        Samples samples = kind.make(SIZE, 1);
        Spline folded = Splines.interpolate(samples.x(), samples.y());
        assertTrue(formOf(folded) instanceof FoldedTable);
        Spline written = splineOf(TableImage.of(tableOf(folded)).restore(folded.family()));
        double[] random = new SplittableRandom(2)
                .doubles(SIZE, samples.x(0), samples.x(SIZE - 1))
                .toArray();
        for (double[] places : List.of(
                samples.x(),
                folded.breakpoints(),
                random,
                Arrays.stream(random).sorted().toArray(),
                LongTables.places(Arrays.copyOf(samples.x(), 300), 70))) {
            double[] out = places.clone();
            folded.values(out, out);
            assertArrayEquals(Arrays.stream(places).map(written::value).toArray(), out);
            assertArrayEquals(Arrays.stream(places).map(folded::value).toArray(), out);
            folded.derivatives(places, out);
            assertArrayEquals(Arrays.stream(places).map(written::derivative).toArray(), out);
            assertArrayEquals(Arrays.stream(places).map(folded::derivative).toArray(), out);
            folded.secondDerivatives(places, out);
            assertArrayEquals(
                    Arrays.stream(places).map(written::secondDerivative).toArray(), out);
        }
    }

    @ParameterizedTest
    @EnumSource
    void itKeepsTheShapeAndIsTheSameOnThreads(LongTables kind) {
        Samples samples = kind.make(SIZE, 3);
        for (FitOptions options : List.of(
                FitOptions.DEFAULTS, FitOptions.DEFAULTS.withCorners(), FitOptions.DEFAULTS.withLocalSlopes())) {
            Spline spline = Splines.interpolate(samples.x(), samples.y(), options);
            ShapeReport report = ShapeReport.of(spline, samples);
            assertTrue(report.isMonotone() && report.isConvex(), report::toString);
            assertEquals(0, report.largestDeviation());
            assertEquals(
                    spline,
                    Splines.interpolate(samples.x(), samples.y(), options.withExecutor(ForkJoinPool.commonPool())));
        }
    }

    @ParameterizedTest
    @EnumSource
    void slopeAndCurvatureAreContinuousAtTheKnots(LongTables kind) {
        Samples samples = kind.make(SIZE, 4);
        PieceTable table = tableOf(Splines.interpolate(samples.x(), samples.y()));
        for (int k = 1; k < SIZE - 1; k++) {
            Piece left = new Piece(table, k - 1, table.firstPiece(k) - 1);
            Piece right = new Piece(table, k, table.firstPiece(k));
            for (int order = 1; order <= 2; order++) {
                double size = Math.abs(left.derivative(order, 0))
                        + Math.abs(right.derivative(order, 0))
                        + Math.abs(right.derivative(order, right.width()));
                assertEquals(
                        left.derivative(order, left.width()),
                        right.derivative(order, 0),
                        1e-9 * size,
                        "order " + order + " at knot " + k);
            }
        }
    }

    private static Object formOf(Spline spline) throws ReflectiveOperationException {
        var field = Spline.class.getDeclaredField("form");
        field.setAccessible(true);
        return field.get(spline);
    }
}
