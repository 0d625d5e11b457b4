package dev.linchpin.analysis;

import dev.linchpin.graph.Adjacency;
import dev.linchpin.graph.Digraph;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.stream.IntStream;

/** A dominator tree as it stands now, numbered in preorder, which gives subtree sizes and ancestry in O(1). */
public final class DominatorIntervals {
    private final DominatorTree tree;
    private final int[] preorder;
    private final int[] size;

    public DominatorIntervals(DominatorTree tree) {
        this.tree = tree;
        long[] byDepth = IntStream.range(0, tree.capacity())
                .filter(tree::reaches)
                .mapToLong(v -> (long) tree.depth(v) << 32 | v)
                .toArray();
        LongArrays.radixSort(byDepth);
        size = new int[tree.capacity()];
        for (int i = byDepth.length - 1; i >= 0; i--) {
            int v = (int) byDepth[i];
            size[v]++;
            if (i > 0) {
                size[tree.immediate(v)] += size[v];
            }
        }
        preorder = new int[tree.capacity()];
        int[] handedOut = new int[tree.capacity()];
        for (int i = 1; i < byDepth.length; i++) {
            int v = (int) byDepth[i];
            int parent = tree.immediate(v);
            preorder[v] = preorder[parent] + 1 + handedOut[parent];
            handedOut[parent] += size[v];
        }
    }

    /** How many vertices v dominates, itself included. */
    public int size(int v) {
        return size[v];
    }

    /** Whether every path from the root to v ends with the edge from its immediate dominator. */
    public boolean hasSingleEntry(Digraph graph, int v) {
        if (tree.depth(v) <= 0) {
            return false;
        }
        Adjacency predecessors = graph.predecessors(tree.root().direction());
        for (int i = predecessors.start(v); i < predecessors.end(v); i++) {
            int u = predecessors.pool()[i];
            boolean dominated = preorder[v] <= preorder[u] && preorder[u] < preorder[v] + size[v];
            if (u != tree.immediate(v) && tree.reaches(u) && !dominated) {
                return false;
            }
        }
        return true;
    }
}
