/** A placement as a graph of chains, and the checks that keep it feasible. */
@NullMarked
package dev.steinet.internal.free.anneal.backbone;

import org.jspecify.annotations.NullMarked;
