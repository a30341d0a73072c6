/**
 * The default curve. {@link dev.batten.provider.hermite.Hermite} runs the steps in their order, and
 * docs/default-curve.md explains them.
 */
package dev.batten.provider.hermite;
