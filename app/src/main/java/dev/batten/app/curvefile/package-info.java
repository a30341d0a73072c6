/** NURBS curves in files: curve JSON, other programs' JSON, and DXF. */
package dev.batten.app.curvefile;
