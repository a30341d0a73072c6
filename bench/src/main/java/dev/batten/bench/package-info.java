/** Benchmarks. {@link dev.batten.bench.Benchmarks} runs them and prints their tables. */
@NullMarked
package dev.batten.bench;

import org.jspecify.annotations.NullMarked;
