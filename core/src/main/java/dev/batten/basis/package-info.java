/** GB-splines, the local bases of generalized cubic splines, and series in them. */
package dev.batten.basis;
