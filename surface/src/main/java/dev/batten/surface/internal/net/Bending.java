package dev.batten.surface.internal.net;

import dev.batten.internal.numeric.Vec;
import dev.batten.strategy.End;
import dev.batten.surface.internal.net.Carry.Terminal;
import dev.batten.surface.internal.survey.Frames;

/** Turns derivatives on the straight body into those on the bent one, by the rules for a rotating frame. */
final class Bending {
    private final Frames frames;

    /** At each section, the frame's angular velocity and its derivative. */
    private final Jet[] spin;

    private final Jet[] spine;

    Bending(double[] w, Frames frames) {
        this.frames = frames;
        spin = Carry.of(w, frames.turns());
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

    /** Gives an end's condition on the straight body. For a second derivative the point is taken to keep its place. */
    Terminal straightened(int section, Vec point, Terminal end) {
        boolean slope = end.kind() == End.Kind.SLOPE;
        Jet carried = bent(section, point, new Jet(slope ? Vec.ZERO : spine[section].slope(), Vec.ZERO));
        return new Terminal(
                end.kind(), frames.toFrame(section, end.value().minus(slope ? carried.slope() : carried.bend())));
    }
}
