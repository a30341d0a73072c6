package dev.batten.surface;

import dev.batten.diagnostic.RefusalException;
import dev.batten.internal.text.Message;
import dev.batten.internal.text.Term;
import dev.batten.surface.internal.loft.SectionFault;
import java.util.OptionalInt;

/** A refusal caused by one section. It carries the index, so that a caller can name the section its own way. */
public final class SectionException extends RefusalException {
    private static final long serialVersionUID = 1;

    /** The section at fault. */
    private final int section;

    /** The point at fault, or -1. */
    private final int point;

    /** The message without the place. */
    private final String reason;

    SectionException(int section, Message reason) {
        this(section, -1, reason);
    }

    SectionException(int section, int point, Message reason) {
        super(
                point < 0
                        ? reason.within("section %s", section)
                        : reason.about(point).within("section %s, %s", section, Term.points(point)));
        this.section = section;
        this.point = point;
        this.reason = reason.message();
    }

    SectionException(SectionFault fault) {
        this(fault.section(), fault.point(), fault.reason());
        initCause(fault.getCause());
    }

    /**
     * Names the section at fault.
     *
     * @return its index, counted from 0
     */
    public int section() {
        return section;
    }

    /**
     * Names the point at fault, if there is one.
     *
     * @return its index in the section, counted from 0 as given
     */
    public OptionalInt point() {
        return point < 0 ? OptionalInt.empty() : OptionalInt.of(point);
    }

    /**
     * Tells what is wrong and the remedy.
     *
     * @return the message without the leading section and point
     */
    public String reason() {
        return reason;
    }
}
