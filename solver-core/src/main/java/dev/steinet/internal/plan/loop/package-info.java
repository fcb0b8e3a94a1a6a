/** Hands out slices of counted work to steps, and keeps the best that they find. */
@NullMarked
package dev.steinet.internal.plan.loop;

import org.jspecify.annotations.NullMarked;
