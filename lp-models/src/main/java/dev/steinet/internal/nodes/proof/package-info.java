/** Unsupported: bounds on the cost of sites, up to a proof by branch and cut. */
@NullMarked
package dev.steinet.internal.nodes.proof;

import org.jspecify.annotations.NullMarked;
