/** The fields of a saved curve. See docs/models.md. */
package dev.batten.param.model.internal;
