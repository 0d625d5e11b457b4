package dev.linchpin.oracle;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Large graphs of a known shape. */
public final class Shapes {
    private Shapes() {}

    /** A square grid with every edge in both directions. */
    public static Digraph grid(int side) {
        LongArrayList edges = new LongArrayList();
        for (int v = 0; v < side * side; v++) {
            if ((v + 1) % side != 0) {
                addBothWays(edges, v, v + 1);
            }
            if (v + side < side * side) {
                addBothWays(edges, v, v + side);
            }
        }
        return Digraph.of(side * side, edges);
    }

    private static void addBothWays(LongArrayList edges, int u, int v) {
        edges.add(Edges.of(u, v));
        edges.add(Edges.of(v, u));
    }
}
