/** The default engine: local repairs under deletions and insertions, in linear space. */
@NullMarked
package dev.linchpin.engine.auto;

import org.jspecify.annotations.NullMarked;
