package dev.batten.internal.text;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.text.Term.Indices;
import dev.batten.internal.text.Term.Phrase;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Batten's own diagnostics: a code, a statement and perhaps a remedy. The two are formats whose {@link Term}s stay data
 * until they are worded for a reader, so nobody has to edit the text.  Immutable.
 *
 * <pre>
 * Message.of("beyond-bound", "%s is %s", Term.points(i), y).remedy("widen the bounds").option("bounds")</pre>
 */
public final class Message implements Diagnostic {
    private static final long serialVersionUID = 1;

    private final String code;

    /** Where it happened; empty, or a phrase that ends in a colon and a space. */
    private final Phrase context;

    private final Phrase statement;
    private final @Nullable Phrase remedy;

    /** What follows the remedy, in every reader's wording of it; empty, or a phrase that starts with a semicolon. */
    private final Phrase postscript;

    private final @Nullable String option;

    /** The points concerned. */
    private final Indices subject;

    private Message(
            String code,
            Phrase context,
            Phrase statement,
            @Nullable Phrase remedy,
            Phrase postscript,
            @Nullable String option,
            Indices subject) {
        this.code = code;
        this.context = context;
        this.statement = statement;
        this.remedy = remedy;
        this.postscript = postscript;
        this.option = option;
        this.subject = subject;
    }

    /** States a fault or a remark. Each %s of the format takes one value, as by {@link Term#of}. */
    public static Message of(String code, String format, Object... values) {
        Phrase statement = Term.phrase(format, values);
        return new Message(
                code, Term.phrase(""), statement, null, Term.phrase(""), null, new Indices(statement.indices()));
    }

    /** Takes any diagnostic, such as a plugin's. */
    public static Message from(Diagnostic diagnostic) {
        return diagnostic instanceof Message own
                ? own
                : new Message(
                        diagnostic.code(),
                        Term.phrase(""),
                        Term.phrase("%s", diagnostic.message()),
                        null,
                        Term.phrase(""),
                        diagnostic.option().orElse(null),
                        new Indices(List.copyOf(diagnostic.indices())));
    }

    /** Takes any refusal. One that has only a text gets the code "invalid-argument". */
    public static Message from(IllegalArgumentException refusal) {
        return refusal instanceof RefusalException coded
                ? from(coded.diagnostic())
                : of("invalid-argument", "%s", String.valueOf(refusal.getMessage()));
    }

    /** Gives the texts of some diagnostics. */
    public static List<String> texts(List<? extends Diagnostic> diagnostics) {
        return diagnostics.stream().map(Diagnostic::message).toList();
    }

    /** Adds what to do about it. */
    public Message remedy(String format, Object... values) {
        return new Message(code, context, statement, Term.phrase(format, values), postscript, option, subject);
    }

    /** Adds a last clause, such as what else would do. */
    public Message also(String format, Object... values) {
        return new Message(
                code,
                context,
                statement,
                remedy,
                Term.phrase("%s; %s", postscript, Term.phrase(format, values)),
                option,
                subject);
    }

    /** Names the setting concerned. */
    public Message option(String name) {
        return new Message(code, context, statement, remedy, postscript, name, subject);
    }

    @Override
    public Optional<String> option() {
        return Optional.ofNullable(option);
    }

    /** Names the points concerned, where the statement does not. */
    public Message about(int... indices) {
        return new Message(code, context, statement, remedy, postscript, option, Term.points(indices));
    }

    /** Says where this happened. The code, the remedy, the option and the points stay. */
    public Message within(String format, Object... values) {
        return new Message(
                code,
                Term.phrase("%s: %s", Term.phrase(format, values), context),
                statement,
                remedy,
                postscript,
                option,
                subject);
    }

    /** Leaves out where this happened, for a reader who says that in words of their own. */
    public Message alone() {
        return new Message(code, Term.phrase(""), statement, remedy, postscript, option, subject);
    }

    /** Makes the exception that carries this. */
    public RefusalException refusal() {
        return new RefusalException(this);
    }

    @Override
    public String code() {
        return code;
    }

    @Override
    public String message() {
        return in(Vocabulary.JAVA);
    }

    /** Words it for a reader. */
    public String in(Vocabulary words) {
        String text =
                context.in(words) + new Phrase(words.statement(code, statement.format()), statement.terms()).in(words);
        String advice =
                remedy == null ? "" : "; " + new Phrase(words.remedy(code, remedy.format()), remedy.terms()).in(words);
        return text + advice + postscript.in(words);
    }

    @Override
    public List<Integer> indices() {
        return subject.indices();
    }

    /** Tells whether the text names every point concerned. */
    public boolean namesItsPoints() {
        return Set.copyOf(Term.phrase("", context, statement).indices()).containsAll(indices());
    }

    /** Turns the points that the text names into plain words, for when they are not counted as the reader's are. */
    public Message spelled() {
        return new Message(
                code,
                context.spelled(),
                statement.spelled(),
                remedy == null ? null : remedy.spelled(),
                postscript,
                option,
                subject);
    }

    /** Gives its values of y and its slopes in other units, such as those of a table that is fitted on log axes. */
    public Message restated(DoubleUnaryOperator values, ToDoubleFunction<Term.Slope> slopes) {
        return new Message(
                code,
                context,
                statement.restated(values, slopes),
                remedy == null ? null : remedy.restated(values, slopes),
                postscript,
                option,
                subject);
    }

    /** Counts its points and measures its places in another way, such as that of a whole table. */
    public Message mapped(IntUnaryOperator points, DoubleUnaryOperator places) {
        return new Message(
                code,
                context.mapped(points, places),
                statement.mapped(points, places),
                remedy == null ? null : remedy.mapped(points, places),
                postscript.mapped(points, places),
                option,
                subject.mapped(points, places));
    }

    /** Tells whether it states a number that is neither a count nor a place, and cannot be {@link #restated}. */
    public boolean hasNumerals() {
        return statement.hasNumerals() || (remedy != null && remedy.hasNumerals());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && code.equals(that.code)
                && message().equals(that.message())
                && indices().equals(that.indices())
                && Objects.equals(option, that.option);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, indices(), option);
    }

    @Override
    public String toString() {
        return message();
    }
}
