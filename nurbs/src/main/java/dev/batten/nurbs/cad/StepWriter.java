package dev.batten.nurbs.cad;

import dev.batten.internal.text.Message;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.NurbsSurface;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.internal.exchange.Reals;
import dev.batten.nurbs.internal.solid.Face;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes one STEP file, numbering its entities as it goes. */
final class StepWriter {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final int ITEMS_PER_LINE = 8;

    /** A longer text would pass the length of string that the standard allows, once encoded. */
    private static final int MAX_TEXT = 2000;

    private final Appendable out;
    private int entities;
    private double size;

    StepWriter(Appendable out) {
        this.out = out;
    }

    void write(Drawing drawing) throws IOException {
        List<Named<NurbsCurve>> curves = drawing.curvesForExport();
        if (curves.isEmpty() && drawing.surfaces().isEmpty() && drawing.solids().isEmpty()) {
            throw Message.of("format-limit", "the drawing is empty")
                    .remedy("a STEP file needs a curve or a surface")
                    .refusal();
        }
        String title = text(drawing.title());
        out.append("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION(('B-spline geometry'),'2;1');\n")
                .append("FILE_NAME(" + title + ",'1970-01-01T00:00:00',(''),(''),'Batten','Batten','');\n")
                .append("FILE_SCHEMA(('AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }'));\nENDSEC;\nDATA;\n");
        List<String> items = new ArrayList<>();
        for (Named<NurbsCurve> curve : curves) {
            items.add(curve(text(curve.name()), curve.shape()));
        }
        for (Named<NurbsSurface> surface : drawing.surfaces()) {
            items.add(surface(text(surface.name()), surface.shape()));
        }
        boolean wires = drawing.surfaces().isEmpty();
        String set = items.isEmpty()
                ? ""
                : add((wires ? "GEOMETRIC_CURVE_SET" : "GEOMETRIC_SET") + "(''," + list(items.stream()) + ")");
        List<String> bodies = new ArrayList<>();
        for (Named<Solid> solid : drawing.solids()) {
            for (List<Face> shell : solid.shape().shells) {
                bodies.add(new StepShell(this).write(text(solid.name()), shell));
            }
        }
        String context = context(drawing.unit().orElse(LengthUnit.MILLIMETRE));
        List<String> shapes = new ArrayList<>();
        if (!bodies.isEmpty()) {
            shapes.add(add(
                    "ADVANCED_BREP_SHAPE_REPRESENTATION(%s,%s,%s)".formatted(title, list(bodies.stream()), context)));
        }
        if (!items.isEmpty()) {
            shapes.add(add("GEOMETRICALLY_BOUNDED_%s_SHAPE_REPRESENTATION(%s,(%s),%s)"
                    .formatted(wires ? "WIREFRAME" : "SURFACE", title, set, context)));
        }
        product(title, shapes.size() == 1 ? shapes.get(0) : joined(title, shapes, context));
        out.append("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    /** A product has one shape, so solids and loose geometry both hang from an empty one. */
    private String joined(String title, List<String> shapes, String context) throws IOException {
        String origin = add("AXIS2_PLACEMENT_3D(''," + point(new double[3]) + ",$,$)");
        String whole = add("SHAPE_REPRESENTATION(%s,(%s),%s)".formatted(title, origin, context));
        for (String shape : shapes) {
            add("SHAPE_REPRESENTATION_RELATIONSHIP('','',%s,%s)".formatted(whole, shape));
        }
        return whole;
    }

    private void product(String title, String shape) throws IOException {
        String application = add("APPLICATION_CONTEXT('core data for automotive mechanical design processes')");
        add("APPLICATION_PROTOCOL_DEFINITION('international standard','automotive_design',2000," + application + ")");
        String discipline = add("PRODUCT_CONTEXT(''," + application + ",'mechanical')");
        String product = add("PRODUCT(%s,%s,'',(%s))".formatted(title, title, discipline));
        add("PRODUCT_RELATED_PRODUCT_CATEGORY('part',$,(" + product + "))");
        String formation = add("PRODUCT_DEFINITION_FORMATION('',''," + product + ")");
        String stage = add("PRODUCT_DEFINITION_CONTEXT('part definition'," + application + ",'design')");
        String definition = add("PRODUCT_DEFINITION('design',''," + formation + "," + stage + ")");
        String property = add("PRODUCT_DEFINITION_SHAPE('',''," + definition + ")");
        add("SHAPE_DEFINITION_REPRESENTATION(" + property + "," + shape + ")");
    }

    private String context(LengthUnit unit) throws IOException {
        String length = switch (unit) {
            case MILLIMETRE -> metric(".MILLI.");
            case CENTIMETRE -> metric(".CENTI.");
            case METRE -> metric("$");
            case INCH -> converted("INCH", 25.4);
            case FOOT -> converted("FOOT", 304.8);
        };
        String angle = add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        String solid = add("(NAMED_UNIT(*) SI_UNIT($,.STERADIAN.) SOLID_ANGLE_UNIT())");
        String accuracy = add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),%s,'distance_accuracy_value','')"
                .formatted(Reals.of(Math.max(1e-9 * size, Double.MIN_NORMAL)), length));
        return add("(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + accuracy + "))\n"
                + "GLOBAL_UNIT_ASSIGNED_CONTEXT(" + list(Stream.of(length, angle, solid)) + ")"
                + " REPRESENTATION_CONTEXT('','3D'))");
    }

    private String metric(String prefix) throws IOException {
        return add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(" + prefix + ",.METRE.))");
    }

    private String converted(String name, double millimetres) throws IOException {
        String measure = add(
                "LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(" + Reals.of(millimetres) + ")," + metric(".MILLI.") + ")");
        String exponents = add("DIMENSIONAL_EXPONENTS(1.0,0.0,0.0,0.0,0.0,0.0,0.0)");
        return add("(CONVERSION_BASED_UNIT('%s',%s) LENGTH_UNIT() NAMED_UNIT(%s))".formatted(name, measure, exponents));
    }

    // Whether a shape is closed or cuts itself is only informative in STEP, and is left as unknown (.U.).
    String curve(String name, NurbsCurve curve) throws IOException {
        String spline = curve.degree() + "," + points(curve.controlPoints()) + ",.UNSPECIFIED.,.U.,.U.";
        String knots = multiplicities(curve.knots()) + ",\n" + distinct(curve.knots()) + ",.UNSPECIFIED.";
        if (!curve.isRational()) {
            return add("B_SPLINE_CURVE_WITH_KNOTS(" + name + "," + spline + ",\n" + knots + ")");
        }
        return add("(BOUNDED_CURVE() B_SPLINE_CURVE(" + spline + ")\nB_SPLINE_CURVE_WITH_KNOTS(" + knots + ")\n"
                + "CURVE() GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_CURVE(" + reals(curve.weights()) + ")\n"
                + "REPRESENTATION_ITEM(" + name + "))");
    }

    String surface(String name, NurbsSurface surface) throws IOException {
        List<String> rows = new ArrayList<>();
        for (double[][] row : surface.controlPoints()) {
            rows.add(points(row));
        }
        String spline =
                surface.degreeU() + "," + surface.degreeV() + "," + list(rows.stream()) + ",.UNSPECIFIED.,.U.,.U.,.U.";
        double[] u = surface.knotsU();
        double[] v = surface.knotsV();
        String knots =
                String.join(",\n", multiplicities(u), multiplicities(v), distinct(u), distinct(v), ".UNSPECIFIED.");
        if (!surface.isRational()) {
            return add("B_SPLINE_SURFACE_WITH_KNOTS(" + name + "," + spline + ",\n" + knots + ")");
        }
        String weights = list(Arrays.stream(surface.weights()).map(StepWriter::reals));
        return add("(BOUNDED_SURFACE() B_SPLINE_SURFACE(" + spline + ")\nB_SPLINE_SURFACE_WITH_KNOTS(" + knots + ")\n"
                + "GEOMETRIC_REPRESENTATION_ITEM() RATIONAL_B_SPLINE_SURFACE(" + weights + ")\n"
                + "REPRESENTATION_ITEM(" + name + ") SURFACE())");
    }

    private String points(double[][] points) throws IOException {
        List<String> references = new ArrayList<>();
        for (double[] point : points) {
            references.add(point(point));
        }
        return list(references.stream());
    }

    String point(double[] point) throws IOException {
        size = Arrays.stream(point).map(Math::abs).reduce(size, Math::max);
        return add("CARTESIAN_POINT(''," + reals(Arrays.copyOf(point, 3)) + ")");
    }

    String add(String entity) throws IOException {
        entities++;
        String reference = "#" + entities;
        out.append(reference).append('=').append(entity).append(";\n");
        return reference;
    }

    /** Gives the index at which each run of equal knots starts, and then their count. */
    private static int[] runs(double[] knots) {
        return IntStream.rangeClosed(0, knots.length)
                .filter(i -> i == 0 || i == knots.length || knots[i] > knots[i - 1])
                .toArray();
    }

    private static String multiplicities(double[] knots) {
        int[] runs = runs(knots);
        return list(IntStream.range(1, runs.length).mapToObj(i -> Integer.toString(runs[i] - runs[i - 1])));
    }

    private static String distinct(double[] knots) {
        return reals(Arrays.stream(knots).distinct().toArray());
    }

    static String reals(double[] values) {
        return list(Arrays.stream(values).mapToObj(Reals::of));
    }

    static String list(Stream<String> stream) {
        List<String> items = stream.toList();
        return IntStream.range(0, items.size())
                .mapToObj(i -> (i > 0 && i % ITEMS_PER_LINE == 0 ? "\n" : "") + items.get(i))
                .collect(Collectors.joining(",", "(", ")"));
    }

    /** Quotes text by ISO 10303-21. Apostrophes and backslashes go by their codes, so none can end the string. */
    private static String text(String text) {
        return text.codePoints()
                .limit(MAX_TEXT)
                .mapToObj(StepWriter::character)
                .collect(Collectors.joining("", "'", "'"));
    }

    private static String character(int code) {
        if (code >= ' ' && code <= '~' && code != '\'' && code != '\\') {
            return Character.toString(code);
        }
        if (code <= 0xFF) {
            return "\\X\\" + HEX.toHexDigits((byte) code);
        }
        if (code > 0xFFFF) {
            return "\\X4\\" + HEX.toHexDigits(code) + "\\X0\\";
        }
        return "\\X2\\" + (Character.isSurrogate((char) code) ? "FFFD" : HEX.toHexDigits((char) code)) + "\\X0\\";
    }
}
