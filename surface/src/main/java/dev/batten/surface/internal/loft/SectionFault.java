package dev.batten.surface.internal.loft;

import dev.batten.internal.text.Message;
import dev.batten.spline.SampleException;

/** A refusal caused by one section, on its way to the exported exception. Its reason does not name the place. */
public final class SectionFault extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final int section;
    private final int point;
    private final Message reason;

    SectionFault(int section, Message reason) {
        this(section, -1, reason);
    }

    SectionFault(int section, int point, Message reason) {
        super(reason.message());
        this.section = section;
        this.point = point;
        this.reason = reason;
    }

    SectionFault(int section, SampleException cause) {
        this(section, Message.from(cause));
        initCause(cause);
    }

    public int section() {
        return section;
    }

    /** Gives the point at fault, or -1. */
    public int point() {
        return point;
    }

    public Message reason() {
        return reason;
    }
}
