/** The interface of spline families: defining functions with a tension. */
package dev.batten.family;
