package dev.batten.surface.internal;

import dev.batten.family.Family;
import dev.batten.internal.family.Traits;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.text.Words;
import dev.batten.shape.internal.Chords;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.internal.tension.MomentSystem;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * One fixed linear map from terms to a spline in w. The terms are a value for each station, then the derivative at
 * the first end if that has one, then the one at the last. Since the map does not depend on u, a surface is as smooth
 * in u as its sections. Immutable and thread-safe.
 */
public final class Blend {
    private final LoftMethod scheme;
    private final Family family;
    private final double[] stations;
    private final double[] tensions;
    private final End.Kind first;
    private final End.Kind last;

    /**
     * Copies and checks the parts.
     *
     * @param stations the w of each section
     * @param tensions one for each interval for {@link LoftMethod#TENSION}; otherwise one for each station, on its
     *     shorter side
     * @throws IllegalArgumentException if they do not fit together
     */
    public Blend(
            LoftMethod scheme, Family family, double[] stations, double[] tensions, End.Kind first, End.Kind last) {
        this.scheme = scheme;
        this.family = checked(family);
        this.stations = stations.clone();
        this.tensions = tensions.clone();
        this.first = first;
        this.last = last;
        int n = stations.length - 1;
        require(scheme.blends(), "%s is no blend", Words.of(scheme));
        require(n >= (scheme == LoftMethod.TENSION ? 1 : 2), "there are too few stations: %s", n + 1);
        for (int i = 1; i <= n; i++) {
            double w = this.stations[i];
            require(w > this.stations[i - 1] && Double.isFinite(w - this.stations[0]), "station %s does not rise", i);
        }
        int count = scheme == LoftMethod.TENSION ? n : n + 1;
        require(tensions.length == count, "there must be %s tensions", count);
        for (int i = 0; i < count; i++) {
            require(this.tensions[i] >= 0 && Double.isFinite(this.tensions[i]), "tension %s is out of range", i);
        }
        require(first != End.Kind.PINNED && last != End.Kind.PINNED, "an end is %s", "pinned");
        require(isPeriodic() == (last == End.Kind.PERIODIC), "only one end is %s", "periodic");
    }

    static void require(boolean holds, String fault, Object detail) {
        if (!holds) {
            throw new IllegalArgumentException("these are not the parts of a surface: " + fault.formatted(detail));
        }
    }

    /** Refuses a family that a loft cannot use. */
    public static Family checked(Family family) {
        Traits.require(family, Traits.SHAPING, "a loft cannot use", List.of());
        return family;
    }

    /** Tells whether an end of some kind takes a term. */
    public static boolean hasTerm(End.Kind kind) {
        return kind == End.Kind.SLOPE || kind == End.Kind.SECOND_DERIVATIVE;
    }

    /** Gives the same map with other tensions. */
    public Blend withTensions(double[] others) {
        return new Blend(scheme, family, stations, others, first, last);
    }

    /** Gives the scheme. */
    public LoftMethod scheme() {
        return scheme;
    }

    /** Gives the family of the pieces in w. */
    public Family family() {
        return family;
    }

    /** Gives a copy of the stations. */
    public double[] stations() {
        return stations.clone();
    }

    /** Gives a copy of the tensions. */
    public double[] tensions() {
        return tensions.clone();
    }

    /** Gives the kind of the end at the first station. */
    public End.Kind first() {
        return first;
    }

    /** Gives the kind of the end at the last station. */
    public End.Kind last() {
        return last;
    }

    /** Tells whether the derivatives agree at the two ends. */
    public boolean isPeriodic() {
        return first == End.Kind.PERIODIC;
    }

    /** Counts the intervals between stations. */
    public int intervals() {
        return stations.length - 1;
    }

    /** Counts the terms. */
    public int terms() {
        return stations.length + (hasTerm(first) ? 1 : 0) + (hasTerm(last) ? 1 : 0);
    }

    /** Gives the place among the terms of the derivative at the first or last station, or -1 if it has none. */
    public int endTerm(int station) {
        return !hasTerm(station == 0 ? first : last) ? -1 : station == 0 ? stations.length : terms() - 1;
    }

    /** Gives the width of every interval. */
    public double[] widths() {
        double[] widths = new double[intervals()];
        Arrays.setAll(widths, i -> stations[i + 1] - stations[i]);
        return widths;
    }

    /** Gives the differences of the terms that belong to stations. */
    public Chords chords(double[] terms) {
        return new Chords(Samples.of(stations, Arrays.copyOf(terms, stations.length)));
    }

    /** Picks the derivative at the first or last station out of the terms; 0 if it has none. */
    public double endValue(double[] terms, int station) {
        return endTerm(station) < 0 ? 0 : terms[endTerm(station)];
    }

    /** Factors the equations of {@link LoftMethod#TENSION}. */
    public MomentSystem system() {
        Bend[] bends = Arrays.stream(tensions).mapToObj(p -> Bend.of(p, p)).toArray(Bend[]::new);
        return new MomentSystem(widths(), family, bends, first, last);
    }

    /** Prepares the map in O(n), for use by one thread. Every spline that it makes has the same tensions. */
    public Function<double[], Spline> solver() {
        if (scheme != LoftMethod.TENSION) {
            return new LocalBlend(this)::spline;
        }
        MomentSystem system = system();
        return terms -> {
            Chords chords = chords(terms);
            return system.solve(chords, endValue(terms, 0), endValue(terms, intervals()))
                    .spline(chords);
        };
    }

    /** Gives L_k(w), the spline for terms that are 1 at k and 0 elsewhere. */
    public Spline weight(int k) {
        double[] terms = new double[terms()];
        terms[k] = 1;
        return solver().apply(terms);
    }
}
