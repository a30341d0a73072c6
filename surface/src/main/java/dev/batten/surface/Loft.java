package dev.batten.surface;

import dev.batten.Catalog;
import dev.batten.Splines;
import dev.batten.family.Family;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import dev.batten.param.internal.bspline.Require;
import dev.batten.surface.internal.Blend;
import dev.batten.surface.internal.LoftMethod;
import dev.batten.surface.internal.loft.LoftPlan;
import dev.batten.surface.internal.loft.Lofting;
import dev.batten.surface.internal.loft.SectionFault;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** A way of passing a surface through cross-sections. Immutable and thread-safe. */
public final class Loft {
    private final Choices choices;

    /** The settings. Only {@link #with} changes them, on a copy that nobody else has seen. */
    private static final class Choices {
        LoftMethod scheme = LoftMethod.TENSION;
        Family family = Catalog.installed().families().named(Splines.DEFAULT_FAMILY);
        OptionalDouble tolerance = OptionalDouble.empty();
        LoftEnd first = LoftEnd.AUTOMATIC;
        LoftEnd last = LoftEnd.AUTOMATIC;
        Spacing u = Spacing.AUTOMATIC;
        Spacing w = Spacing.AUTOMATIC;
        boolean aligned = true;
        int mirror = -1;
        boolean limited;
    }

    private Loft(Choices choices) {
        this.choices = choices;
    }

    private Loft with(Consumer<Choices> change) {
        Choices copy = new Choices();
        copy.scheme = choices.scheme;
        copy.family = choices.family;
        copy.tolerance = choices.tolerance;
        copy.first = choices.first;
        copy.last = choices.last;
        copy.u = choices.u;
        copy.w = choices.w;
        copy.aligned = choices.aligned;
        copy.mirror = choices.mirror;
        copy.limited = choices.limited;
        change.accept(copy);
        return new Loft(copy);
    }

    /**
     * Chooses the method {@code tension} and the default family, with everything else automatic.
     *
     * @return the loft
     */
    public static Loft defaults() {
        return new Loft(new Choices());
    }

    /**
     * Lists the methods.
     *
     * @return their names, the default first
     */
    public static List<String> methods() {
        return Arrays.stream(LoftMethod.values()).map(Words::of).toList();
    }

    /**
     * Chooses the method. {@code tension} passes through every point, and between two sections leaves their range
     * by no more than the tolerance. {@code one-point} and {@code three-point} pass within the tolerance of every
     * point, and each section acts only on its neighbourhood. {@code net} passes within 1e-4 of each section's size,
     * and between sections each of its control points moves only as they do, also round a bend. {@code auto} takes
     * {@code net} for offsets, for sections that are not parallel and where the result of {@code tension} has {@link
     * Flaws}, and else that result.
     *
     * @param name one of the {@link #methods}
     * @return the changed loft
     * @throws IllegalArgumentException if there is no such method
     */
    public Loft withMethod(String name) {
        if (name == null) {
            throw new IllegalArgumentException(Arguments.nullText("name"));
        }
        return with(c -> c.scheme = LoftMethod.named(name));
    }

    /**
     * Chooses the family of the pieces, in both directions.
     *
     * @param family a C2, shape-preserving, tensionable family
     * @return the changed loft
     * @throws IllegalArgumentException if the family lacks a trait
     */
    public Loft withFamily(Family family) {
        Arguments.nonNull(family, "family");
        return with(c -> c.family = Blend.checked(family));
    }

    /**
     * Sets the tolerance. The default is a thousandth of the diagonal of the box round all points; for a height
     * field, of the range of the heights.
     *
     * @param distance in the unit of the coordinates; finite, from 0 up
     * @return the changed loft
     * @throws IllegalArgumentException if it is not as described
     */
    public Loft withTolerance(double distance) {
        if (!(distance >= 0 && Double.isFinite(distance))) {
            throw Message.of("invalid-setting", "the tolerance is %s", distance)
                    .remedy("give a finite distance from 0 up")
                    .option("tolerance")
                    .refusal();
        }
        return with(c -> c.tolerance = OptionalDouble.of(distance));
    }

