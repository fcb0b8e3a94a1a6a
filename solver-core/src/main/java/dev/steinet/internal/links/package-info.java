/** Unsupported: listing, counting and choosing the links that a rule allows. */
@NullMarked
package dev.steinet.internal.links;

import org.jspecify.annotations.NullMarked;
