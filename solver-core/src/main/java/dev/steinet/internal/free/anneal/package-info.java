/** Unsupported: the search for fewer relays than the paper's construction places, and the final spreading of the relays. */
@NullMarked
package dev.steinet.internal.free.anneal;

import org.jspecify.annotations.NullMarked;
