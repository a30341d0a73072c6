/** Refusals and notes as data, for callers that react to them or word them their own way. */
package dev.batten.diagnostic;
