/** Unsupported: the paper's reduction, from sensors to the multigraph K_V and from a design back to relays. */
@NullMarked
package dev.steinet.internal.free.paper.reduction;

import org.jspecify.annotations.NullMarked;