    /**
     * Sets the conditions at the two ends.
     *
     * @param first at the first section
     * @param last at the last
     * @return the changed loft
     * @throws IllegalArgumentException if only one is periodic
     */
    public Loft withEnds(LoftEnd first, LoftEnd last) {
        Arguments.nonNull(first, "first");
        Arguments.nonNull(last, "last");
        if (first.equals(LoftEnd.PERIODIC) != last.equals(LoftEnd.PERIODIC)) {
            throw Message.of("invalid-setting", "only one end is periodic")
                    .remedy("make both so, or neither")
                    .option("ends")
                    .refusal();
        }
        return with(c -> {
            c.first = first;
            c.last = last;
        });
    }

    /**
     * Chooses the parameters. A height field has its own, and ignores this.
     *
     * @param w from section to section
     * @param u along each section
     * @return the changed loft
     */
    public Loft withSpacing(Spacing w, Spacing u) {
        Arguments.nonNull(w, "w");
        Arguments.nonNull(u, "u");
        return with(c -> {
            c.w = w;
            c.u = u;
        });
    }

    /**
     * Chooses whether each section is turned round, and each loop given a new start, to match the one before. That
     * is the default. Without it first points are joined to first points, so that a twist can be meant.
     *
     * @param automatic whether to align the sections
     * @return the changed loft
     */
    public Loft withAlignment(boolean automatic) {
        return with(c -> c.aligned = automatic);
    }

    /**
     * Declares the sections to be half of a body. Then {@code net} stays on their side of the plane, and {@code auto}
     * takes it if {@code tension} does not. The image itself is added by {@link Mesher#withMirror}.
     *
     * @param axis the coordinate that is zero on the plane: 0 for x, 1 for y, 2 for z
     * @return the changed loft
     * @throws IllegalArgumentException if there is no such axis
     */
    public Loft withMirror(int axis) {
        return with(c -> c.mirror = Require.mirror(axis));
    }

    /**
     * Makes {@link #fit} refuse, before it joins the sections, if they alone show that {@link Surface#controlNet()}
     * would be too large. {@code net} has no such limit, so {@code auto}, which may take it, is not checked either.
     *
     * @return the changed loft
     */
    public Loft withControlNetLimit() {
        return with(c -> c.limited = true);
    }

    /**
     * Passes a surface through sections.
     *
     * @param sections two or more, in order along the body: all open, all closed or all lines of a height field, but
     *     for any that are points
     * @return the surface, with its deviation and any remarks
     * @throws SectionException if a section is alone, out of order or unlike the others, or its tolerance cannot be
     *     met
     * @throws IllegalArgumentException if there are no sections, or {@link #withControlNetLimit} refuses them
     */
    public LoftFit fit(List<Section> sections) {
        Arguments.noneNull(sections, "sections");
        LoftPlan plan = new LoftPlan(
                choices.scheme,
                choices.family,
                choices.tolerance,
                choices.first.term,
                choices.last.term,
                steps(choices.u),
                steps(choices.w),
                choices.aligned,
                choices.mirror,
                choices.limited);
        try {
            return new LoftFit(
                    new Lofting(plan, sections.stream().map(Section::data).toList()).fit());
        } catch (SectionFault fault) {
            throw new SectionException(fault);
        }
    }

    private static LoftPlan.Steps steps(Spacing spacing) {
        return switch (spacing) {
            case AUTOMATIC -> LoftPlan.Steps.AUTOMATIC;
            case CHORD_LENGTH -> LoftPlan.Steps.CHORD_LENGTH;
            case AVERAGED -> LoftPlan.Steps.AVERAGED;
        };
    }

    @Override
    public String toString() {
        return "%s loft with %s, ends %s and %s, spacing %s in w and %s in u"
                        .formatted(
                                Words.of(choices.scheme),
                                choices.family.name(),
                                choices.first,
                                choices.last,
                                Words.of(choices.w),
                                Words.of(choices.u))
                + (choices.tolerance.isPresent() ? ", tolerance " + choices.tolerance.getAsDouble() : "")
                + (choices.aligned ? "" : ", unaligned")
                + (choices.mirror < 0 ? "" : ", mirrored in axis " + choices.mirror)
                + (choices.limited ? ", limited to a control net" : "");
    }
}
