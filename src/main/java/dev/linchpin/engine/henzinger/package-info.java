/** Decremental reachability through a hierarchy of sampled centres. */
@NullMarked
package dev.linchpin.engine.henzinger;

import org.jspecify.annotations.NullMarked;
