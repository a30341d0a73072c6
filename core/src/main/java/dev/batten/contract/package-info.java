/** The conformance kit for strategies. It needs no test library. */
package dev.batten.contract;
