/** Refusals that a user can act on, raised from any layer. */
@NullMarked
package dev.linchpin.problem;

import org.jspecify.annotations.NullMarked;
