package dev.steinet.internal.lp;

import java.util.BitSet;

/**
 * A vertex from which the simplex method can start again. Do not change the sets.
 *
 * @param basic the columns between their bounds
 * @param atUpper the columns at their upper bounds; all others are at their lower
 * @param tight the rows that are held at their lower limits
 */
public record Basis(BitSet basic, BitSet atUpper, BitSet tight) {}
