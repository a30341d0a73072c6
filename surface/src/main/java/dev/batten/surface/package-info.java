/** Surfaces through cross-sections. Start at {@link dev.batten.surface.Loft}. */
package dev.batten.surface;
