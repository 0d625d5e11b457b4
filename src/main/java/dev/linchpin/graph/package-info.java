/** The mutable digraph over int vertices, and the names that users give them. Internal, like every package here. */
@NullMarked
package dev.linchpin.graph;

import org.jspecify.annotations.NullMarked;
