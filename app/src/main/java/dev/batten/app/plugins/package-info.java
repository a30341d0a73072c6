/** Loads JARs and classes from the plugin folders, so that the faults of one harm no other. */
package dev.batten.app.plugins;
