/** Figures, drawn as PNG or SVG. */
package dev.batten.app.plot;
