package dev.batten.surface;

import dev.batten.param.Curve;
import dev.batten.param.Parametrization;
import dev.batten.param.Parametrizations;
import dev.batten.spline.Span;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** One run of a loft: check the sections, match them, fit each, then choose the tensions in w. */
final class Lofting {
    /** The default tolerance, as a share of the body's size. */
    private static final double TOLERANCE = 1e-3;

    /** Points nearer than this share of the body's size are the same. */
    private static final double NEGLIGIBLE = 1e-12;

    private final Loft.Choices choices;
    private final List<Section> sections;
    private final boolean heights;
    private final boolean periodic;
    private final double size;

    /** One for each station; round a ring, the last is the first again. */
    private final List<Outline> outlines = new ArrayList<>();

    private final List<Curve> curves = new ArrayList<>();

    /** The directions of the box that bounds the surface between two sections. */
    private double[][] axes = Vectors.axes();

    Lofting(Loft.Choices choices, List<Section> sections) {
        if (sections.isEmpty()) {
            throw new IllegalArgumentException("there are no sections; give at least two");
        }
        if (sections.size() == 1) {
            throw new SectionException(0, "it is the only section; give at least two");
        }
        this.choices = choices;
        this.sections = sections;
        heights = sections.get(0).isHeights();
        periodic = choices.first.kind() == End.Kind.PERIODIC;
        size = heights ? box(sections)[2] : Vectors.norm(box(sections));
        if (!(size < Double.MAX_VALUE / 0x1p64)) {
            throw new IllegalArgumentException("the sections span %s, which is too far; scale them".formatted(size));
        }
        for (int i = 0; i < sections.size(); i++) {
            Section section = sections.get(i);
            if (section.isHeights() != heights) {
                throw new SectionException(i, "lines of a height field are mixed with other sections; give one kind");
            }
            outlines.add(new Outline(i, section, Vectors.norm(box(List.of(section))) <= NEGLIGIBLE * size));
        }
    }

    private static double[] box(List<Section> sections) {
        double[] box = new double[3];
        Arrays.setAll(box, axis -> {
            DoubleSummaryStatistics range = sections.stream()
                    .flatMapToDouble(section -> Arrays.stream(section.coordinates(axis)))
                    .summaryStatistics();
            return range.getMax() - range.getMin();
        });
        return box;
    }

    LoftFit fit() {
        Skin slack = heights ? heightField() : body();
        double tolerance = choices.tolerance.orElse(TOLERANCE * size);
        double[] tensions = slack.blend().scheme() == LoftMethod.TENSION
                ? new Bulges(slack, axes, tolerance).tensions()
                : Misses.tensions(slack, outlines, tolerance);
        Skin skin = new Skin(slack.blend().withTensions(tensions), curves, slack.ring(), slack.flipped());
        return new LoftFit(
                Surface.wrap(skin),
                tolerance,
                Arrays.copyOf(Misses.deviations(skin, outlines), sections.size()),
                outlines.stream().limit(sections.size()).map(o -> o.notes).toList());
    }

    private Skin heightField() {

        double[] w = sections.stream().mapToDouble(s -> s.at(0)[0]).toArray();
        for (Outline line : outlines) {
            int i = line.index;
            if (i > 0 && !(w[i] > w[i - 1] && Double.isFinite(w[i] - w[0]))) {
                throw new SectionException(
                        i, "its w = %s is out of order after %s; list the lines by rising w".formatted(w[i], w[i - 1]));
            }
            curves.add(line.curve(choices.family, false));
            Span own = curves.get(i).domain();
            Span all = curves.get(0).domain();
            if (!own.equals(all)) {
                throw new SectionException(
                        i,
                        "its u runs from %s to %s, and the first line's from %s to %s; give all the same range"
                                .formatted(own.from(), own.to(), all.from(), all.to()));
            }
        }
        int n = w.length - 1;
        if (periodic && !(n >= 2 && repeatsFirst(1))) {
            throw new SectionException(
                    n, "periodic ends need three lines or more, the last with the first's u and heights; repeat it");
        }
        return skin(w, false, false);
    }

    /** Tells whether the last section is the first again, in the coordinates from some axis on. */
    private boolean repeatsFirst(int fromAxis) {
        Section first = sections.get(0);
        Section last = sections.get(sections.size() - 1);
        return first.size() == last.size()
                && IntStream.range(0, first.size()).allMatch(j -> {
                    double[] gap = Vectors.minus(first.at(j), last.at(j));
                    return Arrays.stream(gap, fromAxis, 3).allMatch(v -> Math.abs(v) <= NEGLIGIBLE * size);
                });
    }

