package dev.batten.strategy.internal.slopes;

import static dev.batten.spline.internal.SplineAccess.splineOf;
import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.family.Family;
import dev.batten.internal.numeric.Scale;
import dev.batten.internal.piece.Limits;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import dev.batten.internal.writer.PieceWriter;
import dev.batten.shape.internal.Chords;
import dev.batten.shape.internal.DataShape;
import dev.batten.strategy.End;
import dev.batten.strategy.Fit;
import dev.batten.strategy.FitOptions;
import dev.batten.strategy.Option;
import dev.batten.strategy.Promise;
import dev.batten.strategy.internal.hermite.CubicHermite;
import dev.batten.strategy.internal.hermite.IntervalSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Puts known slopes into a method's usual curve. Each interval beside one is solved afresh, as the Hermite problem of
 * Kvasov, "Shape Preserving Spline Approximation via Local Algorithms"; the others keep their pieces. A blank point
 * keeps its usual S' and S'', unless a known neighbour would then force a needless inflection or corner.
 *
 * <p>Slopes are in the unit of the chords, and a curvature is h S''.
 */
public final class SlopeRepair {
    private static final int MOST_NAMED = 6;

    /** The ratio of an interval's two gaps from which its bend crowds into a visible corner. */
    private static final double LOPSIDED = 8;

    private final KnownSlopes known;
    private final DataShape shape;
    private final Chords chords;
    private final int n;
    private final PieceTable usual;
    private final TableImage image;
    private final double[] slopes;

    /** The knots whose slope and curvature are not the usual ones. */
    private final BitSet changed = new BitSet();

    private SlopeRepair(KnownSlopes known, PieceTable usual) {
        this.known = known;
        this.usual = usual;
        image = TableImage.of(usual);
        shape = known.shape();
        chords = shape.chords();
        n = chords.count();
        slopes = IntStream.rangeClosed(0, n).mapToDouble(this::usualSlope).toArray();
    }

    /** Refuses a request whose curve cannot be repaired, whatever the data. */
    public static void require(String strategy, Set<Promise> promises, FitOptions options) {
        for (Option option : List.of(Option.CORNERS, Option.SENSITIVITIES)) {
            if (options.has(option)) {
                throw Message.of("slopes-unsupported", "known slopes do not go with %s", Term.option(Words.of(option)))
                        .remedy("leave it out")
                        .option(Words.of(option))
                        .refusal();
            }
        }
        if (!promises.containsAll(Set.of(Promise.INTERPOLATES, Promise.C2, Promise.MONOTONE))) {
            throw Message.of(
                            "slopes-unsupported",
                            "%s takes no known slopes, since its curve %s",
                            Term.strategy(strategy),
                            promises.contains(Promise.INTERPOLATES)
                                    ? "need not be monotone and C2 between the points"
                                    : "passes beside the points")
                    .remedy("use %s or %s", Term.strategy("hermite"), Term.strategy("monotone"))
                    .refusal();
        }
    }

    /** Repairs a C2 curve that is monotone between its knots, the samples, with pieces of a shaping family. */
    public static Fit apply(KnownSlopes known, Fit usual, Family family) {
        SlopeRepair repair = new SlopeRepair(known, tableOf(usual.spline()));
        int[] knots = IntStream.rangeClosed(0, repair.n).filter(known::isKnown).toArray();
        Arrays.stream(knots).forEach(knot -> repair.set(knot, known.get(knot)));
        for (int i = 0; i < repair.n; i++) {
            if (known.isKnown(i) != known.isKnown(i + 1)) {
                repair.adapt(i, known.isKnown(i) ? i + 1 : i);
            }
        }
        int[] turning = Arrays.stream(knots).filter(repair::turnsBeside).toArray();
        int[] bending = Arrays.stream(knots).filter(repair::bendsAgainst).toArray();
        List<Message> notes =
                new ArrayList<>(usual.diagnostics().stream().map(Message::from).toList());
        if (turning.length > 0) {
            notes.add(Message.of(
                            "turn-beside-point",
                            "the slope at %s puts a peak or dip between the points",
                            named(turning))
                    .about(turning));
        }
        if (bending.length > 0) {
            notes.add(Message.of(
                            "slope-adds-inflection",
                            "the slope at %s is not between those of its two chords, so the curve inflects beside it",
                            named(bending))
                    .about(bending));
        }
        return Fit.of(splineOf(repair.write(family, turning.length == 0 ? Limits.MONOTONE : Limits.NONE)))
                .withClashes(usual.clashes())
                .withDiagnostics(notes);
    }

