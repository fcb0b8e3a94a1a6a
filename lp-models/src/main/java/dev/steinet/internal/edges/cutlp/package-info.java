/** Unsupported: the biset cut LP, with lazy rows and priced columns. */
@NullMarked
package dev.steinet.internal.edges.cutlp;

import org.jspecify.annotations.NullMarked;
