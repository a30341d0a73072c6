package dev.batten.surface;

import dev.batten.internal.numeric.Vec;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.bspline.Require;
import dev.batten.spline.Span;
import dev.batten.surface.internal.Lines;
import dev.batten.surface.internal.Meridian;
import dev.batten.surface.internal.Skin;
import dev.batten.surface.internal.form.SurfaceForm;
import dev.batten.surface.internal.survey.Survey;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * A surface S(w, u) in space: w runs from section to section, and u along each. It is C2, except across its
 * {@link #creases}. Immutable and thread-safe.
 *
 * <p>A parameter outside its domain is refused, except that a closed direction repeats. One point costs O(n) for n
 * sections; a {@link #grid} pays that once for each u, and gives the same bits.
 *
 * <p>A serialized surface is checked when it is read, and gives the same bits.
 */
public final class Surface implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Skin skin;
    private final transient Span wDomain;
    private final transient double[] creases;
    private transient volatile @Nullable Survey survey;

    Surface(Skin skin) {
        this(skin, null);
    }

    Surface(Skin skin, @Nullable Survey survey) {
        this.skin = skin;
        this.survey = survey;
        double[] stations = skin.stations();
        wDomain = new Span(stations[0], stations[stations.length - 1]);
        creases = skin.creases();
    }

    /**
     * Lofts by the default method. {@link Loft} offers the choices, and tells of the deviation.
     *
     * @param sections two or more, in order along the body
     * @return the surface, which passes through every point
     * @throws SectionException if a section is alone, out of order or unlike the others
     */
    public static Surface through(List<Section> sections) {
        Arguments.noneNull(sections, "sections");
        return Loft.defaults().fit(sections).surface();
    }

    /**
     * Not API: the way in for Batten's own modules.
     *
     * @param skin the parts
     * @return the surface
     * @deprecated Its argument is internal and changes without notice. Loft the sections with {@link Loft}.
     */
    @Deprecated(since = "1.1")
    @SuppressWarnings({"exports", "InlineMeSuggester"})
    public static Surface wrap(Skin skin) {
        return new Surface(skin);
    }

    /**
     * Not API: the way out for Batten's own modules.
     *
     * @return the parts
     * @deprecated Its result is internal and changes without notice. Use {@link #stations} and the evaluators.
     */
    @Deprecated(since = "1.1")
    @SuppressWarnings("exports")
    public Skin skin() {
        return skin;
    }

    Skin parts() {
        return skin;
    }

    /**
     * Gives the range of w.
     *
     * @return the span from the first of the {@link #stations} to the last
     */
    public Span wDomain() {
        return wDomain;
    }

    /**
     * Gives the range of u.
     *
     * @return [0, 1], or a height field's own range
     */
    public Span uDomain() {
        return skin.domain();
    }

    /**
     * Tells whether the body is a ring.
     *
     * @return whether the last section is joined to the first
     */
    public boolean isClosedInW() {
        return skin.ring();
    }

    /**
     * Tells whether the sections are loops.
     *
     * @return whether u = 1 is u = 0 again
     */
    public boolean isClosedInU() {
        return skin.isClosed();
    }

    /**
     * Gives the w of each section, and of the return to the first round a ring.
     *
     * @return a copy, rising
     */
    public double[] stations() {
        return skin.stations();
    }

    /**
     * Lists the lines along which the surface may have an edge.
     *
     * @return their u, rising
     */
    public double[] creases() {
        return creases.clone();
    }

    /**
     * Evaluates the surface.
     *
     * @param w the place along the body
     * @param u the place along the section
     * @return x, y and z
     */
    public double[] point(double w, double u) {
        return skin.meridians().apply(insideU(u)).value(0, insideW(w)).toArray(3);
    }

    /**
     * Evaluates dS/dw.
     *
     * @param w the place along the body
     * @param u the place along the section
     * @return its x, y and z
     */
    public double[] derivativeW(double w, double u) {
        return skin.meridians().apply(insideU(u)).slope(insideW(w)).toArray(3);
    }

    /**
     * Evaluates dS/du. On a crease it is that of the side that follows.
     *
     * @param w the place along the body
     * @param u the place along the section
     * @return its x, y and z
     */
    public double[] derivativeU(double w, double u) {
        return skin.meridians().apply(insideU(u)).value(1, insideW(w)).toArray(3);
    }

    /**
     * Evaluates the normal. It points out of the body, and up from a height field. On a crease it is midway between
     * those of the two sides, and at a nose it is the limit along this u.
     *
     * @param w the place along the body
     * @param u the place along the section
     * @return a unit vector; zero only where the surface has no area nearby
     */
    public double[] normal(double w, double u) {
        double place = insideU(u);
        Meridian column = skin.meridians().apply(place);
        Vec after = column.normal(1, insideW(w));
        if (!isCrease(place)) {
            return after.toArray(3);
        }
        Vec sum = after.plus(column.normal(-1, insideW(w)));
        return (sum.norm() == 0 ? after : sum.unit()).toArray(3);
    }

    /**
     * Evaluates the surface at even steps of both parameters, ends included, on the calling thread.
     *
     * @param wCount the number of values of w, from 2 up
     * @param uCount the number of values of u, from 2 up
     * @return the points
     * @throws IllegalArgumentException if a count is too small, or there are more than {@link Grid#MAX_POINTS}
     */
    public Grid grid(int wCount, int uCount) {
        return grid(wCount, uCount, Runnable::run);
    }

    /**
     * Evaluates the surface at even steps, sharing the work. The bits are the same on any number of threads.
     *
     * @param wCount the number of values of w, from 2 up
     * @param uCount the number of values of u, from 2 up
     * @param executor runs the tasks, and this call waits for them
     * @return the points
     * @throws IllegalArgumentException if a count is too small, or there are more than {@link Grid#MAX_POINTS}
     */
    public Grid grid(int wCount, int uCount, Executor executor) {
        Lines.check(wCount, uCount, 2, Grid.MAX_POINTS);
        return grid(Lines.even(wDomain, wCount), Lines.even(uDomain(), uCount), executor);
    }

    /**
     * Evaluates the surface at every pair of given parameters, on the calling thread.
     *
     * @param w the places along the body, in any order and fastest when sorted
     * @param u the places along the sections
     * @return the points
     * @throws IllegalArgumentException if there are more than {@link Grid#MAX_POINTS}
     */
    public Grid grid(double[] w, double[] u) {
        return grid(w, u, Runnable::run);
    }

    /**
     * Evaluates the surface at every pair of given parameters, sharing the work.
     *
     * @param w the places along the body, in any order and fastest when sorted
     * @param u the places along the sections
     * @param executor runs the tasks, and this call waits for them
     * @return the points
     * @throws IllegalArgumentException if there are more than {@link Grid#MAX_POINTS}
     */
    public Grid grid(double[] w, double[] u, Executor executor) {
        Arguments.nonNull(w, "w");
        Arguments.nonNull(u, "u");
        Lines.check(w.length, u.length, 1, Grid.MAX_POINTS);
        double[] rows = Arrays.stream(w).map(this::insideW).toArray();
        double[][] columns = new double[3 * u.length][];
        Meridian.forEach(
                skin,
                Arrays.stream(u).map(this::insideU).toArray(),
                executor,
                (column, j) -> System.arraycopy(column.values(rows), 0, columns, 3 * j, 3));
        return new Grid(w.clone(), u.clone(), columns);
    }

    /**
     * Looks for what the surface does between its sections that they did not ask for. The answer is kept.
     *
     * @return its crossings, and its movement against the sections
     */
    public Flaws flaws() {
        Survey known = survey;
        if (known == null) {
            known = new Survey(skin);
            survey = known;
        }
        return new Flaws(known, stations());
    }

    /**
     * Gives the surface as one bicubic B-spline: exactly if its pieces are polynomial, and else within a millionth
     * of its size.
     *
     * @return the knots and control points
     * @throws IllegalArgumentException if a loft by another method than {@code net} has more than
     *     {@link ControlNet#MAX_SECTIONS}, or would need more than {@link ControlNet#MAX_POINTS}
     */
    public ControlNet controlNet() {
        return new ControlNet(SurfaceForm.of(skin, OptionalDouble.empty()), skin.flipped());
    }

    /**
     * Gives the surface as one bicubic B-spline within a distance, which lets its sections share few knots. A
     * {@code net} loft has done that already, and is given as it is.
     *
     * @param tolerance how far the B-spline may be from the surface at the same w and u; positive
     * @return the knots and control points
     * @throws IllegalArgumentException as {@link #controlNet()} does, and if the tolerance cannot be met
     */
    public ControlNet controlNet(double tolerance) {
        Require.tolerance(tolerance);
        return new ControlNet(SurfaceForm.of(skin, OptionalDouble.of(tolerance)), skin.flipped());
    }

    @Override
    public String toString() {
        return "surface with %s stations, %s in u".formatted(stations().length, isClosedInU() ? "closed" : "open");
    }

    boolean isCrease(double u) {
        return Arrays.binarySearch(creases, (isClosedInU() ? u % 1 : u) + 0.0) >= 0;
    }

    private double insideW(double w) {
        return inside("w", w, wDomain, isClosedInW());
    }

    private double insideU(double u) {
        return inside("u", u, uDomain(), isClosedInU());
    }

    private static double inside(String name, double t, Span span, boolean closed) {
        if (t >= span.from() && t <= span.to()) {
            return t;
        }
        Arguments.notNaN(t, name);
        if (!closed || !Double.isFinite(t)) {
            throw Message.of("outside-data", "%s = %s is not on the surface", name, t)
                    .remedy("give %s to %s", span.from(), span.to())
                    .refusal();
        }
        double period = span.to() - span.from();
        double phase = (t - span.from()) % period;
        return Math.min(span.from() + phase + (phase < 0 ? period : 0), span.to());
    }

    /**
     * Serializes the surface as a proxy.
     *
     * @return a form that is checked when it is read
     */
    private Object writeReplace() {
        return SurfaceSerialForm.of(skin);
    }

    /**
     * Refuses a stream that goes round the proxy.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Serials.unchecked("surface");
    }
}
