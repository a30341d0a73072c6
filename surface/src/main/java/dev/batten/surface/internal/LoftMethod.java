package dev.batten.surface.internal;

import dev.batten.internal.text.Words;
import java.util.List;

/** The ways of passing from section to section. */
public enum LoftMethod {
    TENSION,
    ONE_POINT,
    THREE_POINT;

    /** Looks a scheme up by the name that users give it. */
    public static LoftMethod named(String name) {
        for (LoftMethod scheme : values()) {
            if (Words.of(scheme).equals(name)) {
                return scheme;
            }
        }
        throw new IllegalArgumentException(
                "there is no loft method '%s'; choose one of %s".formatted(name, Words.of(List.of(values()))));
    }
}
