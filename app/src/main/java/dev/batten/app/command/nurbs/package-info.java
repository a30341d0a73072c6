/** The commands under nurbs, and their files: curve JSON, other programs' JSON, and DXF. */
package dev.batten.app.command.nurbs;
