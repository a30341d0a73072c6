/** The command plugins, which lists and checks the providers. */
package dev.batten.app.command.plugins;
