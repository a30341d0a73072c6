package dev.batten.nurbs.cad;

import com.google.common.collect.ImmutableList;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a CAD file holds: named curves, surfaces and solids, a title and perhaps a unit. Immutable. */
public final class Drawing {
    /**
     * A shape with its name.
     *
     * @param <T> the kind of shape
     * @param name any text, or none
     * @param shape the curve or surface
     */
    public record Named<T>(String name, T shape) {
        /**
         * Names a shape.
         *
         * @param name any text, or none
         * @param shape the curve or surface
         */
        public Named {
            Arguments.nonNull(name, "name");
            Arguments.nonNull(shape, "shape");
        }
    }

    private final String title;
    private final @Nullable LengthUnit unit;
    private final List<Named<NurbsCurve>> curves;
    private final List<Named<NurbsSurface>> surfaces;
    private final List<Named<Solid>> solids;

    Drawing(String title, @Nullable LengthUnit unit, List<Named<NurbsCurve>> curves, List<Named<NurbsSurface>> faces) {
        this(title, unit, curves, faces, List.of());
    }

    private Drawing(
            String title,
            @Nullable LengthUnit unit,
            List<Named<NurbsCurve>> curves,
            List<Named<NurbsSurface>> faces,
            List<Named<Solid>> solids) {
        this.solids = solids;
        this.title = Objects.requireNonNull(title);
        this.unit = unit;
        this.curves = List.copyOf(curves);
        this.surfaces = List.copyOf(faces);
    }

    /**
     * Starts an empty drawing with no unit.
     *
     * @param title any text
     * @return the drawing
     */
    public static Drawing titled(String title) {
        Arguments.nonNull(title, "title");
        return new Drawing(title, null, List.of(), List.of());
    }

    /**
     * Declares the unit of the coordinates.
     *
     * @param declared the unit
     * @return the drawing with that unit
     */
    public Drawing withUnit(LengthUnit declared) {
        Arguments.nonNull(declared, "declared");
        return new Drawing(title, declared, curves, surfaces, solids);
    }

    /**
     * Adds a curve.
     *
     * @param name any text
     * @param curve the curve
     * @return the drawing with that curve last
     */
    public Drawing with(String name, NurbsCurve curve) {
        Arguments.nonNull(name, "name");
        Arguments.nonNull(curve, "curve");
        return new Drawing(title, unit, append(curves, new Named<>(name, curve)), surfaces, solids);
    }

    /**
     * Adds a surface.
     *
     * @param name any text
     * @param surface the surface
     * @return the drawing with that surface last
     */
    public Drawing with(String name, NurbsSurface surface) {
        Arguments.nonNull(name, "name");
        Arguments.nonNull(surface, "surface");
        return new Drawing(title, unit, curves, append(surfaces, new Named<>(name, surface)), solids);
    }

    /**
     * Adds a solid.
     *
     * @param name any text
     * @param solid the solid
     * @return the drawing with that solid last
     */
    public Drawing withSolid(String name, Solid solid) {
        Arguments.nonNull(name, "name");
        Arguments.nonNull(solid, "solid");
        return new Drawing(title, unit, curves, surfaces, append(solids, new Named<>(name, solid)));
    }

    private static <T> List<T> append(List<T> list, T last) {
        return ImmutableList.<T>builder().addAll(list).add(last).build();
    }

    /** {@return the title} */
    public String title() {
        return title;
    }

    /** {@return the unit, if one is declared} */
    public Optional<LengthUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** {@return the curves, in order} */
    public List<Named<NurbsCurve>> curves() {
        return curves;
    }

    /** {@return the surfaces, in order} */
    public List<Named<NurbsSurface>> surfaces() {
        return surfaces;
    }

    /** {@return the solids, in order} */
    public List<Named<Solid>> solids() {
        return solids;
    }

    /** Gives the curves as CAD systems take them: clamped, and with positive weights. */
    List<Named<NurbsCurve>> curvesForExport() {
        ImmutableList.Builder<Named<NurbsCurve>> ready = ImmutableList.builder();
        for (int i = 0; i < curves.size(); i++) {
            NurbsCurve curve = curves.get(i).shape().clamped();
            if (!curve.hasPositiveWeights()) {
                throw Message.of(
                                "weights-not-positive",
                                "curve %s has a weight that is not positive, which CAD systems refuse",
                                i + 1)
                        .remedy("repair its weights or reduce it first")
                        .refusal();
            }
            ready.add(new Named<>(curves.get(i).name(), curve));
        }
        return ready.build();
    }

    @Override
    public String toString() {
        return "drawing '%s' of %s curves, %s surfaces and %s solids"
                        .formatted(title, curves.size(), surfaces.size(), solids.size())
                + (unit == null ? "" : ", unit " + Words.of(unit));
    }
}
