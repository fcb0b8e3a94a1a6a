/** Unsupported: what the steps of the free case share: one range, relays anywhere, each of cost 1. */
@NullMarked
package dev.steinet.internal.free;

import org.jspecify.annotations.NullMarked;
