/** Lacki's decomposition of strongly connected graphs, which several engines share. */
@NullMarked
package dev.linchpin.engine.decomposition;

import org.jspecify.annotations.NullMarked;
