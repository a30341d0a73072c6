package dev.batten.surface;

import dev.batten.Splines;
import dev.batten.param.Curve;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The condition at the first or last section of a loft. The surface passes through that section under every one.
 * Derivatives are by w; for a height field only their z is used. Immutable.
 */
public final class LoftEnd {
    /** For {@code tension}, the bend of the next sections continued; for the other methods, {@link #NATURAL}. */
    public static final LoftEnd AUTOMATIC = new LoftEnd(End.Kind.AUTOMATIC, new double[3], null);

    /** The second derivative is zero. */
    public static final LoftEnd NATURAL = new LoftEnd(End.Kind.NATURAL, new double[3], null);

    /**
     * The last section is joined smoothly to the first, which may be repeated at the end or not. A height field must
     * repeat it, to give the period. Both ends must be periodic.
     */
    public static final LoftEnd PERIODIC = new LoftEnd(End.Kind.PERIODIC, new double[3], null);

    private final End.Kind kind;
    private final double[] vector;
    private final @Nullable Curve curve;

    private LoftEnd(End.Kind kind, double[] vector, @Nullable Curve curve) {
        if (!Arrays.stream(vector).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(
                    "the end's derivative is %s; give finite numbers".formatted(Arrays.toString(vector)));
        }
        if (curve != null && curve.dimension() != 3) {
            throw new IllegalArgumentException("the end's derivative is a curve in 2-D; give x, y and z");
        }
        this.kind = kind;
        this.vector = vector;
        this.curve = curve;
    }

    /**
     * Prescribes one dS/dw for the whole section.
     *
     * @param x its first coordinate
     * @param y the second
     * @param z the third
     * @return the condition
     */
    public static LoftEnd slope(double x, double y, double z) {
        return new LoftEnd(End.Kind.SLOPE, new double[] {x, y, z}, null);
    }

    /**
     * Prescribes dS/dw as a function of u. At a nose, a loop round the origin makes it round.
     *
     * @param derivative a curve in 3-D on the range of u, closed if the sections are
     * @return the condition
     */
    public static LoftEnd slope(Curve derivative) {
        return new LoftEnd(End.Kind.SLOPE, new double[derivative.dimension()], derivative);
    }

    /**
     * Prescribes one second derivative for the whole section.
     *
     * @param x its first coordinate
     * @param y the second
     * @param z the third
     * @return the condition
     */
    public static LoftEnd secondDerivative(double x, double y, double z) {
        return new LoftEnd(End.Kind.SECOND_DERIVATIVE, new double[] {x, y, z}, null);
    }

    /**
     * Prescribes the second derivative as a function of u.
     *
     * @param derivative a curve in 3-D on the range of u, closed if the sections are
     * @return the condition
     */
    public static LoftEnd secondDerivative(Curve derivative) {
        return new LoftEnd(End.Kind.SECOND_DERIVATIVE, new double[derivative.dimension()], derivative);
    }

    End.Kind kind() {
        return kind;
    }

    /** Gives the derivative as a term of the surface. */
    Curve term(int section, Span domain, boolean closed, boolean heights) {
        Curve term = curve != null ? curve : constant(vector, new double[] {domain.from(), domain.to()}, closed);
        if (term.isClosed() != closed || !term.domain().equals(domain)) {
            throw new SectionException(
                    section,
                    "its derivative is a %s; give one that is %s, on [%s, %s]"
                            .formatted(term, closed ? "closed" : "open", domain.from(), domain.to()));
        }
        if (!heights) {
            return term;
        }
        List<Spline> plane = constant(new double[] {kind == End.Kind.SLOPE ? 1 : 0, 0, 0}, term.knots(), false)
                .coordinates();
        return Curve.of(List.of(plane.get(0), plane.get(1), term.coordinates().get(2)), false, term.corners());
    }

    /** Makes the curve that stands still. */
    static Curve constant(double[] point, double[] knots, boolean closed) {
        return Curve.of(
                IntStream.range(0, 3)
                        .mapToObj(axis -> Splines.interpolate(
                                knots,
                                Arrays.stream(knots).map(t -> point[axis]).toArray()))
                        .toList(),
                closed);
    }
}
