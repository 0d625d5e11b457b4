/** Micrometer meters for each graph. */
@NullMarked
package dev.linchpin.metrics;

import org.jspecify.annotations.NullMarked;
