/** Unsupported: from a deployment to its verified result. */
@NullMarked
package dev.steinet.internal.plan.pipeline;

import org.jspecify.annotations.NullMarked;
