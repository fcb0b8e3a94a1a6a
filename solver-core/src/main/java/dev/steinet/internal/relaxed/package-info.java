/** Unsupported: bounds for a deployment from an easier one, which every plan also serves. */
@NullMarked
package dev.steinet.internal.relaxed;

import org.jspecify.annotations.NullMarked;
