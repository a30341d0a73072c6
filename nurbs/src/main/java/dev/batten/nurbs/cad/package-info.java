/** Exchange with CAD systems: SPLINE entities in DXF, and curves and surfaces in STEP. */
package dev.batten.nurbs.cad;
