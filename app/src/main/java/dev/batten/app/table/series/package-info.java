/** Tables as what commands take: series, paths, aerofoils and offsets. */
package dev.batten.app.table.series;
