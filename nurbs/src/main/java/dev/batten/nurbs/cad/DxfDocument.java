package dev.batten.nurbs.cad;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.nurbs.NurbsCurve;
import dev.batten.nurbs.cad.Drawing.Named;
import dev.batten.nurbs.cad.DxfReader.Found;
import dev.batten.nurbs.internal.exchange.DxfEditor;
import dev.batten.nurbs.internal.exchange.DxfHeader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A whole text DXF file whose splines can be changed, in model space, paper space and blocks. All else is written back
 * byte for byte. Immutable.
 */
public final class DxfDocument {
    /** One curve of the file. A SPLINE with gaps gives one for each part. Immutable. */
    public static final class Entity {
        private final Found found;
        private final String name;
        private final double magnification;
        private final NurbsCurve curve;

        private Entity(Found found, String name, double magnification, NurbsCurve curve) {
            this.found = found;
            this.name = name;
            this.magnification = magnification;
            this.curve = curve;
        }

        /** {@return the curve, in the coordinates of its block if it is in one} */
        public NurbsCurve curve() {
            return curve;
        }

        /** {@return its layer, or the name that Batten wrote it with} */
        public String name() {
            return name;
        }

        /** {@return the line where the SPLINE starts in the file that was read} */
        public long line() {
            return found.entity().line();
        }

        /**
         * Tells how much the drawing may enlarge the curve. Divide a tolerance by this, and it holds wherever the
         * curve's block is inserted.
         *
         * @return the greatest product of the scales of nested INSERTs, and at least 1
         */
        public double magnification() {
            return magnification;
        }

        @Override
        public String toString() {
            return "'%s' at line %s: %s".formatted(name, line(), curve);
        }
    }

    private final byte[] file;
    private final DxfReader reader;
    private final List<Entity> splines;
    private final int unit;

    private DxfDocument(byte[] file, DxfReader reader, List<Entity> splines, int unit) {
        this.file = file;
        this.reader = reader;
        this.splines = List.copyOf(splines);
        this.unit = unit;
    }

    /**
     * Reads a file, within the limits of {@link Dxf#read}. A malformed spline is no error: it gets a note and stays as
     * it is.
     *
     * @param in the bytes, which are all read, and not closed
     * @return the document
     * @throws IOException if in fails
     * @throws IllegalArgumentException naming the line, if the file is not whole text DXF or passes a limit
     */
    public static DxfDocument read(InputStream in) throws IOException {
        Arguments.nonNull(in, "in");
        byte[] file = in.readAllBytes();
        DxfReader reader = new DxfReader(new ByteArrayInputStream(file), true);
        Map<String, Double> factors = reader.blocks.magnifications();
        List<Entity> splines = new ArrayList<>();
        for (Found found : reader.splines) {
            String name = found.entity().name(reader.header.encoding());
            found.curves()
                    .forEach(curve ->
                            splines.add(new Entity(found, name, factors.getOrDefault(found.block(), 1.0), curve)));
        }
        return new DxfDocument(file, reader, splines, reader.header.unit());
    }

    /** {@return every curve that could be read, in the order of the file} */
    public List<Entity> splines() {
        return splines;
    }

    /**
     * Changes the curves. Each keeps its handle, layer, colour, extended data and the like, and also its normal and its
     * flag for planar, so it should stay in its plane.
     *
     * @param change gives the new curve, or the same one; it is called once for each of the {@link #splines}, in order
     * @return the changed document
     * @throws IllegalArgumentException if a new curve has a weight that is not positive, or passes a limit of {@link
     *     Dxf#read}
     */
    public DxfDocument withSplines(Function<Entity, NurbsCurve> change) {
        Arguments.nonNull(change, "change");
        List<Entity> changed = new ArrayList<>();
        List<Named<NurbsCurve>> fresh = new ArrayList<>();
        for (Entity old : splines) {
            NurbsCurve curve = change.apply(old);
            changed.add(new Entity(old.found, old.name, old.magnification, curve));
            if (!curve.equals(old.curve)) {
                fresh.add(new Named<>(old.name, curve));
            }
        }
        DxfWriter.checked(new Drawing("", null, fresh, List.of()));
        return new DxfDocument(file, reader, changed, unit);
    }

    /**
     * Declares the unit of the coordinates, and does not scale them.
     *
     * @param declared the unit
     * @return the document with that unit
     */
    public DxfDocument withUnit(LengthUnit declared) {
        Arguments.nonNull(declared, "declared");
        return new DxfDocument(file, reader, splines, declared.dxfCode);
    }

    /** {@return the length of the file's unit, if it declares one; this may be a unit that {@link LengthUnit} lacks} */
    public OptionalDouble millimetresPerUnit() {
        return DxfHeader.millimetres(unit);
    }

    /** {@return the curves of model space for another format, and what that would leave out} */
    public Dxf.Contents contents() {
        List<Named<NurbsCurve>> curves = splines.stream()
                .filter(spline -> spline.found.inModelSpace())
                .map(spline -> new Named<>(spline.name, spline.curve))
                .toList();
        return new Dxf.Contents(new Drawing("", DxfReader.unit(unit), curves, List.of()), reader.skipped());
    }

    /** {@return the notes on splines that had to be interpreted or split, or could not be read} */
    public List<Diagnostic> diagnostics() {
        List<Diagnostic> notes = new ArrayList<>();
        note(
                        found -> found.entity().hasOnlyFitPoints(),
                        where -> Message.of(
                                "spline-fitted",
                                "%s with only fit points, read as the cubic by chord length;"
                                        + " the program that drew it may show another",
                                where))
                .ifPresent(notes::add);
        note(
                        found -> found.curves().size() > 1,
                        where -> Message.of("spline-split", "%s with gaps, split into its parts", where))
                .ifPresent(notes::add);
        notes.addAll(reader.faults);
        return List.copyOf(notes);
    }

    private Optional<Message> note(Predicate<Found> kind, Function<Term, Message> note) {
        List<Found> all = reader.splines.stream().filter(kind).toList();
        return all.stream()
                .findFirst()
                .map(first -> note.apply(
                        all.size() == 1
                                ? Term.phrase(
                                        "line %s has a SPLINE", first.entity().line())
                                : Term.phrase(
                                        "line %s and %s more places have a SPLINE",
                                        first.entity().line(), all.size() - 1)));
    }

    /**
     * Writes the file, in its own version, encoding and line ending. A spline whose curve is the same keeps its bytes,
     * unless it had only fit points, a short knot vector or a knot repeated more than its degree.
     *
     * @param out receives the bytes, and is not closed
     * @throws IOException if out fails
     */
    public void write(OutputStream out) throws IOException {
        Arguments.nonNull(out, "out");
        DxfEditor editor = new DxfEditor(file, reader.header);
        if (unit != reader.header.unit()) {
            editor.declareUnit(unit);
        }
        Iterator<Entity> next = splines.iterator();
        for (Found found : reader.splines) {
            List<NurbsCurve> curves = Stream.generate(next::next)
                    .limit(found.curves().size())
                    .map(Entity::curve)
                    .toList();
            editor.replace(found.entity(), curves, curves.equals(found.curves()));
        }
        editor.writeTo(out);
    }

    @Override
    public String toString() {
        return "DXF file of %s bytes with %s splines".formatted(file.length, splines.size());
    }
}
