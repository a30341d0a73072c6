package dev.batten.param;

import dev.batten.Fitter;
import dev.batten.internal.piece.Bend;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.PieceWriter;
import dev.batten.param.internal.Section;
import dev.batten.spline.SampleException;
import dev.batten.spline.Samples;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** One fit of each coordinate by a one-dimensional strategy, a section at a time. */
final class PerCoordinate {
    /** How nearly a copied piece must agree with its original, for their bend. */
    private static final double AGREEMENT = 1e-6;

    private final Fitter fitter;
    private final Points points;
    private final double[] knots;
    private final List<String> notes;
    private final NavigableSet<Integer> corners = new TreeSet<>();

    PerCoordinate(Fitter fitter, Points points, double[] knots) {
        this.fitter = fitter;
        this.points = points;
        this.knots = knots;
        notes = new ArrayList<>(points.notes());
        Arrays.stream(points.corners()).forEach(corners::add);
    }

    CurveFit fit() {
        List<Section> sections = Section.split(points.polygon(), points.corners());
        List<Spline> coordinates = new ArrayList<>();
        for (int axis = 0; axis < points.dimension(); axis++) {
            double[] values = points.polygon().knotValues(axis);
            List<Spline> parts = new ArrayList<>();
            for (Section section : sections) {
                parts.add(fit("xyz".charAt(axis), values, section));
            }
            coordinates.add(points.corners().length == 0 ? parts.get(0) : join(sections, parts, values));
        }
        int[] all = corners.stream().mapToInt(i -> i).toArray();
        return new CurveFit(Curve.of(coordinates, points.isClosed(), all), List.of(), notes);
    }

    private Spline fit(char axis, double[] values, Section section) {
        int n = points.intervals();
        double[] t = new double[section.count() + 1];
        double[] y = new double[t.length];
        for (int k = 0; k < t.length; k++) {
            int i = section.first() + k;
            t[k] = i <= n ? knots[i] : knots[n] + (knots[i - n] - knots[0]);
            y[k] = values[i <= n ? i : i - n];
        }
        FitOptions options = options(section);
        String place = section.first() == 0 && points.notes().isEmpty()
                ? "%s against the parameter".formatted(axis)
                : "%s against the parameter, counting different points from point %s"
                        .formatted(axis, source(section, 0));
        try {
            Fit fit = fitter.strategy().fit(Samples.of(t, y), fitter.family(), options);
            fit.notes().forEach(note -> notes.add(place + ": " + note));
            if (options.has(Option.CORNERS)) {
                fit.clashes().stream()
                        .map(section::interval)
                        .filter(i -> i > 0 || points.isClosed())
                        .forEach(corners::add);
            }
            return fit.spline();
        } catch (SampleException e) {
            int[] sources =
                    e.indices().stream().mapToInt(k -> source(section, k)).toArray();
            SampleException renamed = new SampleException(
                    "at points %s, in %s: %s".formatted(Arrays.toString(sources), place, e.getMessage()), sources);
            renamed.initCause(e);
            throw renamed;
        }
    }

    private int source(Section section, int local) {
        return points.sourceIndex((section.first() + local) % points.size());
    }

    private FitOptions options(Section section) {
        FitOptions options = fitter.options();
        if (section.periodic()) {
            if (!fitter.strategy().ends().contains(End.Kind.PERIODIC)) {
                throw new IllegalArgumentException(
                        "strategy '%s' has no periodic ends, which a smooth loop needs; mark a corner or choose another"
                                .formatted(fitter.strategy().name()));
            }
            return options.withEnds(End.PERIODIC);
        }
        if (!options.leftEnd().equals(End.PERIODIC)) {
            return options;
        }
        if (!points.isClosed()) {
            throw new IllegalArgumentException(
                    "the ends are periodic but the points are open; close them or choose other ends");
        }
        return options.withEnds(End.AUTOMATIC);
    }

    /** Copies the sections' pieces into one spline. */
    private Spline join(List<Section> sections, List<Spline> parts, double[] data) {
        int n = points.intervals();
        PieceTable[] tables = new PieceTable[n];
        int[] locals = new int[n];
        double[] values = data.clone();
        for (int s = 0; s < sections.size(); s++) {
            Section section = sections.get(s);
            PieceTable table = parts.get(s).table();
            for (int k = 0; k <= section.count(); k += section.count()) {
                double wanted = data[(section.first() + k) % points.size()];
                if (table.knotValue(k) != wanted) {
                    throw new SampleException(
                            "strategy '%s' misses point %s, leaving a gap; use natural ends or no corners"
                                    .formatted(fitter.strategy().name(), source(section, k)),
                            source(section, k));
                }
            }
            for (int k = 0; k < section.count(); k++) {
                int i = section.interval(k);
                tables[i] = table;
                locals[i] = k;
                values[i] = table.knotValue(k);
            }
        }
        values[n] = points.isClosed() ? values[0] : values[n];
        PieceWriter out = new PieceWriter(fitter.family(), knots, values, Limits.NONE);
        for (int i = 0; i < n; i++) {
            copy(tables[i], locals[i], i, out);
        }
        PieceTable joined = out.finish();
        for (int i = 0; i < n; i++) {
            if (!tables[i].isPolynomial() && !agree(Piece.allIn(tables[i], locals[i]), Piece.allIn(joined, i))) {
                throw cannotJoin(i);
            }
        }
        return Spline.wrap(joined);
    }

    /** A table tells the tensions of whole intervals only, so a piece that is not a cubic must fill its interval. */
    private void copy(PieceTable table, int local, int interval, PieceWriter out) {
        double h = table.knot(local + 1) - table.knot(local);
        // Past the seam of a loop, a section's knots were shifted and so rounded.
        double stretch = h / (knots[interval + 1] - knots[interval]);
        for (Piece piece : Piece.allIn(table, local)) {
            double width = piece.width();
            double d0 = piece.derivative(1, 0) * stretch;
            double m0 = piece.derivative(2, 0) * h * stretch;
            double m1 = piece.derivative(2, width) * h * stretch;
            if (piece.isCubic()) {
                out.cubic(width, d0, m0, m1);
            } else if (width == 1) {
                double chord = (table.knotValue(local + 1) - table.knotValue(local)) / h * stretch;
                Bend bend = Bend.of(table.tension(local, 0), table.tension(local, 1));
                out.tensioned(1, d0, chord, piece.derivative(1, 1) * stretch, m0, m1, bend);
            } else {
                throw cannotJoin(interval);
            }
        }
        out.closeInterval(0);
    }

    private static boolean agree(List<Piece> originals, List<Piece> copies) {
        Piece original = originals.get(0);
        if (original.isCubic()) {
            return true;
        }
        double size = Math.abs(original.derivative(2, 0)) + Math.abs(original.derivative(2, 1));
        return Math.abs(original.derivative(2, 1.0 / 3) - copies.get(0).derivative(2, 1.0 / 3)) <= AGREEMENT * size;
    }

    private SampleException cannotJoin(int interval) {
        return Knots.at(
                points,
                interval,
                "corners cannot be combined with the pieces that strategy '%s' makes of family '%s'"
                        .formatted(fitter.strategy().name(), fitter.family().name()),
                "use a polynomial family, such as extra-knots");
    }
}
