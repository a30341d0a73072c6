package dev.batten.app.fault;

import static java.util.Map.entry;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Vocabulary;
import dev.batten.internal.text.Words;
import dev.batten.strategy.End;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Words the library's refusals and notes for the command line, from their codes and terms: flags for options, lines of
 * a file for points, and dates for places. Immutable.
 */
public final class Wording implements Vocabulary {
    /** Names flags, and leaves points and numbers as the library has them. */
    public static final Wording FLAGS = new Wording(point -> "point " + point, Double::toString, Double::toString);

    private static final Map<String, String> OPTIONS =
            Map.of("local-slopes", "--local", "automatic-tension", "--tension", "bounds", "--lower or --upper");

    /** By code. Each format takes the terms of the library's own, in their order. */
    static final Map<String, String> STATEMENTS = Map.of(
            "unsupported-option", "%s takes no %s",
            "unsupported-end", "%s takes no --ends %s",
            "one-periodic-end", "--ends are %s and %s",
            "unguarded-bounds", "--unguarded cannot keep --lower or --upper");

    static final Map<String, String> REMEDIES = Map.ofEntries(
            entry("unsupported-option", "leave it out or set --method to one of: %s"),
            entry("not-positive", "correct it, remove it, or leave that axis out of --log"),
            entry("tolerance-needed", "give --tolerance"),
            entry("tension-and-tolerance", "give --tension P or --tolerance, not both"),
            entry("tension-needed", "give --tension P, or use %s"),
            entry("unguarded-pin", "give more, or leave out --unguarded"),
            entry("unguarded-too-short", "leave out --unguarded"),
            entry("cannot-pin-end", "use --ends natural"),
            entry("gap-at-corner", "use --ends natural or no corners"),
            entry("not-periodic", "repeat the first value one period later, or choose other --ends"),
            entry("end-against-data", "give %s, or leave the end auto in --ends"),
            entry("beyond-bound", "widen the tolerance, or --lower or --upper"),
            entry("not-monotone", "leave out --monotone, or give them a tolerance above %s each"),
            entry("wrong-direction", "change --shape, leave out the tolerance, or give them one above %s each"),
            entry("wrong-bend", "change --shape, leave out the tolerance, or give them one above %s each"),
            entry(
                    "sections-out-of-order",
                    "list the sections in order along the body, or give --w-spacing chord-length if it is meant"),
            entry("bend-beyond-tolerance", "give more, or use --method tension"),
            entry("bulge-beyond-tolerance", "give a larger --tolerance"),
            entry("not-half-a-body", "give --mirror another axis, or leave it out"),
            entry("grid-too-coarse", "check the sections, or give a finer --grid"),
            entry("wide-swing", "give --lower or --upper, or fit each side of a gap by itself"),
            entry("rounded-runs", "give --method fair --tolerance %s"),
            entry("net-too-large", "give --method net or a larger --cad-tolerance, or write .obj or .stl"),
            entry("not-a-model", "give a file written by --save, as in batten fit"),
            entry("model-past-limit", "give a file written by --save"),
            entry("missing-family", "put its plugin in the plugins folder, and see 'batten plugins'"),
            entry("not-bezier", "give --method wu-2"),
            entry("needs-adaptive", "give --method adaptive"));

    private final IntFunction<String> point;
    private final DoubleFunction<String> place;
    private final DoubleFunction<String> number;

    private Wording(IntFunction<String> point, DoubleFunction<String> place, DoubleFunction<String> number) {
        this.point = point;
        this.place = place;
        this.number = number;
    }

    /** Names each point in the given way, such as by its line. */
    public Wording withPoints(IntFunction<String> name) {
        return new Wording(name, place, number);
    }

    /** Writes x in the given way, such as a date. */
    public Wording withPlaces(DoubleFunction<String> format) {
        return new Wording(point, format, number);
    }

    /** Writes other numbers in the given way. */
    public Wording withNumbers(DoubleFunction<String> format) {
        return new Wording(point, place, format);
    }

    /** Words a note, or the reason for a refusal. */
    public String of(Diagnostic diagnostic) {
        return Message.from(diagnostic).in(this);
    }

    /** Words a refusal. */
    public String of(IllegalArgumentException refusal) {
        return of(Message.from(refusal));
    }

    @Override
    public String points(List<Integer> indices) {
        return indices.stream().map(point::apply).collect(Collectors.joining(", "));
    }

    @Override
    public String place(double x) {
        return "x = " + place.apply(x);
    }

    @Override
    public String number(double value) {
        return number.apply(value);
    }

    @Override
    public String name(Noun noun, String name) {
        return switch (noun) {
            case METHOD -> "--method " + name;
            case FAMILY -> "--family " + name;
            case OPTION -> OPTIONS.getOrDefault(name, "--" + name);
            case END -> name.equals(Words.of(End.Kind.SECOND_DERIVATIVE)) ? "second" : name;
        };
    }

    @Override
    public String statement(String code, String format) {
        return STATEMENTS.getOrDefault(code, format);
    }

    @Override
    public String remedy(String code, String format) {
        return REMEDIES.getOrDefault(code, format);
    }
}
