package dev.batten.model.internal;

/** What the x of a saved fit stands for. */
public enum XUnit {
    NUMBER,
    YEARS,
    DATE,
    DATE_TIME,
    INSTANT,
    TIME
}
