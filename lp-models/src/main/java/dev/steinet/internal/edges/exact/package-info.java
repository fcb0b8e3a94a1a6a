/** Unsupported: branch and cut, from a solved cut LP to a proven optimum. */
@NullMarked
package dev.steinet.internal.edges.exact;

import org.jspecify.annotations.NullMarked;
