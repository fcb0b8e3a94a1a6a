/** One episode of the search, on a private copy of a patch. */
@NullMarked
package dev.steinet.internal.free.anneal.region;

import org.jspecify.annotations.NullMarked;
