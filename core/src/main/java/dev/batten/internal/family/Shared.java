package dev.batten.internal.family;

/** Marks the package of what the built-in families share. */
interface Shared {}
