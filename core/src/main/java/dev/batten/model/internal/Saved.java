package dev.batten.model.internal;

import dev.batten.internal.json.JsonOut;

/** What one kind of model puts in its file after the header. */
public interface Saved {
    /** Gives the value of the field "kind". */
    String kind();

    /** Gives the earliest version that holds it, so that older releases read what they can and refuse the rest. */
    default int version() {
        return 1;
    }

    /** Writes the fields that follow the header. */
    void write(JsonOut json);
}
