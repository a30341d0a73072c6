package dev.batten.spline;

import com.google.common.base.Suppliers;
import dev.batten.family.Family;
import dev.batten.internal.numeric.Workers;
import dev.batten.internal.piece.Areas;
import dev.batten.internal.piece.Batch;
import dev.batten.internal.piece.Form;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.PieceTable;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A function S(x) made of cubic and generalized cubic pieces, whatever method made it. Immutable and thread-safe.
 *
 * <p>Outside its knots it throws, unless {@link #withExtrapolation} says otherwise. Where a derivative jumps, as at
 * a corner, it is the one from the right. Batch and single calls give the same bits.
 *
 * <p>A serialized spline gives the same bits too. Its family travels with it if that is serializable, and is
 * otherwise found by name, among Batten's own providers and then through the thread's context class loader.
 */
public final class Spline implements DoubleUnaryOperator, Serializable {
    private static final long serialVersionUID = 1;

    private final transient Form form;
    private final transient double start;
    private final transient double end;
    private final transient Extrapolation extrapolation;
    private final transient Outside outside;
    private final transient Supplier<Areas> areas;
    private final transient Supplier<Landmarks> landmarks;

    Spline(Form form, Extrapolation extrapolation) {
        this.form = form;
        this.extrapolation = extrapolation;
        start = form.knot(0);
        end = form.knot(form.intervals());
        outside = new Outside(form, extrapolation);
        areas = Suppliers.memoize(() -> new Areas(form.pieces()));
        landmarks = Suppliers.memoize(() -> new Landmarks(form.pieces()));
    }

    /**
     * Not API: the way in for Batten's own modules.
     *
     * @param table the pieces
     * @return the spline
     * @deprecated Its argument is internal and changes without notice. Fit a spline, or build one from a series.
     */
    @Deprecated(since = "1.1")
    @SuppressWarnings("exports")
    public static Spline wrap(PieceTable table) {
        return new Spline(table, Extrapolation.ERROR);
    }

    /**
     * Not API: the way out for Batten's own modules.
     *
     * @return the pieces
     * @deprecated Its result is internal and changes without notice. Use {@link #breakpoints} and the derivatives.
     */
    @Deprecated(since = "1.1")
    @SuppressWarnings("exports")
    public PieceTable table() {
        return kept(form).pieces();
    }

    /**
     * Chooses what happens outside the knots.
     *
     * @param rule the extrapolation
     * @return the same curve with that rule
     */
    public Spline withExtrapolation(Extrapolation rule) {
        Arguments.nonNull(rule, "rule");
        return new Spline(kept(form), rule);
    }

    /**
     * Tells what happens outside the knots.
     *
     * @return the extrapolation
     */
    public Extrapolation extrapolation() {
        return extrapolation;
    }

    /**
     * Evaluates the spline.
     *
     * @param x the place
     * @return S(x)
     */
    public double value(double x) {
        return at(0, x);
    }

    /** The same as {@link #value}. */
    @Override
    public double applyAsDouble(double x) {
        return value(x);
    }

    /**
     * Evaluates the slope.
     *
     * @param x the place
     * @return S'(x)
     */
    public double derivative(double x) {
        return at(1, x);
    }

    /**
     * Evaluates the second derivative.
     *
     * @param x the place
     * @return S''(x)
     */
    public double secondDerivative(double x) {
        return at(2, x);
    }

    /**
     * Evaluates the signed curvature of the graph, which treats x and y as lengths in one unit.
     *
     * @param x the place
     * @return S'' / (1 + S'^2)^(3/2)
     */
    public double curvature(double x) {
        double speed = Math.hypot(1, derivative(x));
        return Double.isInfinite(speed) ? 0 : secondDerivative(x) / speed / speed / speed;
    }

    /**
     * Evaluates the spline at many places, in any order and fastest when sorted. It allocates nothing per place.
     *
     * @param x the places
     * @param out receives S; as long as x, and may be x itself
     */
    public void values(double[] x, double[] out) {
        fill(0, x, out, null);
    }

    /**
     * Does the same as {@link #values(double[], double[])}, into a new array.
     *
     * @param x the places
     * @return S at each
     */
    public double[] values(double[] x) {
        double[] out = new double[Arguments.nonNull(x, "x").length];
        values(x, out);
        return out;
    }

    /**
     * Does the same as {@link #values(double[], double[])}, with the same bits, and shares a large batch with an
     * executor's threads. The calling thread works too, and the call returns when all is done.
     *
     * @param x the places
     * @param out receives S; as long as x, and may be x itself
     * @param executor such as {@code ForkJoinPool.commonPool()}
     */
    public void values(double[] x, double[] out, Executor executor) {
        Arguments.nonNull(executor, "executor");
        fill(0, x, out, executor);
    }

    /**
     * Evaluates the slope at many places.
     *
     * @param x the places
     * @param out receives S'; as long as x, and may be x itself
     */
    public void derivatives(double[] x, double[] out) {
        fill(1, x, out, null);
    }

    /**
     * Evaluates the second derivative at many places.
     *
     * @param x the places
     * @param out receives S''; as long as x, and may be x itself
     */
    public void secondDerivatives(double[] x, double[] out) {
        fill(2, x, out, null);
    }

    /**
     * Evaluates the spline at {@linkplain Span#evenly even places} from the first knot to the last, with the same bits
     * as {@code batten fit --samples}.
     *
     * @param count how many, from 2 up
     * @return the places and the values
     * @throws IllegalArgumentException if the count is out of range, or so large that two places are the same double
     */
    public Samples resample(int count) {
        double[] x = domain().distinctlyEven(count);
        return Samples.of(x, values(x));
    }

    /**
     * Gives {@link #derivative} as a function.
     *
     * @return S', which is serializable and extrapolates as this spline does
     */
    public DoubleUnaryOperator derivativeFunction() {
        return new SplineFunction(this, SplineFunction.Kind.DERIVATIVE);
    }

    /**
     * Gives {@link #secondDerivative} as a function.
     *
     * @return S'', which is serializable and extrapolates as this spline does
     */
    public DoubleUnaryOperator secondDerivativeFunction() {
        return new SplineFunction(this, SplineFunction.Kind.SECOND_DERIVATIVE);
    }

    /**
     * Gives the {@link #integral} from the first knot as a function of its upper limit.
     *
     * @return the antiderivative, which is serializable and extrapolates as this spline does
     */
    public DoubleUnaryOperator antiderivative() {
        return new SplineFunction(this, SplineFunction.Kind.ANTIDERIVATIVE);
    }

    /**
     * Gives x as a function of y, for a spline that never turns. For the value of a flat stretch it gives the stretch's
     * least x.
     *
     * <p>A y beyond the end values follows the extrapolation at that end: {@code HOLD} gives the end's x, {@code
     * LINEAR} follows the tangent unless that is level, and {@code NAN} gives NaN. Otherwise the function throws an
     * {@code IllegalArgumentException}. A y that is NaN is treated as {@link #value} treats such an x.
     *
     * @return the inverse, which is serializable
     * @throws IllegalArgumentException if the spline has {@link #extrema}; {@link #solve} finds every x on any spline
     */
    public DoubleUnaryOperator inverse() {
        return new SplineFunction(this, SplineFunction.Kind.INVERSE);
    }

    /**
     * Integrates the spline. The first call takes O(n), and later ones O(log n).
     *
     * @param from the lower limit
     * @param to the upper limit; if it is below the lower one, the sign changes
     * @return the integral
     */
    public double integral(double from, double to) {
        return covers(from) && covers(to)
                ? kept(areas).get().between(from, to)
                : kept(outside).integral(kept(areas).get(), from, to);
    }

    /**
     * Solves S(x) = y within the knots. The first call takes O(n), and later ones grow with the number of extrema.
     *
     * @param y the value
     * @return every solution once, from left to right; a flat stretch is one span
     */
    public List<Span> solve(double y) {
        return kept(landmarks).get().solve(y);
    }

    /**
     * Finds the peaks and dips. The ends of the range do not count, nor does a flat stretch between two rises.
     *
     * @return the extrema, from left to right
     */
    public List<Extremum> extrema() {
        return kept(landmarks).get().extrema();
    }

    /**
     * Finds where S'' changes sign.
     *
     * @return the inflections, from left to right; a straight stretch between opposite bends is one span
     */
    public List<Span> inflections() {
        return Landmarks.inflections(kept(form).pieces());
    }

    /**
     * Gives the range on which the spline is defined without extrapolation.
     *
     * @return the span from the first knot to the last
     */
    public Span domain() {
        kept(form);
        return new Span(start, end);
    }

    /**
     * Gives the knots. For an interpolant they are the samples' x.
     *
     * @return a copy of them
     */
    public double[] knots() {
        return IntStream.rangeClosed(0, kept(form).intervals())
                .mapToDouble(kept(form)::knot)
                .toArray();
    }

    /**
     * Gives the knots together with the joints between pieces that the method added between them.
     *
     * @return the places, rounded to doubles and strictly rising
     */
    public double[] breakpoints() {
        DoubleStream.Builder places = DoubleStream.builder();
        double last = start;
        places.add(last);
        for (int i = 0; i < kept(form).intervals(); i++) {
            for (Piece piece : Piece.allIn(kept(form).pieces(), i)) {
                double x = piece.x(piece.width());
                if (x > last) {
                    places.add(x);
                    last = x;
                }
            }
        }
        return places.build().toArray();
    }

    /**
     * Gives the pieces as polynomials in x, for other programs.
     *
     * @return the breakpoints and coefficients
     * @throws IllegalArgumentException unless the spline {@link #isPolynomial}, and powers of x at its scale fit in a
     *     double
     */
    public PowerForm coefficients() {
        return PowerExpansion.of(this, kept(form).pieces());
    }

    /**
     * Gives the tension on the left of each interval between knots. Where the method split an interval into several
     * generalized pieces, it is the greatest of their left tensions.
     *
     * @return one tension for each interval
     */
    public double[] leftTensions() {
        return tensions(0);
    }

    /**
     * Gives the tension on the right of each interval, as {@link #leftTensions} does on the left.
     *
     * @return one tension for each interval
     */
    public double[] rightTensions() {
        return tensions(1);
    }

    /**
     * Gives the family of the pieces.
     *
     * @return the family
     */
    public Family family() {
        return kept(form).family();
    }

    /**
     * Tells whether every piece is a plain cubic, so that evaluation never calls the family.
     *
     * @return whether the spline is a piecewise cubic
     */
    public boolean isPolynomial() {
        return kept(form).isPolynomial();
    }

    /**
     * Tells whether another spline has the same knots, pieces, family name and extrapolation, exactly. The same curve
     * cut into other pieces is another spline. It takes O(n), as does {@link #hashCode}.
     */
    @Override
    @SuppressWarnings("exports") // a caller does not need JSpecify
    public boolean equals(@Nullable Object other) {
        return other instanceof Spline that
                && extrapolation == that.extrapolation
                && Sameness.holds(kept(form), kept(that.form));
    }

    @Override
    public int hashCode() {
        return Sameness.hash(kept(form));
    }

    @Override
    public String toString() {
        return "%s spline with %s knots on [%s, %s]"
                .formatted(family().name(), kept(form).intervals() + 1, start, end);
    }

    /**
     * Serializes the spline as a proxy.
     *
     * @return a form that is checked when it is read
     */
    private Object writeReplace() {
        return new SerialForm(kept(form).pieces(), extrapolation);
    }

    /**
     * Refuses a stream that goes round the proxy.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Serials.unchecked("spline");
    }

    private double[] tensions(int side) {
        return IntStream.range(0, kept(form).intervals())
                .mapToDouble(i -> kept(form).pieces().tension(i, side))
                .toArray();
    }

    private boolean covers(double x) {
        return x >= start && x <= end;
    }

    private double at(int order, double x) {
        return covers(x) ? kept(form).at(order, x) : kept(outside).at(order, x);
    }

    private void fill(int order, double[] x, double[] out, @Nullable Executor executor) {
        Arguments.requireRoom(x, out);
        Workers.forRanges(
                executor,
                x.length,
                executor == null ? x.length : Workers.RANGE,
                (from, to) -> Batch.evaluate(
                        kept(form), order, x, out, from, to, at -> kept(outside).at(order, at)));
    }

    /** Kryo's default serializer skips transient fields and every hook. The JVM makes this test of null anyway. */
    private static <T> T kept(@Nullable T field) {
        if (field == null) {
            throw new IllegalStateException("this spline is empty, as Kryo's default serializer leaves it;"
                    + " register Kryo's JavaSerializer for it, or send a model");
        }
        return field;
    }
}
