/** What all plugins share: a name, and look-up by it. */
package dev.batten.plugin;
