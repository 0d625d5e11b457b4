/** Even-Shiloach trees, which several engines share. */
@NullMarked
package dev.linchpin.engine.shiloach;

import org.jspecify.annotations.NullMarked;
