/** Unsupported: the shell covering LP, whose dual weights are a checkable lower bound on relays. */
@NullMarked
package dev.steinet.internal.free.bound.shell;

import org.jspecify.annotations.NullMarked;
