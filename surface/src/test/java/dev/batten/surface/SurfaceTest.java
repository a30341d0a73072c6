package dev.batten.surface;

import static dev.batten.surface.Bodies.circle;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.internal.piece.TableImage;
import dev.batten.param.Curve;
import dev.batten.param.Points;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.BlendedSkin;
import dev.batten.surface.internal.access.SurfaceAccess;
import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceTest {
    private static Surface body(String method, int seed) {
        return Loft.defaults()
                .withMethod(method)
                .withTolerance(0.05)
                .withEnds(LoftEnd.slope(0.3, 0, 1), LoftEnd.secondDerivative(0, 0.2, 0))
                .fit(Bodies.random(new Random(seed), seed % 2 == 0))
                .surface();
    }

    private static double[] difference(double[] to, double[] from, double step) {
        return Triples.over(Triples.minus(to, from), step);
    }

    private static void assertNear(double[] expected, double[] actual, double share) {
        assertArrayEquals(expected, actual, share * (1 + Triples.norm(expected)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point"})
    void derivativesAreThoseOfThePointsAndContinuousToSecondOrder(String method) {
        double h = 1e-8;
        for (int seed = 0; seed < 8; seed++) {
            Surface s = body(method, seed);
            double[] stations = s.stations();
            double[] knots = ((BlendedSkin) s.parts()).places(curve -> Arrays.stream(curve.knots()));
            for (int i = 1; i + 1 < stations.length; i++) {
                double w = stations[i];
                for (double u : knots) {
                    if (!s.isClosedInU() && (u == 0 || u == 1)) {
                        continue;
                    }
                    assertNear(difference(s.point(w + h, u), s.point(w - h, u), 2 * h), s.derivativeW(w, u), 1e-5);
                    assertNear(difference(s.point(w, u + h), s.point(w, u - h), 2 * h), s.derivativeU(w, u), 1e-5);
                    assertNear(LoftTest.bend(s, w, u, h), LoftTest.bend(s, w, u, -h), 1e-3);
                    double[] slope = s.derivativeU(w + 0.2, u);
                    assertNear(
                            difference(s.derivativeU(w + 0.2, u + h), slope, h),
                            difference(slope, s.derivativeU(w + 0.2, u - h), h),
                            1e-3);
                }
            }
        }
    }

    @Test
    void theNormalAtANoseIsTheConesOrAlongTheAxisOfARoundOne() {
        double s = Math.sqrt(0.5);
        for (int sense : new int[] {1, -1}) {
            Section base = circle(0, 1, 64, 0, sense);
            Section tip = Section.point(0, 0, 1);
            assertArrayEquals(
                    new double[] {s, 0, s}, Surface.through(List.of(base, tip)).normal(1, 0), 1e-6);
            assertArrayEquals(
                    new double[] {s, 0, s}, Surface.through(List.of(tip, base)).normal(-1, 0), 1e-6);
            Section ring = circle(0, -2, 64, 0, sense);
            Curve inward = Curve.through(Points.closed(ring.coordinates(0), ring.coordinates(1), ring.coordinates(2)));
            Surface round = Loft.defaults()
                    .withEnds(LoftEnd.slope(0, 0, 1), LoftEnd.slope(inward))
                    .fit(List.of(base, tip))
                    .surface();
            assertArrayEquals(new double[] {0, 0, 1}, round.normal(1, 0.3), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "three-point"})
    void gridsAndMeshesHaveTheSameBitsOnAnyThreads(String method) throws IOException {
        Surface surface = body(method, 2);
        Grid alone = surface.grid(7, 200);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        AtomicInteger handed = new AtomicInteger();
        try {
            Grid shared = surface.grid(7, 200, task -> {
                handed.incrementAndGet();
                pool.execute(task);
            });
            for (int k = 0; k < 7 * 200; k++) {
                double[] point = surface.point(alone.w()[k % 7], alone.u()[k / 7]);
                assertArrayEquals(point, alone.point(k % 7, k / 7));
                assertArrayEquals(point, shared.point(k % 7, k / 7));
            }
            Mesher mesher = Mesher.grid(20, 100).withCaps();
            assertArrayEquals(
                    Stl.bytes(mesher.mesh(surface), ""),
                    Stl.bytes(mesher.withExecutor(pool).mesh(surface), ""));
        } finally {
            pool.shutdown();
        }
        assertTrue(handed.get() > 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tension", "one-point", "three-point"})
    void thePartsRestoreTheSameBitsAndSumToTheSurface(String method) {
        for (int seed = 0; seed < 6; seed++) {
            Surface surface = body(method, seed);
            BlendedSkin skin = (BlendedSkin) surface.parts();
            Blend b = skin.blend();
            List<Curve> curves = skin.curves().stream()
                    .map(c -> Curve.of(
                            c.coordinates().stream()
                                    .map(s ->
                                            Spline.wrap(TableImage.of(s.table()).restore(s.family())))
                                    .toList(),
                            c.isClosed(),
                            c.corners()))
                    .toList();
            Blend blend = new Blend(b.scheme(), b.family(), b.stations(), b.tensions(), b.first(), b.last());
            Surface restored = SurfaceAccess.surfaceOf(new BlendedSkin(blend, curves, skin.ring(), skin.flipped()));
            Random random = new Random(seed);
            for (int trial = 0; trial < 10; trial++) {
                double w = random.nextDouble() * surface.wDomain().to();
                double u = random.nextDouble();
                assertArrayEquals(surface.point(w, u), restored.point(w, u));
                assertArrayEquals(surface.normal(w, u), restored.normal(w, u));
                double[] sum = IntStream.range(0, blend.terms())
                        .mapToObj(k -> Triples.plus(
                                new double[3],
                                blend.weight(k).value(w),
                                curves.get(k).point(u)))
                        .reduce(new double[3], (p, q) -> Triples.plus(p, 1, q));
                assertArrayEquals(surface.point(w, u), sum, 1e-12);
            }
            double[] joints = skin.breakpoints();
            assertArrayEquals(new double[] {0, 1}, new double[] {joints[0], joints[joints.length - 1]});
        }
    }

    @Test
    void badPartsPlacesAndSizesAreRefused() {
        Surface open = body("tension", 1);
        BlendedSkin skin = (BlendedSkin) open.parts();
        Blend b = skin.blend();
        double[] flat = new double[b.stations().length];
        List<Curve> plane =
                Collections.nCopies(b.terms(), Curve.through(Points.open(new double[] {0, 1}, new double[] {0, 1})));
        List<Executable> calls = List.of(
                () -> new Blend(b.scheme(), b.family(), flat, b.tensions(), b.first(), b.last()),
                () -> new Blend(b.scheme(), b.family(), b.stations(), b.tensions(), End.Kind.PERIODIC, b.last()),
                () -> b.withTensions(flat),
                () -> b.withTensions(Arrays.stream(b.tensions()).map(p -> -1).toArray()),
                () -> new BlendedSkin(b, skin.curves().subList(0, 2), false, false),
                () -> new BlendedSkin(b, plane, false, false),
                () -> new BlendedSkin(b, skin.curves(), true, false),
                () -> open.point(0, 1.5),
                () -> open.normal(-1, 0),
                () -> open.point(Double.NaN, 0),
                () -> open.grid(1, 5),
                () -> open.grid(4001, 4000),
                () -> open.grid(65536, 65536));
        calls.forEach(call -> assertThrows(IllegalArgumentException.class, call));
        Surface closed = body("tension", 0);
        assertArrayEquals(closed.point(1, 0.25), closed.point(1, -1.75));
        assertEquals(0, Triples.distance(closed.point(1, 0), closed.point(1, 1)));
    }
}
