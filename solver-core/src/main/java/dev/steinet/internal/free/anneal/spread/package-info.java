/** Shortens the links of a finished placement. */
@NullMarked
package dev.steinet.internal.free.anneal.spread;

import org.jspecify.annotations.NullMarked;
