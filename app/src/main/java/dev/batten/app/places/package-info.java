/** Where splines are evaluated: evenly, by steps, or at the rows of a table. */
package dev.batten.app.places;
