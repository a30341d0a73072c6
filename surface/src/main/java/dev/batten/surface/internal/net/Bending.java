package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Scale;
import dev.batten.internal.numeric.Vec;
import dev.batten.strategy.End;
import dev.batten.surface.internal.net.Carry.Terminal;
import dev.batten.surface.internal.survey.Frames;

/** Turns derivatives on the straight body into those on the bent one, by the rules for a rotating frame. */
final class Bending {
    /** The most that {@link #paced} changes a speed, as a share of it. */
    private static final double PACE = 0.5;

    private final Frames frames;
    private final double[] w;
    private final Vec[] turns;

    /** At each section, the frame's angular velocity and its derivative. */
    private final Jet[] spin;

    private final Jet[] spine;

    Bending(double[] w, Frames frames) {
        this.frames = frames;
        this.w = w;
        turns = frames.turns();
        spin = Carry.of(w, turns);
        spine = Carry.of(w, frames.spine());
    }

    Frames frames() {
        return frames;
    }

    /** The centre is carried along and not swung, so its own velocity counts once and the rest twice. */
    Jet bent(int section, Vec point, Jet straight) {
        Vec arm = frames.arm(section, point);
        Vec omega = spin[section].slope();
        Vec swing = omega.cross(arm);
        Vec slope = frames.toSpace(section, straight.slope());
        Vec drift = frames.toSpace(section, spine[section].slope());
        return new Jet(
                slope.plus(swing),
                frames.toSpace(section, straight.bend())
                        .plus(spin[section].bend().cross(arm))
                        .plus(omega.cross(swing.plus(slope.times(2)).minus(drift))));
    }

    /**
     * Where a straight run meets a bend the frame is at rest, which keeps the run straight, but the outside of the bend
     * must then catch up and the inside hold back. So each point passes at the speed that the mean turning on both
     * sides would give it. Its tangent and curvature stay as they are.
     */
    Jet paced(int section, Vec point, Jet bent) {
        if (section == 0 || section == w.length - 1) {
            return bent;
        }
        double before = w[section] - w[section - 1];
        double after = w[section + 1] - w[section];
        Vec mean = turns[section]
                .minus(turns[section - 1])
                .times(after / before)
                .plus(turns[section + 1].minus(turns[section]).times(before / after))
                .over(before + after);
        Vec extra = mean.minus(spin[section].slope()).cross(frames.arm(section, point));
        double pace =
                1 + Scale.clamp(extra.over(bent.slope().norm()).dot(bent.slope().unit()), -PACE, PACE);
        return new Jet(bent.slope().times(pace), bent.bend().times(pace * pace));
    }

    /** Gives an end's condition on the straight body. For a second derivative the point is taken to keep its place. */
    Terminal straightened(int section, Vec point, Terminal end) {
        boolean slope = end.kind() == End.Kind.SLOPE;
        Jet carried = bent(section, point, new Jet(slope ? Vec.ZERO : spine[section].slope(), Vec.ZERO));
        return new Terminal(
                end.kind(), frames.toFrame(section, end.value().minus(slope ? carried.slope() : carried.bend())));
    }
}
