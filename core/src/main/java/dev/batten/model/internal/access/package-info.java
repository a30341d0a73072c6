/** How other modules make a format. It lies above the exported package. */
package dev.batten.model.internal.access;
