/** Unsupported: the proof of the paper's Theorem 1.1: its constants, and its constructions as running code. */
@NullMarked
package dev.steinet.internal.free.paper.accounting;

import org.jspecify.annotations.NullMarked;
