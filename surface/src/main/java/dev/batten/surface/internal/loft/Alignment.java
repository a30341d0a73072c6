package dev.batten.surface.internal.loft;

import dev.batten.internal.numeric.Vec;
import java.util.Arrays;
import java.util.List;

/**
 * Gives each section the direction, and each loop the start, that bring it nearest to the one before. Sections are
 * compared by least squares, each about its own centre and at its own size.
 */
final class Alignment {
    private static final int SAMPLES = 128;
    private static final int REFINEMENTS = 30;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** A start this near a given point, as a share of the girth, is that point. */
    private static final double NEAR = 1e-6;

    /** A section is turned round only if that makes it this much nearer, so that a tie keeps what was given. */
    private static final double CLEARLY = 0.9;

    /** Below this, at unit size, a loop encloses too little to have a sense of rotation. */
    private static final double LEAST_AREA = 1e-3;

    private Alignment() {}

    /** One section about its centre, at unit size. */
    private static final class Shape {
        final Outline outline;
        final Vec centre;
        final double radius;
        final Vec[] samples;

        Shape(Outline outline) {
            this.outline = outline;
            Vec[] raw = outline.samples(SAMPLES);
            Vec mean = Vec.mean(raw);
            double size = Arrays.stream(raw)
                    .mapToDouble(p -> p.distance(mean) / SAMPLES)
                    .sum();
            centre = mean;
            radius = size;
            samples = Arrays.stream(raw).map(p -> p.minus(mean).over(size)).toArray(Vec[]::new);
        }

        /** Measures the misfit when sample l of the other meets sample offset + step l of this. */
        double misfit(Shape other, int offset, int step) {
            double sum = 0;
            for (int l = 0; l < SAMPLES; l++) {
                sum += square(samples[Math.floorMod(offset + step * l, SAMPLES)], other.samples[l]);
            }
            return sum;
        }

        double misfit(Shape other, double shift) {
            double sum = 0;
            for (int l = 0; l < SAMPLES; l++) {
                Vec point = outline.at((l + 0.5) / SAMPLES + shift);
                sum += square(point.minus(centre).over(radius), other.samples[l]);
            }
            return sum;
        }

        int bestOffset(Shape other, int step) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int offset = 0; offset < SAMPLES; offset++) {
                double misfit = misfit(other, offset, step);
                if (misfit < least * (1 - NEAR)) {
                    least = misfit;
                    best = offset;
                }
            }
            return best;
        }

        private static double square(Vec a, Vec b) {
            Vec gap = a.minus(b);
            return gap.dot(gap);
        }
    }

    /** Turns round the sections that run against the one before. */
    static void direct(List<Outline> outlines) {
        for (int i = 1; i < outlines.size(); i++) {
            if (opposed(new Shape(outlines.get(i - 1)), new Shape(outlines.get(i)))) {
                outlines.get(i).reverse();
            }
        }
    }

    private static boolean opposed(Shape before, Shape next) {
        if (!next.outline.isClosed()) {
            return next.misfit(before, -1, -1) < CLEARLY * next.misfit(before, 0, 1);
        }
        Vec a = Vec.area(before.samples);
        Vec b = Vec.area(next.samples);
        if (Math.min(a.norm(), b.norm()) > LEAST_AREA) {
            double cosine = a.unit().dot(b.unit());
            Vec way = next.centre.minus(before.centre).unit();
            // Round a sharp bend, loops agree if they turn the same way about the line between their centres.
            double about = a.unit().dot(way) * b.unit().dot(way);
            boolean bent = Math.abs(cosine) < 0.6 && Math.abs(about) > 0.1;
            return (bent ? about : cosine) < 0;
        }
        return next.misfit(before, next.bestOffset(before, -1), -1)
                < CLEARLY * next.misfit(before, next.bestOffset(before, 1), 1);
    }

    /** Moves the start of every loop but the first. Round a ring, any twist that is left is spread evenly. */
    static void start(List<Outline> loops, boolean ring) {
        int n = loops.size();
        for (int i = 1; i < n; i++) {
            loops.get(i).shift(-bestShift(loops.get(i - 1), loops.get(i)));
        }
        if (ring) {
            double twist = Math.IEEEremainder(bestShift(loops.get(n - 1), loops.get(0)), 1);
            for (int i = 1; i < n; i++) {
                loops.get(i).shift(twist * i / n);
            }
        }
    }

    /** Finds the u of a loop that matches u = 0 of the one before: among the samples, then by golden section. */
    private static double bestShift(Outline previous, Outline outline) {
        Shape before = new Shape(previous);
        Shape next = new Shape(outline);
        int offset = next.bestOffset(before, 1);
        double low = (offset - 1.0) / SAMPLES;
        double high = (offset + 1.0) / SAMPLES;
        for (int k = 0; k < REFINEMENTS; k++) {
            double step = GOLDEN * (high - low);
            if (next.misfit(before, high - step) < next.misfit(before, low + step)) {
                high = low + step;
            } else {
                low = high - step;
            }
        }
        double shift = (low + high) / 2;
        return Arrays.stream(outline.knots())
                .filter(t -> Math.abs(Math.IEEEremainder(t - shift, 1)) < NEAR)
                .findFirst()
                .orElse(shift);
    }
}
