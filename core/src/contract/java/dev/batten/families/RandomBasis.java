package dev.batten.families;

import dev.batten.basis.Basis;
import dev.batten.family.Family;
import dev.batten.family.Trait;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** A seeded basis on uneven knots. The tensions and alphas are those of its non-empty intervals. */
record RandomBasis(Basis basis, double[] p, double[] q, double[] alpha, SplittableRandom random) {
    static RandomBasis of(String name, long seed, int multiplicity, double greatestTension) {
        Family family = Reference.family(name);
        int repeats = family.traits().contains(Trait.SHAPE_PRESERVING) ? multiplicity : 1;
        SplittableRandom random = new SplittableRandom(seed);
        int intervals = 9;
        DoubleStream.Builder knots = DoubleStream.builder();
        double x = -4;
        for (int j = 0; j <= intervals; j++) {
            for (int copies = random.nextBoolean() ? 1 : random.nextInt(repeats) + 1; copies > 0; copies--) {
                knots.add(x);
            }
            x += random.nextDouble(0.2, 2);
        }
        double[] p = tensions(random, intervals, greatestTension);
        double[] q = tensions(random, intervals, greatestTension);
        double[] alpha = random.doubles(intervals, 0.2, 0.8).toArray();
        Basis basis =
                Basis.of(family, knots.build().toArray()).withTensions(p, q).withAlphas(alpha);
        return new RandomBasis(basis, p, q, alpha, random);
    }

    private static double[] tensions(SplittableRandom random, int count, double greatest) {
        return random.doubles(count, -0.2, 1)
                .map(u -> Math.pow(1 + greatest, Math.max(0, u)) - 1)
                .toArray();
    }

    /** Gives rising places in the domain, its knots among them. */
    double[] places(int count) {
        double from = basis.domain().from();
        double to = basis.domain().to();
        return DoubleStream.concat(
                        random.doubles(count, from, to),
                        Arrays.stream(basis.knots()).filter(x -> x >= from && x <= to))
                .sorted()
                .distinct()
                .toArray();
    }

    double[] coefficients() {
        return random.doubles(basis.size(), -1, 1).toArray();
    }
}
