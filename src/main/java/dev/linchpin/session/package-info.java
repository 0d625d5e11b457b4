/** Named graphs, each with its vertex names, engine and version behind its own read-write lock. */
@NullMarked
package dev.linchpin.session;

import org.jspecify.annotations.NullMarked;
