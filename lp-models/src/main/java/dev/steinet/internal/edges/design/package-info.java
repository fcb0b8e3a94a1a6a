/** Unsupported: integer designs, and the heuristics on them that need no LP. */
@NullMarked
package dev.steinet.internal.edges.design;

import org.jspecify.annotations.NullMarked;