    private static Term named(int[] knots) {
        Term first = Term.points(Arrays.copyOf(knots, Math.min(knots.length, MOST_NAMED)));
        return knots.length > MOST_NAMED ? Term.phrase("%s and %s more", first, knots.length - MOST_NAMED) : first;
    }

    private boolean turnsBeside(int knot) {
        return shape.isInner(knot) && shape.isTurn(knot) && slopes[knot] != 0;
    }

    private boolean bendsAgainst(int knot) {
        if (!shape.isInner(knot)) {
            return false;
        }
        int left = Scale.sign(gap(shape.before(knot), knot));
        int right = Scale.sign(gap(shape.after(knot), knot));
        // Where the data inflect anyway, on the side whose chord the slope has passed, nothing is added.
        int bend = shape.bend(knot);
        int neighbour = left == bend ? shape.after(knot) + 1 : shape.before(knot);
        return left * right > 0 && (bend == 0 ? shape.isStraight(shape.after(knot)) : shape.bend(neighbour) != -bend);
    }

    /** Reads h^(order - 1) times a derivative of the usual curve, at one end of an interval. */
    private double usual(int order, int interval, boolean atEnd) {
        Piece piece =
                new Piece(usual, interval, atEnd ? usual.firstPiece(interval + 1) - 1 : usual.firstPiece(interval));
        double local = piece.local(order, atEnd ? piece.width() : 0);
        return chords.slopeOf(
                interval, Math.scalb(local, image.exponents().length == 0 ? 0 : image.exponents()[interval]));
    }

    private double usualSlope(int knot) {
        if (knot < n || shape.isPeriodic()) {
            return usual(1, shape.after(knot), false);
        }
        double slope = usual(1, n - 1, true);
        return Scale.sign(slope) == Scale.sign(chords.slope(n - 1)) ? slope : 0;
    }

    private void set(int knot, double slope) {
        int twin = shape.isPeriodic() && knot % n == 0 ? n - knot : knot;
        slopes[knot] = slope;
        slopes[twin] = slope;
        changed.set(knot);
        changed.set(twin);
    }

    /** Gives a knot's slope less an interval's chord, or 0 if the rounding of the data accounts for it. */
    private double gap(int interval, int knot) {
        return chords.matches(interval, slopes[knot]) ? 0 : slopes[knot] - chords.slope(interval);
    }

