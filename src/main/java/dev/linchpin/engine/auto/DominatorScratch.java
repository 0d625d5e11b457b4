package dev.linchpin.engine.auto;

import dev.linchpin.analysis.Marks;
import dev.linchpin.analysis.SemiNca;
import dev.linchpin.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Working memory that the tracked roots of one engine share, and that must outlast the searches they call. */
final class DominatorScratch {
    final SemiNca semiNca;
    /** The vertices that became reachable. */
    final IntArrayList gained = new IntArrayList();
    /** The vertices whose immediate dominator may change; the marks hold the same. */
    final IntArrayList candidates = new IntArrayList();

    final Marks considered = new Marks();
    /** The dominator subtrees of the vertices whose immediate dominator did change; the marks hold the same. */
    final IntArrayList displaced = new IntArrayList();

    final Marks staleDepth = new Marks();

    DominatorScratch(Digraph graph) {
        semiNca = new SemiNca(graph);
    }

    void begin(int capacity) {
        candidates.clear();
        displaced.clear();
        considered.reset(capacity);
        staleDepth.reset(capacity);
    }

    long memoryBytes() {
        return semiNca.memoryBytes() + considered.memoryBytes() + staleDepth.memoryBytes();
    }
}
