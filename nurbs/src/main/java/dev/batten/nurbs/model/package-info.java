/** NURBS as JSON files, which the command line reads too. */
package dev.batten.nurbs.model;
