/** Steiner trees with whole costs: reductions, dual ascent and a dynamic program, all in exact arithmetic. */
@NullMarked
package dev.steinet.internal.edges.steiner;

import org.jspecify.annotations.NullMarked;
