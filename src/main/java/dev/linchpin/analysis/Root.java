package dev.linchpin.analysis;

import dev.linchpin.graph.Direction;

/** Where reachability and dominance are measured from, and which way edges are followed. */
public record Root(int vertex, Direction direction) {}
