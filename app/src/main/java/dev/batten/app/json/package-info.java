/** The one JSON reader and the one writer. They know no format, and nothing of the command line. */
package dev.batten.app.json;
