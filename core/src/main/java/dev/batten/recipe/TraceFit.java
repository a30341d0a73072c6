package dev.batten.recipe;

import static dev.batten.spline.internal.SplineAccess.sharedX;

import dev.batten.Fitter;
import dev.batten.diagnostic.Diagnostic;
import dev.batten.internal.text.Message;
import dev.batten.spline.Measurements;
import dev.batten.spline.Samples;
import dev.batten.strategy.Fit;
import dev.batten.strategy.Sensitivities;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** What a {@link Recipe} returns: the trace, and anything that its user should be told. Immutable. */
public final class TraceFit {
    /**
     * The fit of one branch that is more than a point, in the fitted coordinates. A {@code ShapeReport} can judge it.
     *
     * @param fitter the fitter, with this branch's options
     * @param samples the branch's points; the means, where an x was measured again
     * @param repeats every point by itself, if an x was measured again
     * @param fit what the fitter made of them, with its own count of the points and any noise on the fitted axis
     */
    public record Part(Fitter fitter, Samples samples, Optional<Measurements> repeats, Fit fit) {}

    private final Trace trace;
    private final List<Part> parts;
    private final List<Diagnostic> notes;
    private final List<Integer> outliers;
    private final Supplier<double[]> residuals;
    private final Supplier<Sensitivities> sensitivities;

    TraceFit(
            Trace trace,
            List<Part> parts,
            List<Diagnostic> notes,
            List<Integer> outliers,
            Supplier<double[]> residuals,
            Supplier<Sensitivities> sensitivities) {
        this.trace = trace;
        this.parts = List.copyOf(parts);
        this.notes = List.copyOf(notes);
        this.outliers = List.copyOf(outliers);
        this.residuals = residuals;
        this.sensitivities = sensitivities;
    }

    static TraceFit plain(Fitter fitter, Samples samples) {
        Fit fit = fitter.fit(samples);
        return new TraceFit(
                Trace.of(fit.spline()),
                List.of(new Part(fitter, samples, Optional.empty(), fit)),
                fit.diagnostics(),
                fit.outliers(),
                () -> {
                    double[] misses = new double[samples.size()];
                    fit.spline().values(sharedX(samples), misses);
                    Arrays.setAll(misses, i -> samples.y(i) - misses[i]);
                    return misses;
                },
                fit::sensitivities);
    }

    /**
     * Gives the result.
     *
     * @return the trace
     */
    public Trace trace() {
        return trace;
    }

    /**
     * Gives the fits of the branches.
     *
     * @return one for each branch that has a spline, from left to right
     */
    public List<Part> parts() {
        return parts;
    }

    /**
     * Lists the remarks on all branches.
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

    /**
     * Lists the points that were left out of the fit, as lying far beyond the noise.
     *
     * @return the points as they were given, counted from 0, in rising order
     */
    public List<Integer> outliers() {
        return outliers;
    }

    /**
     * Measures how far each point is above its own branch; for an angle, the shorter way round.
     *
     * @return y - S for the points as they were given
     */
    public double[] residuals() {
        return residuals.get();
    }

    /**
     * Tells how the trace moves with the points' values, in their own units. On a log axis of y a row does not sum to
     * 1, and within a gap it is empty.
     *
     * @return the derivatives dS(x)/dy
     * @throws IllegalStateException unless the fitter's options asked for them
     */
    public Sensitivities sensitivities() {
        return sensitivities.get();
    }

    @Override
    public String toString() {
        return notes.isEmpty() ? trace.toString() : trace + ", with notes " + notes();
    }
}
