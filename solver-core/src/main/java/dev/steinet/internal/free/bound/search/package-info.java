/** Unsupported: an exhaustive search that decides whether a number of relays is enough for a small problem. */
@NullMarked
package dev.steinet.internal.free.bound.search;

import org.jspecify.annotations.NullMarked;
