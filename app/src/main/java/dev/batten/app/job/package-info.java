/** What a running command has at hand: its streams, files, report, cores and providers. */
package dev.batten.app.job;
