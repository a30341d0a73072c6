package dev.batten.internal.text;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;

/**
 * A part of a {@link Message} that readers name in different ways. A Java programmer counts points from 0 and chooses a
 * strategy, where the command line has lines of a file and flags.
 */
public interface Term extends Serializable {
    /** Words the term. */
    String in(Vocabulary words);

    /** Lists the points that it names. */
    default List<Integer> indices() {
        return List.of();
    }

    /** Gives the same term with its points as plain text. */
    default Term spelled() {
        return this;
    }

    /** Gives the same term with its values and slopes in other units. */
    default Term restated(DoubleUnaryOperator values, ToDoubleFunction<Slope> slopes) {
        return this;
    }

    /** Gives the same term with other indices for its points, and other values for its places. */
    default Term mapped(IntUnaryOperator points, DoubleUnaryOperator places) {
        return this;
    }

    /** Tells whether it holds a number that is neither a count nor a place, and cannot be {@link #restated}. */
    default boolean hasNumerals() {
        return false;
    }

    /** Names points by their indices. */
    static Indices points(int... indices) {
        return new Indices(Arrays.stream(indices).boxed().toList());
    }

    /** Names a value of x. */
    static Term place(double x) {
        return new Place(x);
    }

    /** Names a number that was worked out from the user's, without the digits that only rounding gave it. */
    static Term derived(double value) {
        return new Numeral(rounded(value, 9));
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Names a strategy, which readers know as a method. */
    static Term strategy(String name) {
        return new Name(Vocabulary.Noun.METHOD, name);
    }

    /** Names a family. */
    static Term family(String name) {
        return new Name(Vocabulary.Noun.FAMILY, name);
    }

    /** Names an option. */
    static Term option(String name) {
        return new Name(Vocabulary.Noun.OPTION, name);
    }

    /** Names a kind of end condition. */
    static Term end(String name) {
        return new Name(Vocabulary.Noun.END, name);
    }

    /** Puts values into a format, one for each %s. */
    static Phrase phrase(String format, Object... values) {
        return new Phrase(format, Arrays.stream(values).map(Term::of).toList());
    }

    /** Lists values with commas between them. */
    static Term list(Collection<?> values) {
        return phrase(String.join(", ", Collections.nCopies(values.size(), "%s")), values.toArray());
    }

    /** Takes a term as it is, a double as a number and anything else as text. */
    static Term of(Object value) {
        if (value instanceof Term term) {
            return term;
        }
        return value instanceof Double number ? new Numeral(number) : new Text(value.toString());
    }

    /** Points. */
    record Indices(@Override List<Integer> indices) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.points(indices);
        }

        @Override
        public Term spelled() {
            return new Text(in(Vocabulary.JAVA));
        }

        @Override
        public Indices mapped(IntUnaryOperator points, DoubleUnaryOperator places) {
            return new Indices(indices.stream().map(points::applyAsInt).toList());
        }
    }

    /** A value of x. */
    record Place(double x) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.place(x);
        }

        @Override
        public Term mapped(IntUnaryOperator points, DoubleUnaryOperator places) {
            return new Place(places.applyAsDouble(x));
        }
    }

    /** A value of y. */
    record Ordinate(double y) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.number(y);
        }

        @Override
        public Term restated(DoubleUnaryOperator values, ToDoubleFunction<Slope> slopes) {
            return new Ordinate(values.applyAsDouble(y));
        }
    }

    /** A slope at one of the points. */
    record Slope(double value, int point) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.number(value);
        }

        /** Rounds it, so that one which a user gave reads as it did. */
        @Override
        public Term restated(DoubleUnaryOperator values, ToDoubleFunction<Slope> slopes) {
            double other = slopes.applyAsDouble(this);
            return other == value ? this : new Slope(rounded(other, 14), point);
        }
    }

    /** Any other number. */
    record Numeral(double value) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.number(value);
        }

        @Override
        public boolean hasNumerals() {
            return true;
        }
    }

    /** Something that is chosen by name. */
    record Name(Vocabulary.Noun noun, String name) implements Term {
        @Override
        public String in(Vocabulary words) {
            return words.name(noun, name);
        }
    }

    /** A format with its terms. */
    record Phrase(String format, List<Term> terms) implements Term {
        @Override
        public String in(Vocabulary words) {
            return format.formatted(terms.stream().map(term -> term.in(words)).toArray());
        }

        @Override
        public List<Integer> indices() {
            return terms.stream().flatMap(term -> term.indices().stream()).toList();
        }

        @Override
        public Phrase spelled() {
            return new Phrase(format, terms.stream().map(Term::spelled).toList());
        }

        @Override
        public Phrase mapped(IntUnaryOperator points, DoubleUnaryOperator places) {
            return new Phrase(
                    format,
                    terms.stream().map(term -> term.mapped(points, places)).toList());
        }

        @Override
        public Phrase restated(DoubleUnaryOperator values, ToDoubleFunction<Slope> slopes) {
            return new Phrase(
                    format,
                    terms.stream().map(term -> term.restated(values, slopes)).toList());
        }

        @Override
        public boolean hasNumerals() {
            return terms.stream().anyMatch(Term::hasNumerals);
        }
    }

    /** Text that every reader sees alike. */
    record Text(String text) implements Term {
        @Override
        public String in(Vocabulary words) {
            return text;
        }
    }
}
