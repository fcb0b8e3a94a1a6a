/** The bound for connected networks, by full components: trees of relays whose leaves are sensors. */
@NullMarked
package dev.steinet.internal.free.bound.components;

import org.jspecify.annotations.NullMarked;
