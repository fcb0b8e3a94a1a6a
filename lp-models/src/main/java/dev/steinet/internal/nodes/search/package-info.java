/** Unsupported: local search for a cheap set of sites. */
@NullMarked
package dev.steinet.internal.nodes.search;

import org.jspecify.annotations.NullMarked;
