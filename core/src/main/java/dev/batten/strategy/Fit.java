package dev.batten.strategy;

import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Arguments;
import dev.batten.internal.text.Message;
import dev.batten.spline.Spline;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** What a method returns: the spline, and anything that its user should be told. Immutable. */
public final class Fit {
    private final Spline spline;
    private final List<Integer> clashes;
    private final List<Diagnostic> notes;
    private final @Nullable Sensitivities sensitivities;
    private final OptionalDouble noise;
    private final List<Integer> outliers;

    private Fit(
            Spline spline,
            List<Integer> clashes,
            List<? extends Diagnostic> notes,
            @Nullable Sensitivities sensitivities,
            OptionalDouble noise,
            List<Integer> outliers) {
        this.noise = noise;
        this.outliers = List.copyOf(outliers);
        this.sensitivities = sensitivities;
        this.spline = spline;
        this.clashes = List.copyOf(clashes);
        this.notes = List.copyOf(notes);
    }

    /**
     * Wraps a spline that needs no remark.
     *
     * @param spline the spline
     * @return the fit
     */
    public static Fit of(Spline spline) {
        return new Fit(spline, List.of(), List.of(), null, OptionalDouble.empty(), List.of());
    }

    /**
     * Sets the {@link #clashes}.
     *
     * @param indices the samples, counted from 0
     * @return the changed fit
     */
    public Fit withClashes(List<Integer> indices) {
        Arguments.noneNull(indices, "indices");
        return new Fit(spline, indices, notes, sensitivities, noise, outliers);
    }

    /**
     * Sets the {@link #notes}.
     *
     * @param remarks one line each
     * @return the changed fit
     */
    public Fit withNotes(List<String> remarks) {
        Arguments.noneNull(remarks, "remarks");
        return withDiagnostics(
                remarks.stream().map(remark -> Message.of("note", "%s", remark)).toList());
    }

    /**
     * Sets the {@link #diagnostics}, and with them the {@link #notes}.
     *
     * @param remarks the remarks as data
     * @return the changed fit
     */
    public Fit withDiagnostics(List<? extends Diagnostic> remarks) {
        Arguments.noneNull(remarks, "remarks");
        return new Fit(spline, clashes, remarks, sensitivities, noise, outliers);
    }

    /**
     * Sets the {@link #sensitivities}.
     *
     * @param derivatives those of the spline's values by the samples' values
     * @return the changed fit
     */
    public Fit withSensitivities(Sensitivities derivatives) {
        Arguments.nonNull(derivatives, "derivatives");
        return new Fit(spline, clashes, notes, derivatives, noise, outliers);
    }

    /**
     * Tells how the spline moves with the samples' values.
     *
     * @return the derivatives dS(x)/dy
     * @throws IllegalStateException unless they were asked for by {@link FitOptions#withSensitivities}
     */
    public Sensitivities sensitivities() {
        if (sensitivities == null) {
            throw new IllegalStateException(
                    "this fit has no sensitivities; fit with FitOptions.withSensitivities(), by 'monotone' or by"
                            + " 'tension' with given tensions");
        }
        return sensitivities;
    }

    /**
     * Sets the {@link #noise} and the {@link #outliers}.
     *
     * @param deviation the standard deviation of one measurement
     * @param leftOut the points, counted from 0
     * @return the changed fit
     */
    public Fit withNoise(double deviation, List<Integer> leftOut) {
        Arguments.noneNull(leftOut, "leftOut");
        Arguments.notNaN(deviation, "deviation");
        return new Fit(spline, clashes, notes, sensitivities, OptionalDouble.of(deviation), leftOut);
    }

    /**
     * Gives the noise that a method estimated, such as {@code fair} does when it has no tolerance.
     *
     * @return the standard deviation of one measurement in the unit of y, if it was estimated
     */
    public OptionalDouble noise() {
        return noise;
    }

    /**
     * Lists the points that were left out of the fit, as lying far beyond the {@link #noise}.
     *
     * @return the points as they were given, counted from 0, in rising order
     */
    public List<Integer> outliers() {
        return outliers;
    }

    /**
     * Gives the result.
     *
     * @return the spline
     */
    public Spline spline() {
        return spline;
    }

    /**
     * Lists the samples at which a straight run ends at a peak, a plateau or another run. No smooth curve keeps the
     * whole shape there, so the method gave up straightness beside them, or on request made them corners.
     *
     * @return the samples, counted from 0
     */
    public List<Integer> clashes() {
        return clashes;
    }

    /**
     * Lists the method's remarks, such as that an iteration stopped short.
     *
     * @return one line each
     */
    public List<String> notes() {
        return Message.texts(notes);
    }

    /**
     * Lists the same remarks as data.
     *
     * @return one for each of the {@link #notes}
     */
    public List<Diagnostic> diagnostics() {
        return notes;
    }

    @Override
    public String toString() {
        return "%s, clashes %s, notes %s".formatted(spline, clashes, notes());
    }
}
