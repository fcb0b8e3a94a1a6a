/** Local coordinates in ranges, in which relays are moved. */
@NullMarked
package dev.steinet.internal.geometry.frame;

import org.jspecify.annotations.NullMarked;
