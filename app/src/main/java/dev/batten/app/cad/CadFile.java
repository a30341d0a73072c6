package dev.batten.app.cad;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.batten.app.fault.BadData;
import dev.batten.app.fault.Wording;
import dev.batten.app.output.Content;
import dev.batten.internal.json.Decimals;
import dev.batten.nurbs.Conversion;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Drawing;
import dev.batten.nurbs.cad.Dxf;
import dev.batten.nurbs.cad.LengthUnit;
import dev.batten.nurbs.cad.Solid;
import dev.batten.nurbs.cad.Step;
import dev.batten.nurbs.cad.Svg;
import dev.batten.param.Curve;
import dev.batten.spline.Spline;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers named shapes as B-splines, keeps count of what that loses, and writes them as DXF, STEP or SVG. */
public final class CadFile implements Content {
    private static final double DEFAULT_SHARE = 1e-6;

    private final String kind;
    private final @Nullable Double tolerance;
    private Drawing drawing;
    private boolean exact = true;
    private double deviation;
    private double allowed;
    private double pathTolerance;

    /**
     * Starts a file in the format "dxf", "step", "stp" or "svg". With no tolerance, each shape gets 1e-6 of its size.
     */
    public CadFile(String format, String title, @Nullable LengthUnit unit, @Nullable Double tolerance) {
        kind = format.equals("stp") ? "STEP" : format.toUpperCase(Locale.ROOT);
        this.tolerance = tolerance;
        drawing = unit == null ? Drawing.titled(title) : Drawing.titled(title).withUnit(unit);
    }

    /** Gives the tolerance that the user set, for callers that convert a shape themselves. */
    public OptionalDouble givenTolerance() {
        return tolerance == null ? OptionalDouble.empty() : OptionalDouble.of(tolerance);
    }

    private double tolerance(double size) {
        return tolerance != null ? tolerance : Math.max(Double.MIN_NORMAL, DEFAULT_SHARE * size);
    }

    /** Adds the graph of a function. */
    public CadFile add(String name, Spline spline) {
        double limit = tolerance(size(List.of(spline)));
        return convert(name, limit, () -> Conversion.of(spline, limit));
    }

    /** Adds a parametric curve. */
    public CadFile add(String name, Curve curve) {
        double limit = tolerance(size(curve.coordinates()));
        return convert(name, limit, () -> Conversion.of(curve, limit));
    }

    /** Adds a NURBS curve as it is. */
    public CadFile add(String name, NurbsCurve curve) {
        drawing = drawing.with(name, curve);
        if (kind.equals("SVG")) {
            double limit = tolerance(size(curve));
            pathTolerance = Math.max(pathTolerance, limit);
            if (curve.isRational() || curve.degree() > 3) {
                approximated(limit, limit);
            }
        }
        return this;
    }

    /** Adds a surface as it is. Only STEP holds one. If it stands for another, call {@link #approximated} too. */
    public CadFile add(String name, NurbsSurface surface) {
        drawing = drawing.with(name, surface);
        return this;
    }

    /** Adds a solid. Only STEP holds one. */
    public CadFile add(String name, Solid solid) {
        drawing = drawing.withSolid(name, solid);
        return this;
    }

    /** Records that a shape was converted within a distance, where a tolerance was allowed, or 0 if none applied. */
    public CadFile approximated(double distance, double limit) {
        exact = false;
        deviation = Math.max(deviation, distance);
        allowed = Math.max(allowed, limit);
        return this;
    }

    /** Gives the line for the report: what the file holds, its unit, and "exact" or the tolerance. */
    public String summary() {
        int count = drawing.curves().size()
                + drawing.surfaces().size()
                + drawing.solids().size();
        String noun = count == drawing.curves().size()
                ? "curve"
                : count == drawing.surfaces().size()
                        ? "surface"
                        : count == drawing.solids().size() ? "solid" : "shape";
        String unit = drawing.unit()
                .map(declared -> "unit " + declared.name().toLowerCase(Locale.ROOT))
                .orElse(kind.equals("STEP") ? "unit millimetre (--unit declares another)" : "no unit");
        String loss = exact
                ? "exact"
                : "within " + Decimals.rounded(deviation, 3)
                        + (allowed > 0 ? " (tolerance " + Decimals.rounded(allowed, 3) + ")" : "");
        return kind + ": " + count + " " + noun + (count == 1 ? "" : "s") + ", " + unit + ", " + loss;
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
        try {
            switch (kind) {
                case "DXF" -> Dxf.write(drawing, text);
                case "SVG" -> Svg.write(drawing, exact ? pathTolerance : allowed, text);
                default -> Step.write(drawing, text);
            }
        } catch (IllegalArgumentException e) {
            throw new BadData("%s", Wording.FLAGS.of(e));
        }
        text.flush();
    }

    private CadFile convert(String name, double limit, Supplier<Conversion> maker) {
        Conversion conversion;
        try {
            conversion = maker.get();
        } catch (IllegalArgumentException e) {
            throw new BadData(
                    "cannot write '%s' as a B-spline with --cad-tolerance %s: %s",
                    name, Decimals.rounded(limit, 3), String.valueOf(e.getMessage()));
        }
        add(name, conversion.curve());
        return conversion.isExact() ? this : approximated(conversion.deviation(), limit);
    }

    private static double size(List<Spline> splines) {
        return size(splines.stream()
                .map(spline -> Arrays.stream(spline.breakpoints()).map(spline::value)));
    }

    private static double size(NurbsCurve curve) {
        double[][] points = curve.controlPoints();
        return size(IntStream.range(0, curve.dimension())
                .mapToObj(axis -> Arrays.stream(points).mapToDouble(point -> point[axis])));
    }

    /** Gives the widest range of some coordinates, but enough that its share stays clear of rounding. */
    private static double size(Stream<DoubleStream> axes) {
        double size = 0;
        for (DoubleSummaryStatistics values :
                axes.map(DoubleStream::summaryStatistics).toList()) {
            double reach = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
            size = Math.max(size, Math.max(values.getMax() - values.getMin(), 1e-5 * reach));
        }
        return Math.min(size, Double.MAX_VALUE);
    }
}