    private Skin body() {
        if (periodic && repeatsFirst(0)) {
            outlines.remove(outlines.size() - 1);
        }
        if (periodic && outlines.size() < 3) {
            throw new SectionException(sections.size() - 1, "a ring needs three different sections; add more");
        }
        List<Outline> shaped = outlines.stream().filter(o -> !o.isPoint()).toList();
        if (shaped.isEmpty()) {
            throw new SectionException(0, "it is a point, as all the others are; give at least one with more points");
        }
        boolean closed = shaped.get(0).isClosed();
        for (Outline outline : shaped) {
            if (outline.isClosed() != closed) {
                throw new SectionException(outline.index, "open and closed sections are mixed; give one kind");
            }
        }
        match(shaped, closed);

        outlines.forEach(outline -> curves.add(outline.curve(choices.family, closed)));
        if (periodic) {
            outlines.add(outlines.get(0));
            curves.add(curves.get(0));
        }
        Stations stations = new Stations(outlines, size);
        axes = stations.axes();
        double[] w = choices.w == Spacing.AVERAGED
                ? stations.averaged(rule(choices.w))
                : choices.w == Spacing.CHORD_LENGTH || periodic ? stations.byLength() : stations.automatic();
        return skin(w, periodic, stations.facesInward());
    }

    private static Parametrization rule(Spacing spacing) {
        return Parametrizations.installed().named(spacing == Spacing.AVERAGED ? "shape-preserving" : "chord");
    }

    /** Chooses the u of every point. */
    private void match(List<Outline> shaped, boolean closed) {
        shaped.forEach(o -> o.parametrize(rule(Spacing.CHORD_LENGTH), choices.u == Spacing.AUTOMATIC));
        boolean movable = choices.aligned && closed;
        if (choices.aligned) {
            Alignment.direct(shaped);
        }
        if (movable) {
            Alignment.start(shaped, periodic);
        }
        if (choices.u == Spacing.AVERAGED) {
            for (Outline outline : shaped) {
                if (movable) {
                    outline.rotate(nearestToStart(outline.knots()));
                }
                outline.parametrize(rule(choices.u), false);
            }
            average(shaped);
            if (movable) {
                Alignment.start(shaped, periodic);
            }
        }
        Creases.pin(shaped);
    }

    private static int nearestToStart(double[] knots) {
        return IntStream.range(0, knots.length - 1)
                .reduce((a, b) ->
                        Math.abs(Math.IEEEremainder(knots[b], 1)) < Math.abs(Math.IEEEremainder(knots[a], 1)) ? b : a)
                .orElseThrow();
    }

    /**
     * Gives each point the mean of all sections' knots at its share of the indices: Algorithm 1 of Kvasov,
     * "Shape-Preserving Parametrization for Spline Interpolation".
     */
    private static void average(List<Outline> shaped) {
        List<double[]> own = shaped.stream().map(Outline::knots).toList();
        for (Outline outline : shaped) {
            int steps = outline.knots().length - 1;
            double[] mean = new double[steps + 1];
            for (double[] knots : own) {
                for (int j = 1; j < steps; j++) {
                    double place = (double) j * (knots.length - 1) / steps;
                    int k = (int) place;
                    mean[j] += (knots[k] + (place - k) * (knots[k + 1] - knots[k])) / own.size();
                }
            }
            mean[steps] = 1;
            outline.setKnots(mean);
        }
    }

    /** Adds the ends, and assembles the surface without tension. */
    private Skin skin(double[] w, boolean ring, boolean flipped) {
        int n = w.length - 1;
        boolean closed = curves.get(0).isClosed();
        Span domain = closed ? new Span(0, 1) : curves.get(0).domain();
        if (Blend.hasTerm(choices.first.kind())) {
            curves.add(choices.first.term(0, domain, closed, heights));
        }
        if (Blend.hasTerm(choices.last.kind())) {
            curves.add(choices.last.term(n, domain, closed, heights));
        }
        // Every method reproduces the end sections, so between just two there is nothing to approximate.
        LoftMethod scheme = n == 1 ? LoftMethod.TENSION : choices.scheme;
        double[] tensions = new double[scheme == LoftMethod.TENSION ? n : n + 1];
        Blend blend = new Blend(scheme, choices.family, w, tensions, choices.first.kind(), choices.last.kind());
        return new Skin(blend, curves, ring, flipped);
    }
}
