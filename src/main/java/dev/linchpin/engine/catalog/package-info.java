/** The list of engines, apart from {@code engine} so that imports between the two point one way. */
@NullMarked
package dev.linchpin.engine.catalog;

import org.jspecify.annotations.NullMarked;
