/** Unsupported: the paper's network design, and the choice among the methods that solve it. */
@NullMarked
package dev.steinet.internal.free.paper;

import org.jspecify.annotations.NullMarked;
