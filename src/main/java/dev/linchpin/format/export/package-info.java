/** Graphs written as files. Names stay text in every format, and nothing is left out silently. */
@NullMarked
package dev.linchpin.format.export;

import org.jspecify.annotations.NullMarked;
