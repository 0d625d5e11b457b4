/** The baseline engine. */
@NullMarked
package dev.linchpin.engine.recompute;

import org.jspecify.annotations.NullMarked;
