/** Decremental dominators of reducible flow graphs, from section 6 of Georgiadis et al. */
@NullMarked
package dev.linchpin.engine.reducible;

import org.jspecify.annotations.NullMarked;
