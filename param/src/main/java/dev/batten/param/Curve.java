package dev.batten.param;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.internal.serial.Serials;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.param.internal.ArcLength;
import dev.batten.param.internal.ChordSplitting;
import dev.batten.param.internal.Parts;
import dev.batten.param.internal.Path;
import dev.batten.param.internal.Polygon;
import dev.batten.spline.Extrapolation;
import dev.batten.spline.Span;
import dev.batten.spline.Spline;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An open or closed curve in 2-D or 3-D: one spline for each coordinate, on shared knots. Immutable and thread-safe.
 *
 * <p>A parameter value outside the {@link #domain} is refused, except that a closed curve repeats. At a corner,
 * derivatives are those of the side that follows.
 *
 * <p>A serialized curve is checked when it is read, and gives the same bits.
 */
public final class Curve implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Path path;
    private final transient boolean closed;
    private final transient int[] corners;
    private final transient double start;
    private final transient double end;
    private transient volatile @Nullable ArcLength arcLength;

    private Curve(List<Spline> coordinates, boolean closed, int[] corners) {
        Extrapolation rule = closed ? Extrapolation.PERIODIC : Extrapolation.ERROR;
        path = new Path(
                coordinates.stream().map(axis -> axis.withExtrapolation(rule)).toList());
        this.closed = closed;
        this.corners = corners;
        var table = tableOf(coordinates.get(0));
        start = table.knot(0);
        end = table.knot(table.intervals());
    }

    /**
     * Passes the default curve through points: C2, with centripetal knots, and turning as their polygon does.
     * {@link CurveFitter} offers the choices, and tells of anything that fell short.
     *
     * @param points the points
     * @return the curve, on [0, 1]
     */
    public static Curve through(Points points) {
        Arguments.nonNull(points, "points");
        return CurveFitter.defaults().fit(points).curve();
    }

    /**
     * Assembles a curve from its parts. Those of another curve give the same bits as that curve.
     *
     * @param coordinates two or three splines with the same knots
     * @param closed whether the curve is a loop; if so, each spline must end at the value it starts with
     * @param corners the knots, counted from 0 and rising, where the curve need not be smooth; never the last knot,
     *     and the first only on a loop
     * @return the curve
     * @throws IllegalArgumentException if the parts are not as described
     */
    public static Curve of(List<Spline> coordinates, boolean closed, int... corners) {
        Arguments.noneNull(coordinates, "coordinates");
        Arguments.nonNull(corners, "corners");
        Curve curve = new Curve(Parts.checked(coordinates, closed), closed, corners.clone());
        Parts.checkCorners(curve.corners, closed, tableOf(coordinates.get(0)).intervals());
        return curve;
    }

    /**
     * Counts the coordinates.
     *
     * @return 2 or 3
     */
    public int dimension() {
        return coordinates().size();
    }

    /**
     * Tells whether the curve is a loop.
     *
     * @return whether it is closed
     */
    public boolean isClosed() {
        return closed;
    }

    /**
     * Gives each coordinate as a function of the parameter. On a loop they extrapolate periodically.
     *
     * @return the splines for x, y and perhaps z
     */
    public List<Spline> coordinates() {
        return path.coordinates();
    }

    /**
     * Gives the parameter values of the points, and of the return to the first on a loop.
     *
     * @return a copy of the knots
     */
    public double[] knots() {
        return coordinates().get(0).knots();
    }

    /**
     * Lists the corners.
     *
     * @return rising indices into the {@link #knots}
     */
    public int[] corners() {
        return corners.clone();
    }

    /**
     * Gives the range of the parameter.
     *
     * @return the span from the first knot to the last
     */
    public Span domain() {
        return new Span(start, end);
    }

    /**
     * Evaluates the curve.
     *
     * @param t the parameter
     * @return the point's coordinates
     */
    public double[] point(double t) {
        return path.at(0, inside(t)).toArray(dimension());
    }

    /**
     * Evaluates the curve at many places, with the same bits as {@link #point}. The {@link #coordinates} do the same
     * for derivatives, and without allocating.
     *
     * @param t the parameter values, in any order and fastest when sorted
     * @return one array for each coordinate, as long as t
     */
    public double[][] points(double[] t) {
        Arguments.nonNull(t, "t");
        double[] places = Arrays.stream(t).map(this::inside).toArray();
        double[][] out = new double[dimension()][t.length];
        for (int axis = 0; axis < out.length; axis++) {
            coordinates().get(axis).values(places, out[axis]);
        }
        return out;
    }

    /**
     * Evaluates the derivative by the parameter.
     *
     * @param t the parameter
     * @return the velocity
     */
    public double[] derivative(double t) {
        return path.at(1, inside(t)).toArray(dimension());
    }

    /**
     * Evaluates the direction. Where the velocity is zero, it is the direction in which the curve moves off.
     *
     * @param t the parameter
     * @return the unit tangent; zero where the curve stands still for a whole interval
     */
    public double[] tangent(double t) {
        return path.tangent(inside(t)).toArray(dimension());
    }

    /**
     * Evaluates the curvature, which is 1 over the radius.
     *
     * @param t the parameter
     * @return in 2-D, positive for a left turn and negative for a right one; in 3-D, never negative; 0 where the
     *     velocity is zero
     */
    public double curvature(double t) {
        double place = inside(t);
        Vec velocity = path.at(1, place);
        double speed = velocity.norm();
        Vec cross = velocity.unit().cross(path.at(2, place));
        return speed == 0 ? 0 : (dimension() == 2 ? cross.z() : cross.norm()) / speed / speed;
    }

    /**
     * Measures the whole curve. The first use of arc length takes O(n), and later ones O(log n).
     *
     * @return the length
     */
    public double length() {
        return arcLength().total();
    }

    /**
     * Measures the curve from its start.
     *
     * @param t the parameter
     * @return the arc length up to there, from 0 to the {@link #length}
     */
    public double lengthTo(double t) {
        return arcLength().to(inside(t));
    }

    /**
     * Finds the place at a distance along the curve.
     *
     * @param length the arc length from the start
     * @return the parameter
     * @throws IllegalArgumentException if the distance is not from 0 to the {@link #length}
     */
    public double parameterAt(double length) {
        Arguments.notNaN(length, "length");
        if (!(length >= 0 && length <= length())) {
            throw Message.of("outside-data", "the distance is %s", length)
                    .remedy("give one from 0 to the curve's length, %s", length())
                    .refusal();
        }
        return arcLength().parameterAt(length);
    }

    /**
     * Samples the curve evenly by arc length.
     *
     * @param count the number of samples, with both ends; on a loop the last is the first point again
     * @return their parameter values
     * @throws IllegalArgumentException if the count is below 2
     */
    public double[] sampleByLength(int count) {
        if (count < 2) {
            throw Message.of("invalid-setting", "%s samples were asked for", count)
                    .remedy("ask for at least 2")
                    .option("samples")
                    .refusal();
        }
        return IntStream.range(0, count)
                .mapToDouble(k -> k == count - 1 ? end : parameterAt(length() * (k / (count - 1.0))))
                .toArray();
    }

    /**
     * Samples the curve so that it is nowhere further than a tolerance from the polyline through the samples. The
     * distance is probed at 16 places on each piece, with a 5% margin.
     *
     * @param tolerance the distance, in the unit of the coordinates
     * @return rising parameter values, among them every knot and so every corner
     * @throws IllegalArgumentException if the tolerance is within rounding: below 1e-12 of the length, or a few ulps
     *     of the coordinates
     */
    public double[] sampleWithin(double tolerance) {
        double reach = path.at(0, start).norm() + length();
        double least = Math.max(Polygon.NEGLIGIBLE * length(), 16 * Scale.EPS * reach);
        if (!(tolerance > 0 && tolerance >= least)) {
            throw Message.of("invalid-setting", "the tolerance is %s", tolerance)
                    .remedy("give a positive one of at least %s", least)
                    .option("tolerance")
                    .refusal();
        }
        return ChordSplitting.within(path, tolerance);
    }

    @Override
    public String toString() {
        return "%s curve in %s-D on [%s, %s]".formatted(closed ? "closed" : "open", dimension(), start, end);
    }

    private ArcLength arcLength() {
        ArcLength table = arcLength;
        if (table == null) {
            table = new ArcLength(path);
            arcLength = table;
        }
        return table;
    }

    private double inside(double t) {
        if (t >= start && t <= end) {
            return t;
        }
        Arguments.notNaN(t, "t");
        if (!closed || !Double.isFinite(t)) {
            throw Message.of("outside-data", "t = %s is not on the curve", t)
                    .remedy("give a value from %s to %s", start, end)
                    .refusal();
        }
        double period = end - start;
        double phase = (t % period - start % period) % period;
        return Math.min(start + (phase < 0 ? phase + period : phase), end);
    }

    /**
     * Serializes the curve as a proxy.
     *
     * @return a form that is checked when it is read
     */
    private Object writeReplace() {
        return new CurveSerialForm(this);
    }

    /**
     * Refuses a stream that goes round the proxy.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Serials.unchecked("curve");
    }
}
