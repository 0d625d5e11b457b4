/** What an engine is. Each engine has a package below this one, and {@code catalog} lists them. */
@NullMarked
package dev.linchpin.engine;

import org.jspecify.annotations.NullMarked;
