/** Algorithms that run from scratch on a digraph, and the answers that they and the engines fill in. No recursion. */
@NullMarked
package dev.linchpin.analysis;

import org.jspecify.annotations.NullMarked;
