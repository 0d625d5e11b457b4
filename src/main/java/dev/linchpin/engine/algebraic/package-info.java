/** Fully dynamic reachability by a matrix inverse, and the reductions of components and source sets to it. */
@NullMarked
package dev.linchpin.engine.algebraic;

import org.jspecify.annotations.NullMarked;
