/** Points in 2-D and 3-D, the choice of their parameter values, and the curves through them. */
package dev.batten.param;
