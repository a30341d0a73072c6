package dev.batten.internal.family;

/** Marks a C2 family whose phi'' falls in a straight line from 1 to 0 at t = 1/(1 + p), and stays there. */
public interface Ramp {}
