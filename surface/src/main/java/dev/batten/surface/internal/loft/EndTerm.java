package dev.batten.surface.internal.loft;

import dev.batten.Splines;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.param.Curve;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import dev.batten.strategy.End;
import dev.batten.surface.internal.Blend;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The condition at one end of a loft, with its derivative as a vector or, if there is one, as a curve. Immutable. */
public final class EndTerm {
    private final End.Kind kind;
    private final Vec vector;
    private final @Nullable Curve curve;

    public EndTerm(End.Kind kind, Vec vector, @Nullable Curve curve) {
        this.kind = kind;
        this.vector = vector;
        this.curve = curve;
    }

    End.Kind kind() {
        return kind;
    }

    /** Gives the derivative as a term of the surface. */
    Curve term(int section, Span domain, boolean closed, boolean heights) {
        Curve term = curve != null ? curve : constant(vector, new double[] {domain.from(), domain.to()}, closed);
        if (term.isClosed() != closed || !term.domain().equals(domain)) {
            throw new SectionFault(
                    section,
                    Message.of("invalid-setting", "its derivative is a %s", term)
                            .remedy(
                                    "give one that is %s, on [%s, %s]",
                                    closed ? "closed" : "open", domain.from(), domain.to())
                            .option("ends"));
        }
        if (!heights) {
            return term;
        }
        List<Spline> plane = constant(new Vec(kind == End.Kind.SLOPE ? 1 : 0, 0, 0), term.knots(), false)
                .coordinates();
        return Curve.of(List.of(plane.get(0), plane.get(1), term.coordinates().get(2)), false, term.corners());
    }

    /** Makes the curve that stands still. */
    static Curve constant(Vec point, double[] knots, boolean closed) {
        return Curve.of(
                IntStream.range(0, 3)
                        .mapToObj(axis -> Splines.interpolate(
                                knots,
                                Arrays.stream(knots).map(t -> point.get(axis)).toArray()))
                        .toList(),
                closed);
    }

    @Override
    public String toString() {
        return Words.of(kind)
                + (Blend.hasTerm(kind) ? " " + (curve == null ? Arrays.toString(vector.toArray(3)) : curve) : "");
    }
}
