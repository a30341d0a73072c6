/** The groups of flags that commands share, and the reading of their values. */
package dev.batten.app.flags;
