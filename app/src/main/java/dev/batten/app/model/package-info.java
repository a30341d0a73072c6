/** The coefficients that are exported for SciPy, as JSON. The formats are in docs/models.md and docs/lookup.md. */
package dev.batten.app.model;
