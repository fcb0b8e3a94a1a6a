/** Unsupported: the time, threads and seed of a run, lists of primitives, and arithmetic that errs on the safe side. */
@NullMarked
package dev.steinet.internal.support;

import org.jspecify.annotations.NullMarked;