    /** Moves the blank end of an interval whose other end is known, where the usual slope would spoil it. */
    private void adapt(int interval, int blank) {
        int other = 2 * interval + 1 - blank;
        double chord = chords.slope(interval);
        double gap = gap(interval, other);
        if (!shape.isInner(blank)) {
            if (known.end(blank).kind() != End.Kind.SLOPE) {
                // A cubic bends one way while its two gaps are within a factor of 2; at 1/2 its end is straight.
                double ratio = known.end(blank).equals(End.NATURAL)
                        ? 0.5
                        : n == 1 || gap == 0 ? 1 : -gap(interval, blank) / gap;
                double slope = chord - Scale.clamp(ratio, 0.5, 2) * gap;
                boolean needsRise = known.end(blank).kind() == End.Kind.SECOND_DERIVATIVE;
                set(blank, Scale.sign(slope) == Scale.sign(chord) ? slope : needsRise ? chord / 4 : 0);
            }
            return;
        }
        int beyond = blank == interval ? shape.before(blank) : shape.after(blank);
        int far = blank == interval ? beyond : beyond + 1;
        double next = chords.slope(beyond);
        if (gap == 0) {
            // A curve that leaves along its chord and bends one way is that chord.

            if (!shape.isTurn(blank) && !shape.isStraight(beyond) && gap(beyond, far) != 0 && !changed.get(blank)) {
                set(blank, chord);
            }
        } else if (slopes[other] != 0 && Scale.sign(slopes[other]) != Scale.sign(chord)) {
            // The turn needs room: head for the parabola's slope, but stay short of the next chord.
            double wanted = Scale.median(chord, chord + 0.75 * (next - chord), chord - gap);
            boolean steeper =
                    Scale.sign(next - chord) == -Scale.sign(gap) && Math.abs(wanted) > Math.abs(slopes[blank]);
            if (steeper && (chord == 0 || !shape.isStraight(beyond))) {
                set(blank, wanted);
            }
        } else if (!shape.isTurn(blank) && !shape.isStraight(beyond) && !changed.get(blank)) {
            // A gap g against a much smaller gap s makes S'' peak at about g^2 / (s h). Even out the two sides' peaks.
            double odds = Math.abs(gap(beyond, far) / gap) * (chords.width(beyond) / chords.width(interval));
            double kept = Math.max(LOPSIDED * Math.abs(gap), Math.abs(next - chord) / (1 + Math.sqrt(odds)));
            int side = -Scale.sign(gap);
            if (Scale.sign(next - chord) == side && side * gap(interval, blank) > kept) {
                set(blank, chord + side * kept);
            }
        }
    }

    private PieceTable write(Family family, Limits limits) {
        PieceWriter out = new PieceWriter(family, chords.x(), chords.y(), limits);
        IntervalSolver solver = new IntervalSolver(out, family);
        for (int i = 0; i < n; i++) {
            double chord = chords.slope(i);
            if (isChanged(i)) {
                solver.write(
                        gap(i, i) == 0 ? chord : slopes[i],
                        chord,
                        gap(i, i + 1) == 0 ? chord : slopes[i + 1],
                        curvature(i, false),
                        curvature(i, true),
                        chords.exponent());
            } else {
                // This only holds the place of the usual pieces.
                solver.writeCubic(chord, chord, chord, chords.exponent());
            }
        }
        return Splice.of(image, TableImage.of(out.finish()), this::isChanged).restore(family);
    }

    private boolean isChanged(int interval) {
        return changed.get(interval) || changed.get(interval + 1);
    }

    /** Gives the curvature at one end of an interval. Where the slope has changed, its two sides agree on it afresh. */
    private double curvature(int interval, boolean atEnd) {
        int knot = atEnd ? interval + 1 : interval;
        if (!shape.isInner(knot)) {
            End end = known.end(knot);
            return switch (end.kind()) {
                case NATURAL, SECOND_DERIVATIVE -> chords.scaledCurvature(interval, end.value());
                default -> wish(interval, atEnd);
            };
        }
        int neighbour = atEnd ? shape.after(knot) : shape.before(knot);
        if (!changed.get(knot)) {
            // The start of a piece is stored, whereas its end is a sum, whose rounding may hide a zero.
            double own = usual(2, interval, atEnd);
            return !atEnd || Scale.sign(own) == Scale.sign(usual(2, neighbour, false)) ? own : 0;
        }
        double own = wish(interval, atEnd);
        double other = wish(neighbour, !atEnd);
        if (Scale.sign(own) * Scale.sign(other) <= 0) {
            return 0;
        }
        double harmonic = 2 * own / (1 + own / other * (chords.width(neighbour) / chords.width(interval)));
        return Double.isFinite(harmonic) ? harmonic : 0;
    }

    /** Gives the cubic's curvature at one end, raised to a quarter of a parabola's in the way that it should bend. */
    private double wish(int interval, boolean atEnd) {
        double u = gap(interval, interval);
        double v = gap(interval, interval + 1);
        int bend = atEnd ? CubicHermite.lastBend(u, v) : CubicHermite.firstBend(u, v);
        double cubic = atEnd ? CubicHermite.rightCurvature(u, v) : CubicHermite.leftCurvature(u, v);
        return bend * Math.max(bend * cubic, Math.abs(atEnd ? v : u) / 2);
    }
}
