package dev.batten.app.model;

import static dev.batten.spline.internal.SplineAccess.tableOf;

import dev.batten.app.fault.BadData;
import dev.batten.app.output.Content;
import dev.batten.internal.json.Json;
import dev.batten.internal.json.JsonOut;
import dev.batten.internal.piece.Piece;
import dev.batten.internal.piece.TableImage;
import dev.batten.internal.text.Words;
import dev.batten.model.internal.FitModel;
import dev.batten.model.internal.SplineJson;
import dev.batten.spline.Spline;
import java.util.Arrays;

/**
 * A piecewise cubic as breakpoints and coefficients of (x - breakpoint), highest power first, as in SciPy's PPoly.
 *
 * <p>A piece seldom starts on a double, and with timestamps for x the nearest one is far off. So each breakpoint is
 * the first double within its piece, and the cubic is expanded anew about it. A piece that holds no double is dropped.
 */
public final class PowerForm {
    /** Powers of x that overflow or underflow miss by far more than this share of a piece's terms. */
    private static final double SLACK = 1e-9;

    private final Spline spline;
    private final double[] breakpoints;

    /** For each power from 0 to 3, the coefficient of each piece. */
    private final double[][] powers;

    private int count;

    private PowerForm(Spline spline) {
        this.spline = spline;
        TableImage image = TableImage.of(tableOf(spline));
        int most = image.pieces().length / SplineJson.PIECE;
        breakpoints = new double[most + 1];
        powers = new double[4][most];
        for (int i = 0; i < image.counts().length; i++) {
            for (Piece piece : Piece.allIn(tableOf(spline), i)) {
                add(image, piece);
            }
        }
        breakpoints[count] = spline.domain().to();
        for (int j = 0; j < count; j++) {
            finish(j);
        }
    }

    /** Gives the file for all the series of a model, or refuses one that is not made of cubics. */
    public static Content of(FitModel model) {
        for (FitModel.Entry entry : model.series()) {
            if (!entry.spline().isPolynomial()) {
                throw new BadData(
                        "--coefficients needs polynomial pieces, which --family %s does not give; fit with --family"
                                + " extra-knots, or keep this curve with --save",
                        entry.spline().family().name());
            }
        }
        return out -> Json.write(
                out,
                JsonOut.Spacing.MODEL,
                "batten-coefficients",
                1,
                json -> json.text("xUnit", Words.of(model.unit()))
                        .objects(
                                "series",
                                model.series(),
                                entry -> new PowerForm(entry.spline()).write(json.text("name", entry.name()))));
    }

    private void write(JsonOut json) {
        double[] rows = new double[4 * count];
        for (int power = 0; power <= 3; power++) {
            System.arraycopy(powers[power], 0, rows, (3 - power) * count, count);
        }
        json.numbers("breakpoints", Arrays.copyOf(breakpoints, count + 1)).rows("coefficients", rows, count);
    }

    private void add(TableImage image, Piece piece) {
        double left = image.knots()[piece.interval()];
        double right = image.knots()[piece.interval() + 1];
        double h = right - left;
        int at = SplineJson.PIECE * piece.index();
        double offset = image.pieces()[at];
        double anchor = offset < 0 ? right : left;
        double x = anchor + offset * h;
        x = (x - anchor) / h < offset ? Math.nextUp(x) : x;
        if (x >= right) {
            return;
        }
        while (count > 0 && breakpoints[count - 1] >= x) {
            count--;
        }
        double u = (x - anchor) / h - offset;
        double c1 = image.pieces()[at + 2];
        double c2 = image.pieces()[at + 3];
        double c3 = image.pieces()[at + 4];
        int exponent = image.exponents().length == 0 ? 0 : image.exponents()[piece.interval()];
        double[] shifted = {0, c1 + u * (2 * c2 + 3 * u * c3), c2 + 3 * u * c3, c3};
        int scale = Math.getExponent(h);
        for (int power = 1; power <= 3; power++) {
            powers[power][count] =
                    Math.scalb(shifted[power] / Math.pow(Math.scalb(h, -scale), power), exponent - power * scale);
        }
        breakpoints[count] = requireFinite(x);
        powers[0][count++] = spline.value(x);
    }

    private void finish(int j) {
        double from = breakpoints[j];
        double to = breakpoints[j + 1];
        double h = to - from;
        if (Math.nextUp(from) == to) {
            // A layer far thinner than this step would explode across it, so the Hermite cubic stands in.
            double chord = (spline.value(to) - powers[0][j]) / h;
            double end = spline.derivative(to);
            powers[2][j] = (3 * chord - 2 * powers[1][j] - end) / h;
            powers[3][j] = (powers[1][j] + end - 2 * chord) / h / h;
        }
        double last = Math.nextDown(to);
        double step = last - from;
        double sum = 0;
        double size = Math.max(Math.abs(spline.value(to)), Double.MIN_NORMAL);
        for (int power = 0; power <= 3; power++) {
            // The power comes first, as it does in the programs that read this form.
            double term = powers[power][j] * Math.pow(step, power);
            sum += term;
            size += Math.abs(term);
        }
        double neighbours = Math.abs(tableOf(spline).knotValue(tableOf(spline).interval(from)))
                + Math.abs(tableOf(spline).knotValue(tableOf(spline).interval(from) + 1));
        if (!(Math.abs(requireFinite(sum) - spline.value(last)) <= SLACK * (size + neighbours))) {
            throw outOfRange();
        }
    }

    private static double requireFinite(double value) {
        if (!Double.isFinite(value)) {
            throw outOfRange();
        }
        return value;
    }

    private static BadData outOfRange() {
        return new BadData(
                "--coefficients: powers of x at this scale do not fit in a double; rescale the data, or use --save");
    }
}
