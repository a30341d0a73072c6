/** Lookup tables of 2 to 4 inputs on rectilinear grids: twice differentiable, monotone, and never out of range. */
package dev.batten.lookup;
