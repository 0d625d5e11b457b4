/** The engine of Roditty and Zwick. */
@NullMarked
package dev.linchpin.engine.rodittyzwick;

import org.jspecify.annotations.NullMarked;
