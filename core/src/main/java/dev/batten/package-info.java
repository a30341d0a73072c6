/** The front door: start at {@link dev.batten.Splines}. */
package dev.batten;
