/** What a single failure breaks, from dominator trees and loop nesting trees in linear space. */
@NullMarked
package dev.linchpin.analysis.failure;

import org.jspecify.annotations.NullMarked;
