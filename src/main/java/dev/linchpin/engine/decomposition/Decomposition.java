package dev.linchpin.engine.decomposition;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The heart of an SCC-decomposition (Lacki, "Improved deterministic algorithms for decremental reachability and strongly
 * connected components"). An inner node is a strongly connected subgraph, and its children are its split vertex and the
 * components of the rest. These form an acyclic graph, so the subgraph is strongly connected for as long as each child
 * has an edge in and an edge out. Whether a leaf stays strongly connected is the caller's concern.
 *
 * <p>O(m * height) over all deletions, since all work is paid for by a vertex that moves up. Subclasses differ in how
 * they find the child at the far end of an edge.
 */
abstract class Decomposition {
    final NodeTree tree;
    final Workbench bench;

    Decomposition(NodeTree tree, Workbench bench) {
        this.tree = tree;
        this.bench = bench;
    }

    /**
     * The child, whose vertices these are, has become a sibling of the node. Recounts their edges, and calls
     * {@link #liftIfCutOff} for each former sibling that loses one.
     */
    abstract void liftEdges(IntArrayList vertices, int child, int node);

    /**
     * Update-SCC-Tree: only this node and the arrivals, which are its siblings, can have lost their last edge. The
     * arrivals are then the new components, and if there are any, the result is the node that they left.
     */
    final int fix(int changed) {
        int child = changed;
        for (int node = tree.parent(child);
                node != NodeTree.TOP && !bench.arrivals.isEmpty();
                node = tree.parent(node)) {
            findUnreachable(node, child);
            child = node;
            bench.arrivals.clear();
            bench.arrivals.addElements(0, bench.lifted.elements(), 0, bench.lifted.size());
        }
        return child;
    }

    final void liftIfCutOff(int child, int node) {
        if ((tree.outCount[child] == 0 || tree.inCount[child] == 0)
                && tree.parent(child) == node
                && !tree.isPivot(child)) {
            tree.moveUp(child);
            bench.lifted.add(child);
        }
    }

    /** Lifts up the children that the split vertex no longer reaches, or that no longer reach it. */
    private void findUnreachable(int node, int changed) {
        IntArrayList lifted = bench.lifted;
        lifted.clear();
        liftIfCutOff(changed, node);
        for (int i = 0; i < bench.arrivals.size(); i++) {
            liftIfCutOff(bench.arrivals.getInt(i), node);
        }
        for (int next = 0; next < lifted.size(); next++) {
            tree.listVertices(lifted.getInt(next), bench.vertices);
            liftEdges(bench.vertices, lifted.getInt(next), node);
        }
        bench.nodesLifted.add(lifted.size());
    }
}
