/** Curve JSON, and the fields of a saved NURBS surface. See docs/nurbs.md and docs/models.md. */
package dev.batten.nurbs.model.internal;
