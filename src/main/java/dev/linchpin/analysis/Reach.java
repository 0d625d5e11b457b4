package dev.linchpin.analysis;

import dev.linchpin.graph.Adjacency;
import dev.linchpin.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** A breadth-first search from one root. */
public final class Reach {
    private Reach() {}

    /** The root and all that it reaches, nearest first. */
    public static int[] from(Digraph graph, Root root) {
        Adjacency successors = graph.successors(root.direction());
        BitSet seen = new BitSet();
        seen.set(root.vertex());
        IntArrayList reached = IntArrayList.of(root.vertex());
        for (int head = 0; head < reached.size(); head++) {
            int u = reached.getInt(head);
            for (int i = successors.start(u); i < successors.end(u); i++) {
                int w = successors.pool()[i];
                if (!seen.get(w)) {
                    seen.set(w);
                    reached.add(w);
                }
            }
        }
        return reached.toIntArray();
    }
}
