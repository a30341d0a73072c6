/** Saved models and exported coefficients, as JSON. The formats are in docs/models.md. */
package dev.batten.app.model;
