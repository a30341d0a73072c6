package dev.batten.app.flags;

import dev.batten.app.cad.CadFile;
import dev.batten.app.fault.BadUsage;
import dev.batten.nurbs.cad.LengthUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The flags of DXF, STEP and SVG output. A command offers the {@link #formats}, calls {@link #prepare}, and if that is
 * true adds its shapes to the file from {@link #open}, reports its summary and writes it. Only open loads the CAD
 * classes.
 */
public final class CadFlags {
    /** The formats that hold curves. */
    public static final List<String> CURVES = List.of("dxf", "step", "stp", "svg");

    /** The formats that hold surfaces. */
    public static final List<String> SURFACES = List.of("step", "stp");

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit that a CAD file declares: mm, cm, m, in or ft. Nothing is scaled.")
    @Nullable
    String unit;

    @Option(
            names = "--cad-tolerance",
            paramLabel = "E",
            description = "How far a CAD file may be from a family that is not polynomial;"
                    + " by default 1e-6 of the size. If given, it also lets a loft's sections share few knots.")
    @Nullable
    public String tolerance;

    /** Lists a command's own formats, and then {@link #CURVES} or {@link #SURFACES}. */
    public static List<String> formats(List<String> own, List<String> cad) {
        List<String> all = new ArrayList<>(own);
        all.addAll(cad);
        return all;
    }

    /** Checks the flags before any work is done, and tells whether the format is a CAD file. */
    public boolean prepare(String format) {
        boolean cad = CURVES.contains(format);
        if (!cad && (unit != null || tolerance != null)) {
            throw new BadUsage(
                    "%s applies to CAD files; give --output FILE.step too, or leave it out",
                    unit != null ? "--unit" : "--cad-tolerance");
        }
        if (unit != null) {
            unit(unit);
        }
        if (tolerance != null && !(Choices.number("--cad-tolerance", tolerance) > 0)) {
            throw new BadUsage("--cad-tolerance is %s; give a number above 0", tolerance);
        }
        return cad;
    }

    /** Starts the file. */
    public CadFile open(String format, String title) {
        return new CadFile(
                format,
                title,
                unit == null ? null : unit(unit),
                tolerance == null ? null : Double.valueOf(Choices.number("--cad-tolerance", tolerance)));
    }

    /** Reads the value of --unit. */
    public static LengthUnit unit(String word) {
        return switch (word.strip().toLowerCase(Locale.ROOT).replace("meter", "metre")) {
            case "mm", "millimetre", "millimetres" -> LengthUnit.MILLIMETRE;
            case "cm", "centimetre", "centimetres" -> LengthUnit.CENTIMETRE;
            case "m", "metre", "metres" -> LengthUnit.METRE;
            case "in", "inch", "inches" -> LengthUnit.INCH;
            case "ft", "foot", "feet" -> LengthUnit.FOOT;
            default -> throw new BadUsage("--unit: unknown unit '%s'; use one of: mm, cm, m, in, ft", word);
        };
    }
}
