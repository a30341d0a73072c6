/** The interface of strategies, which turn samples into splines, and their options. */
package dev.batten.strategy;
