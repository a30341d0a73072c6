/** Points along a path, as files give them, and measures of the curves through them. */
package dev.batten.app.path;
