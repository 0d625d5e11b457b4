/** Lacki's engine: the SCC-tree, reachability over the condensation, and the separators that keep the tree low. */
@NullMarked
package dev.linchpin.engine.lacki;

import org.jspecify.annotations.NullMarked;
