package dev.batten.param;

import dev.batten.Catalog;
import dev.batten.internal.text.Findings;
import dev.batten.internal.text.Spelling;
import dev.batten.param.ParametrizationConformance.Property;
import dev.batten.param.ParametrizationConformance.Violation;
import dev.batten.spline.Spline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** One run of the kit: tries a parametrization on seeded paths, and gathers the violations. */
final class PathTrials {
    private static final int PATHS = 400;
    private static final double TOLERANCE = 1e-9;

    private enum Walk {
        RANDOM,
        RISING,
        GRID
    }

    private final Parametrization rule;
    private final Findings<Property, Violation> found = new Findings<>();
    private final List<Violation> refusals = new ArrayList<>();

    PathTrials(Parametrization rule) {
        this.rule = rule;
    }

    List<Violation> run() {
        Findings.guard(this::isNamed, this::misdeclared);
        for (int seed = 0; seed < PATHS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            Walk walk = Walk.values()[seed % Walk.values().length];
            Points points = path(walk, random);
            // On a grid a rule may branch on a tie, which the rounding of a move would break.
            if (attempt(points) && walk != Walk.GRID) {
                checkUnits(points, Math.pow(10, seed % 2 == 0 ? random.nextInt(601) - 300 : random.nextInt(7) - 3));
            }
        }
        if (2 * refusals.size() > PATHS) {
            for (Violation each : refusals) {
                String detail =
                        "%s of %s paths are refused, as by '%s'".formatted(refusals.size(), PATHS, each.detail());
                found.add(Property.REFUSALS, new Violation(Property.REFUSALS, detail, each.points()));
            }
        }
        return found.list();
    }

    /** Gives the violations that are no fault unless they are many. */
    List<Violation> refusals() {
        return List.copyOf(refusals);
    }

    private boolean isNamed() {
        // A name may hold a number, as power-0.75 does.
        Spelling.faultOfName(rule.name().replaceAll("(?<=\\d)\\.(?=\\d)", "")).ifPresent(this::misdeclared);
        return true;
    }

    private static Points path(Walk walk, Random random) {
        int size = 2 + random.nextInt(10);
        double[][] columns = new double[2 + random.nextInt(2)][size];
        for (int i = 1; i < size; i++) {
            double length = Math.exp(random.nextGaussian());
            int along = random.nextInt(columns.length);
            for (int axis = 0; axis < columns.length; axis++) {
                columns[axis][i] = columns[axis][i - 1]
                        + switch (walk) {
                            case RANDOM -> length * random.nextGaussian();
                            case RISING -> Math.exp(0.7 * random.nextGaussian());
                            case GRID -> axis == along ? new int[] {-1, 1, 1, 2, 9}[random.nextInt(5)] : 0;
                        };
            }
        }
        boolean closed = walk != Walk.RISING && size > 3 && random.nextInt(3) == 0;
        return closed ? Points.closed(columns) : Points.open(columns);
    }

    /** Runs the checks of one path, and tells whether it has sound knots. */
    private boolean attempt(Points points) {
        return Findings.guard(
                () -> {
                    try {
                        return hasSoundKnots(points);
                    } catch (IllegalArgumentException e) {
                        refusals.add(
                                new Violation(Property.REFUSALS, String.valueOf(e.getMessage()), Optional.of(points)));
                        return false;
                    }
                },
                thrown -> fail(Property.NO_EXCEPTION, points, thrown));
    }

    private boolean hasSoundKnots(Points points) {
        double[] steps =
                Objects.requireNonNull(rule.steps(points), "the steps are null").clone();
        if (steps.length != points.intervals()
                || !Arrays.stream(steps).allMatch(step -> step > 0 && Double.isFinite(step))) {
            return fail(
                    Property.STEPS,
                    points,
                    "the steps of %s intervals are %s".formatted(points.intervals(), Arrays.toString(steps)));
        }
        if (!Arrays.equals(steps, rule.steps(points))) {
            return fail(Property.REPEATABLE, points, "a second call gives other steps");
        }
        double[] expected = ParameterValues.fromSteps(rule.name(), points, steps);
        double[] knots = Objects.requireNonNull(rule.knots(points), "the knots are null");
        if (!agree(expected, knots)
                || knots[0] != 0
                || knots[steps.length] != 1
                || IntStream.range(0, steps.length).anyMatch(i -> knots[i + 1] <= knots[i])) {
            return fail(
                    Property.KNOTS,
                    points,
                    "the knots are %s instead of %s".formatted(Arrays.toString(knots), Arrays.toString(expected)));
        }
        if (rule.provesMonotone(points)) {
            checkMonotone(points, knots);
        }
        return true;
    }

    private void checkMonotone(Points points, double[] knots) {
        List<Spline> coordinates = CurveFitter.tensioned(
                        Catalog.installed().families().named("cubic"), 0)
                .fit(points, knots)
                .curve()
                .coordinates();
        for (int axis = 0; axis < points.dimension() && !points.isClosed(); axis++) {
            double[] values = points.coordinates(axis);
            double direction = Math.signum(values[1] - values[0]);
            if (IntStream.range(1, values.length).allMatch(i -> direction * (values[i] - values[i - 1]) > 0)
                    && !coordinates.get(axis).extrema().isEmpty()) {
                fail(Property.PROVES_MONOTONE, points, "the cubic spline of " + "xyz".charAt(axis) + " turns");
            }
        }
    }

    private void checkUnits(Points points, double scale) {
        DoubleUnaryOperator move = value -> (value + 7) * scale;
        double[][] columns = IntStream.range(0, points.dimension())
                .mapToObj(axis ->
                        Arrays.stream(points.coordinates(axis)).map(move).toArray())
                .toArray(double[][]::new);
        Points moved = points.isClosed() ? Points.closed(columns) : Points.open(columns);
        if (attempt(moved)) {
            Findings.guard(
                    () -> agree(rule.knots(points), rule.knots(moved))
                            || fail(
                                    Property.UNITS,
                                    points,
                                    "the knots change when each coordinate c becomes (c + 7) * " + scale),
                    thrown -> fail(Property.NO_EXCEPTION, points, thrown));
        }
    }

    private static boolean agree(double[] a, double[] b) {
        return a.length == b.length && IntStream.range(0, a.length).allMatch(i -> Math.abs(a[i] - b[i]) <= TOLERANCE);
    }

    /** Notes a violation, and gives false. */
    private boolean fail(Property property, Points points, String detail) {
        found.add(property, new Violation(property, detail, Optional.of(points)));
        return false;
    }

    private void misdeclared(String detail) {
        found.add(Property.DECLARATION, new Violation(Property.DECLARATION, detail, Optional.empty()));
    }
}
