/** The fields of a saved loft. See docs/models.md. */
package dev.batten.surface.model.internal;
