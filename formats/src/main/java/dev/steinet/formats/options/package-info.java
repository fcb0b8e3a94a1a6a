/** The one table of the options that state a problem, which the command line and experiment plans both follow. */
@NullMarked
package dev.steinet.formats.options;

import org.jspecify.annotations.NullMarked;
