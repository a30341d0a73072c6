package dev.batten.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.contract.Tables.Table;
import dev.batten.families.Reference;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.piece.Piece;
import dev.batten.shape.ShapeReport;
import dev.batten.spline.HermitePoint;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.internal.promise.Joints;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HermiteContractTest {
    /** Tables of each kind; -Dbatten.seeds=10000 makes a long run. */
    static final int SEEDS = Integer.getInteger("batten.seeds", 200);

    static Stream<String> families() {
        return Reference.having(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);
    }

    private static Stream<Table> tables(int seeds) {
        return Arrays.stream(Tables.values())
                .flatMap(kind -> IntStream.range(0, seeds).mapToObj(kind::make));
    }

    static Fit fit(String family, FitOptions options, Samples samples) {
        return Splines.fitter("hermite", family, options).fit(samples);
    }

    static Contract keepsContract(Spline spline, Table table, String variant) {
        Contract contract = new Contract(spline, table.samples(), table.name() + " " + variant);
        contract.interpolates();
        contract.monotone();
        contract.smooth(2);
        return contract;
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyTableKeepsItsShape(String family) {
        tables(SEEDS).forEach(table -> {
            Demands demands = new Demands(table.ideal());
            for (FitOptions options : List.of(FitOptions.DEFAULTS, FitOptions.DEFAULTS.withLocalSlopes())) {
                Spline spline = fit(family, options, table.samples()).spline();
                Contract contract = keepsContract(spline, table, options.toString());
                contract.convex(demands);
                ShapeReport report = ShapeReport.of(spline, table.samples());
                contract.check(
                        report.isMonotone() && report.isConvex() && report.largestOvershoot() == 0,
                        "the report disagrees: " + report,
                        0);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("families")
    void naturalEndsAreNeverRefused(String family) {
        tables(SEEDS / 4).forEach(table -> {
            Spline spline = fit(family, FitOptions.DEFAULTS.withEnds(End.NATURAL), table.samples())
                    .spline();
            Contract contract = keepsContract(spline, table, "natural");
            contract.convex(new Demands(table.ideal()));
            assertEquals(0, spline.secondDerivative(spline.domain().from()), 0.0, table.name());
        });
    }

    @ParameterizedTest
    @MethodSource("families")
    void givenEndsAreMetOrRefusedByName(String family) {
        int[] met = {0};
        Random random = new Random(1);
        tables(SEEDS).filter(table -> table.samples().equals(table.ideal())).forEach(table -> {
            Samples samples = table.samples();
            int n = samples.size() - 1;
            End left = randomEnd(random, samples, 0);
            End right = randomEnd(random, samples, n - 1);
            FitOptions options = FitOptions.DEFAULTS.withEnds(left, right);
            Spline spline;
            try {
                spline = fit(family, random.nextBoolean() ? options : options.withLocalSlopes(), samples)
                        .spline();
            } catch (SampleException e) {
                assertTrue(e.getMessage().matches(".*(left|right) end.*contradicts.*give.*"), e.getMessage());
                return;
            }
            Contract contract = keepsContract(spline, table, options.toString());
            if (n > 1) {
                contract.convex(new Demands(samples));
            }
            meets(contract, left, Piece.allIn(spline.table(), 0).get(0), false);
            meets(
                    contract,
                    right,
                    new Piece(spline.table(), n - 1, spline.table().firstPiece(n) - 1),
                    true);
            met[0]++;
        });
        assertTrue(met[0] > SEEDS, "only " + met[0] + " requests were met");
    }

    private static End randomEnd(Random random, Samples samples, int interval) {
        double h = samples.x(interval + 1) - samples.x(interval);
        double chord = (samples.y(interval + 1) - samples.y(interval)) / h;
        double factor = random.nextInt(6) == 0 ? random.nextInt(2) : Math.exp(3 * random.nextGaussian());
        return switch (random.nextInt(3)) {
            case 0 -> End.slope(chord * factor);
            case 1 -> End.secondDerivative(chord / h * factor * (random.nextBoolean() ? 1 : -1));
            default -> End.AUTOMATIC;
        };
    }

    private static void meets(Contract contract, End end, Piece piece, boolean atEnd) {
        if (end.kind() != End.Kind.AUTOMATIC) {
            int order = end.kind() == End.Kind.SLOPE ? 1 : 2;
            double size = Joints.size(piece, order);
            double actual = piece.derivative(order, atEnd ? piece.width() : 0);
            contract.check(Math.abs(actual - end.value()) <= 1e-10 * size, "misses " + end + ": " + actual, 0);
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void aPeriodicCurveIsSmoothAcrossItsSeamAndKeepsTheShapeOfTheRepeatedTable(String family) {
        Stream.of(Tables.INTEGER, Tables.OSCILLATING, Tables.SMOOTH)
                .flatMap(kind -> IntStream.range(0, SEEDS).mapToObj(kind::make))
                .forEach(open -> {
                    double[] x = open.samples().x();
                    double[] y = open.samples().y();
                    int n = x.length - 1;
                    y[n] = y[0];
                    Samples samples = Samples.of(x, y);
                    Spline spline = fit(family, FitOptions.DEFAULTS.withEnds(End.PERIODIC), samples)
                            .spline();
                    Contract contract = keepsContract(spline, new Table(open.name(), samples, samples), "periodic");
                    contract.joins(
                            new Piece(spline.table(), n - 1, spline.table().firstPiece(n) - 1),
                            new Piece(spline.table(), 0, 0),
                            2);
                    Demands repeated = new Demands(Samples.of(
                            IntStream.rangeClosed(0, 7 * n)
                                    .mapToDouble(i -> x[i % n] + i / n * x[n])
                                    .toArray(),
                            IntStream.rangeClosed(0, 7 * n)
                                    .mapToDouble(i -> y[i % n])
                                    .toArray()));
                    for (int i = 0; i < n; i++) {
                        if (repeated.allowed(3 * n + i) != null) {
                            contract.convex(i, repeated.allowed(3 * n + i));
                        }
                    }
                    assertTrue(ShapeReport.ofPeriodic(spline, samples).isConvex(), open.name());
                });
    }

    @ParameterizedTest
    @MethodSource("families")
    void anyFiniteDataGiveAMonotoneCurve(String family) {
        double[] special = {
            0, Double.MIN_VALUE, Double.MIN_NORMAL, 1e-300, 1, 1 + Math.ulp(1.0), 1e300, Double.MAX_VALUE
        };
        for (int seed = 0; seed < 10 * SEEDS; seed++) {
            Random random = new Random(seed * 7919L);
            double[] pool = random.doubles(24)
                    .map(r -> (random.nextBoolean() ? 1 : -1)
                            * (r < 0.4
                                    ? special[random.nextInt(special.length)]
                                    : Math.scalb(1 + r, random.nextInt(2090) - 1070)))
                    .map(value -> value + 0.0)
                    .toArray();
            double[] x =
                    Arrays.stream(pool, 0, 3 + seed % 9).sorted().distinct().toArray();
            double[] y = Arrays.copyOfRange(pool, 12, 12 + x.length);
            if (seed % 2 == 0) {
                Arrays.sort(y);
            }
            if (x.length > 1) {
                Samples samples = Samples.of(x, y);
                FitOptions options = seed % 3 == 0 ? FitOptions.DEFAULTS.withLocalSlopes() : FitOptions.DEFAULTS;
                Spline spline = fit(family, options, samples).spline();
                Contract contract = new Contract(spline, samples, "wild " + seed);
                contract.interpolates();
                contract.monotone();
                contract.check(!Double.isNaN(spline.integral(x[0], x[x.length - 1])), "the integral is NaN", 0);
                contract.check(ShapeReport.of(spline, samples).largestOvershoot() == 0, "the report overshoots", 0);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("families")
    void theTwoPointProblemMeetsItsDataWithNoInflectionToSpare(String name) {
        Family family = Catalog.installed().families().named(name);
        Random random = new Random(2);
        for (int seed = 0; seed < 10 * SEEDS; seed++) {
            double[] d = random.doubles(2)
                    .map(r -> r < 0.1 ? 0 : r < 0.2 ? 1 : Math.exp(3 * random.nextGaussian()))
                    .toArray();
            double[] m = random.doubles(2)
                    .map(r -> r < 0.1 ? 0 : Math.sinh(4 * random.nextGaussian()))
                    .toArray();
            m[0] = d[0] == 0 ? Math.abs(m[0]) : m[0];
            m[1] = d[1] == 0 ? -Math.abs(m[1]) : m[1];
            Spline piece =
                    Splines.between(new HermitePoint(1, 5, d[0], m[0]), new HermitePoint(3, 7, d[1], m[1]), family);
            Samples ends = Samples.of(new double[] {1, 3}, new double[] {5, 7});
            Contract contract = keepsContract(piece, new Table(Arrays.toString(d), ends, ends), Arrays.toString(m));
            List<Piece> pieces = Piece.allIn(piece.table(), 0);
            meets(contract, End.slope(d[0]), pieces.get(0), false);
            meets(contract, End.secondDerivative(m[0]), pieces.get(0), false);
            meets(contract, End.slope(d[1]), pieces.get(pieces.size() - 1), true);
            meets(contract, End.secondDerivative(m[1]), pieces.get(pieces.size() - 1), true);
            if (d[0] != 1 && d[1] != 1) {
                // By the mean value theorem, S'' takes these signs in this order.
                int[] forced = Arrays.stream(new double[] {m[0], 1 - d[0], d[1] - 1, m[1]})
                        .mapToInt(value -> (int) Math.signum(value))
                        .filter(sign -> sign != 0)
                        .toArray();
                long changes = IntStream.range(1, forced.length)
                        .filter(j -> forced[j] != forced[j - 1])
                        .count();
                contract.check(piece.inflections().size() == changes, "has inflections " + piece.inflections(), 0);
            }
        }
    }
}
