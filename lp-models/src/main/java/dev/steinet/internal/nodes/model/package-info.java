/** Unsupported: survivable network design with costs on nodes: the instance, its cuts and its reductions. */
@NullMarked
package dev.steinet.internal.nodes.model;

import org.jspecify.annotations.NullMarked;
