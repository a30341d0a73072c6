package dev.batten.surface.internal.loft;

import dev.batten.internal.text.Message;
import dev.batten.surface.internal.Box;
import dev.batten.surface.internal.survey.Survey;
import java.util.Optional;

/** The reasons for which the method {@code auto} takes {@code net} in place of {@code tension}. */
final class MethodChoice {
    static final Message OFFSETS = Message.of("net-for-offsets", "the sections are a table of offsets");
    static final Message NOT_PARALLEL = Message.of("net-for-bend", "the sections are not parallel");

    /** Half a body may cross its plane by this share of its breadth, since its mesh is welded there anyway. */
    private static final double TOUCHING = 0x1p-19;

    private MethodChoice() {}

    /**
     * Tells what is wrong with the result of {@code tension}, if anything.
     *
     * @param given the box round the given points
     * @param mirror the axis of the mirror plane, or -1
     */
    static Optional<Message> against(Survey survey, double tolerance, Box given, int mirror) {
        if (survey.crossings().findAny().isPresent()) {
            return Optional.of(Message.of("net-for-crossing", "tension crosses itself"));
        }
        if (mirror >= 0
                && survey.box().across(mirror) - given.across(mirror)
                        > TOUCHING * (given.high().get(mirror) - given.low().get(mirror))) {
            return Optional.of(Message.of(
                    "net-for-mirror",
                    "tension crosses the mirror plane by %s",
                    survey.box().across(mirror)));
        }
        return Optional.of(survey.reversal().distance())
                .filter(distance -> distance > tolerance)
                .map(distance -> Message.of("net-for-reversal", "tension moves against the sections by %s", distance));
    }
}
