/** Unsupported: the approximation algorithms of the paper's Corollary 1.3; docs/algorithms.md argues their ratios. */
@NullMarked
package dev.steinet.internal.edges.guaranteed;

import org.jspecify.annotations.NullMarked;
