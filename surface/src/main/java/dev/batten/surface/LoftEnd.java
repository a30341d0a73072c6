package dev.batten.surface;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.Curve;
import dev.batten.strategy.End;
import dev.batten.surface.internal.loft.EndTerm;
import java.util.Arrays;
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

    final EndTerm term;

    private LoftEnd(End.Kind kind, double[] vector, @Nullable Curve curve) {
        if (!Arrays.stream(vector).allMatch(Double::isFinite)) {
            throw Message.of("not-finite", "the end's derivative is %s", Arrays.toString(vector))
                    .remedy("give finite numbers")
                    .option("ends")
                    .refusal();
        }
        if (curve != null && curve.dimension() != 3) {
            throw Message.of("invalid-setting", "the end's derivative is a curve in 2-D")
                    .remedy("give x, y and z")
                    .option("ends")
                    .refusal();
        }
        term = new EndTerm(kind, Vec.of(vector), curve);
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
        Arguments.notNaN(x, "x");
        Arguments.notNaN(y, "y");
        Arguments.notNaN(z, "z");
        return new LoftEnd(End.Kind.SLOPE, new double[] {x, y, z}, null);
    }

    /**
     * Prescribes dS/dw as a function of u. At a nose, a loop round the origin makes it round.
     *
     * @param derivative a curve in 3-D on the range of u, closed if the sections are
     * @return the condition
     */
    public static LoftEnd slope(Curve derivative) {
        Arguments.nonNull(derivative, "derivative");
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
        Arguments.notNaN(x, "x");
        Arguments.notNaN(y, "y");
        Arguments.notNaN(z, "z");
        return new LoftEnd(End.Kind.SECOND_DERIVATIVE, new double[] {x, y, z}, null);
    }

    /**
     * Prescribes the second derivative as a function of u.
     *
     * @param derivative a curve in 3-D on the range of u, closed if the sections are
     * @return the condition
     */
    public static LoftEnd secondDerivative(Curve derivative) {
        Arguments.nonNull(derivative, "derivative");
        return new LoftEnd(End.Kind.SECOND_DERIVATIVE, new double[derivative.dimension()], derivative);
    }

    @Override
    public String toString() {
        return term.toString();
    }
}
