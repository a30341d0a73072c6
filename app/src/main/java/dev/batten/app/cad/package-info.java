/** The results of commands as DXF and STEP files. */
package dev.batten.app.cad;
