package dev.batten.internal.family;

import dev.batten.family.Family;
import dev.batten.family.Trait;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.internal.text.Words;
import java.util.List;
import java.util.Set;

/** The one check that a family has the traits that a method needs. */
public final class Traits {
    /** What a family must be for tension to put any fault of shape right. */
    public static final Set<Trait> SHAPING = Set.of(Trait.C2, Trait.SHAPE_PRESERVING, Trait.TENSIONABLE);

    /** What a family must be for a strategy whose pieces are plain cubics. */
    public static final Set<Trait> CUBICS = Set.of(Trait.C2, Trait.POLYNOMIAL);

    private Traits() {}

    /**
     * Refuses a family that lacks a trait.
     *
     * @param cannot the words that lead up to the family, such as "a loft cannot use"
     * @param known the families from which to advise those that would do; with none, it advises the default one
     */
    public static void require(Family family, Set<Trait> required, Object cannot, List<Family> known) {
        List<Trait> missing = required.stream()
                .filter(trait -> !family.traits().contains(trait))
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        Term name = Term.family(family.name());
        Message fault = missing.contains(Trait.USES_ALPHA)
                ? Message.of("no-inner-knot", "%s has no inner knot for %s", name, Term.option("alpha"))
                        .option("alpha")
                : Message.of("missing-trait", "%s %s, which is not %s", cannot, name, Words.of(missing))
                        .option("family");
        List<String> suitable = known.stream()
                .filter(other -> other.traits().containsAll(required))
                .map(Family::name)
                .toList();
        throw (suitable.isEmpty()
                        ? fault.remedy("use one such as extra-knots")
                        : fault.remedy("use one of: %s", Term.list(suitable)))
                .refusal();
    }
}
