package dev.batten.surface.internal;

import dev.batten.internal.text.Message;
import dev.batten.internal.text.Words;
import java.util.List;

/** The ways of passing from section to section. */
public enum LoftMethod {
    TENSION,
    ONE_POINT,
    THREE_POINT,
    NET,
    AUTO;

    /** Tells whether it is one linear map of the sections, as a {@link Blend} is. */
    public boolean blends() {
        return this != NET && this != AUTO;
    }

    /** Looks a scheme up by the name that users give it. */
    public static LoftMethod named(String name) {
        for (LoftMethod scheme : values()) {
            if (Words.of(scheme).equals(name)) {
                return scheme;
            }
        }
        throw Message.of("unknown-name", "there is no loft method '%s'", name)
                .remedy("choose one of %s", Words.of(List.of(values())))
                .option("method")
                .refusal();
    }
}
