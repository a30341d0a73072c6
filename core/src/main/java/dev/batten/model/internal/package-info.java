/** The header and limits of all models, and the fields of fits and lookup tables. See docs/models.md. */
package dev.batten.model.internal;
