package dev.linchpin.engine.decomposition;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.Partition;
import dev.linchpin.analysis.Tarjan;
import dev.linchpin.engine.Work;
import dev.linchpin.graph.Digraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A partial SCC-decomposition (Lacki, "Improved deterministic algorithms for decremental reachability and strongly
 * connected components"). An inner node is a strongly connected subgraph, and its children are its split vertex and the
 * components of the rest. These form an acyclic graph, so the subgraph is strongly connected for as long as each child
 * has an edge in and an edge out. Whether a leaf stays strongly connected is the caller's concern.
 *
 * <p>O(m * height) over all deletions, since all work is paid for by an edge or a vertex that moves up; O(m + n) space.
 */
public final class SccDecomposition {
    final NodeTree tree;
    final EdgeEnds tails;
    final EdgeEnds heads;

    private final Digraph graph;
    private final Partition components;
    private final Partition leaves;
    private final Work work;
    private final Tarjan tarjan;
    private final Work.Counter nodesLifted;
    private final Work.Counter leavesExpanded;
    private final IntArrayList vertices = new IntArrayList();
    private final IntArrayList newComponents = new IntArrayList();

    /** The nodes that have just come to the level being fixed. */
    private final IntArrayList arrivals = new IntArrayList();

    private final IntArrayList lifted = new IntArrayList();

    /** Begins with one leaf for each component, and keeps the components current. */
    public SccDecomposition(Digraph graph, Partition components, Work work) {
        this.graph = graph;
        this.components = components;
        this.work = work;
        tarjan = new Tarjan(graph);
        nodesLifted = work.counter("nodesLifted");
        leavesExpanded = work.counter("leavesExpanded");
        leaves = components.copy();
        tree = new NodeTree(leaves);
        tails = new EdgeEnds(graph.out(), tree.capacity());
        heads = new EdgeEnds(graph.in(), tree.capacity());
        for (int leaf : leaves.components()) {
            tree.addLeaf(leaf, NodeTree.TOP);
        }
        for (int v : graph.vertices()) {
            claimEdges(v, NONE, tails, heads);
        }
    }

    public Partition leaves() {
        return leaves;
    }

    /** The components that have split off since the last deletion began. */
    public IntArrayList newComponents() {
        return newComponents;
    }

    public int height() {
        return tree.height();
    }

    /** Removes the edge from the graph. Returns true if it lay inside a leaf, where nothing has been checked. */
    public boolean deleteEdge(int from, int to) {
        newComponents.clear();
        int position = graph.outPosition(from, to);
        int twin = graph.out().twin(position);
        int tail = tails.node[position];
        int head = heads.node[twin];
        tails.remove(from, position);
        heads.remove(to, twin);
        graph.removeEdge(from, to);
        if (tail != NONE && tree.parent(tail) != NodeTree.TOP) {
            arrivals.clear();
            arrivals.add(head);
            fix(tail);
        }
        return tail == NONE;
    }

    /** These vertices are no longer strongly connected to the rest of their leaf. Appends the leaves that they make. */
    public void breakOff(IntArrayList leaving, IntArrayList newLeaves) {
        int leaf = leaves.componentOf(leaving.getInt(0));
        tarjan.run(leaving);
        work.scanned(tarjan.edgesScanned());
        arrivals.clear();
        for (int piece = 0; piece < tarjan.count(); piece++) {
            newLeaves.add(leaves.separate(tarjan, piece));
            arrivals.add(detach(newLeaves.topInt(), leaf));
        }
        fix(tree.nodeOfLeaf(leaf));
    }

    /** Build-SCC-Dec: splits a leaf at each vertex of a separator in turn. Appends all leaves that result. */
    public void expand(IntArrayList separator, IntArrayList newLeaves) {
        int leaf = leaves.componentOf(separator.getInt(0));
        long volume = 0;
        for (int v = leaves.firstMember(leaf); v != NONE; v = leaves.nextMember(v)) {
            volume += graph.out().degree(v);
        }
        work.buildLimit().require(separator.size() * volume);
        leavesExpanded.increment();
        newLeaves.add(leaf);
        for (int i = 0; i < separator.size(); i++) {
            if (leaves.size(leaves.componentOf(separator.getInt(i))) > 1) {
                splitAndCondense(separator.getInt(i), newLeaves);
            }
        }
    }

    public long memoryBytes() {
        return tree.memoryBytes()
                + tails.memoryBytes()
                + heads.memoryBytes()
                + tarjan.memoryBytes()
                + 4L * vertices.elements().length;
    }

    private void splitAndCondense(int splitVertex, IntArrayList newLeaves) {
        int leaf = leaves.componentOf(splitVertex);
        tree.deepen(leaf);
        newLeaves.add(leaves.isolate(splitVertex));
        tree.makePivot(detach(newLeaves.topInt(), leaf));
        tree.listVertices(tree.nodeOfLeaf(leaf), vertices);
        tarjan.run(vertices);
        work.scanned(tarjan.edgesScanned());
        int largest = 0;
        for (int piece = 1; piece < tarjan.count(); piece++) {
            if (tarjan.end(piece) - tarjan.start(piece) > tarjan.end(largest) - tarjan.start(largest)) {
                largest = piece;
            }
        }
        for (int piece = 0; piece < tarjan.count(); piece++) {
            if (piece != largest) {
                newLeaves.add(leaves.separate(tarjan, piece));
                detach(newLeaves.topInt(), leaf);
            }
        }
    }

    /** Gives vertices that have just left a leaf a node beside it, and returns that. */
    private int detach(int newLeaf, int formerLeaf) {
        int former = tree.nodeOfLeaf(formerLeaf);
        int node = tree.addLeaf(newLeaf, tree.parent(former));
        for (int v = leaves.firstMember(newLeaf); v != NONE; v = leaves.nextMember(v)) {
            claimEdges(v, former, tails, heads);
            claimEdges(v, former, heads, tails);
        }
        return node;
    }

    private void claimEdges(int v, int formerNode, EdgeEnds near, EdgeEnds far) {
        int leaf = leaves.componentOf(v);
        for (int i = near.lists.start(v), end = near.lists.end(v); i < end; i++) {
            int otherLeaf = leaves.componentOf(near.lists.pool()[i]);
            if (near.node[i] == NONE && otherLeaf != leaf) {
                near.assign(i, tree.nodeOfLeaf(leaf));
                far.assign(near.lists.twin(i), tree.nodeOfLeaf(otherLeaf));
            } else if (near.node[i] != NONE && near.node[i] == formerNode) {
                near.assign(i, tree.nodeOfLeaf(leaf));
            }
        }
        work.scanned(near.lists.degree(v));
    }

    /** Update-SCC-Tree: only this node and the arrivals, which are its siblings, can have lost their last edge. */
    private void fix(int changed) {
        int child = changed;
        for (int node = tree.parent(child); node != NodeTree.TOP && !arrivals.isEmpty(); node = tree.parent(child)) {
            findUnreachable(node, child);
            arrivals.clear();
            arrivals.addElements(0, lifted.elements(), 0, lifted.size());
            child = node;
        }
        for (int i = 0; i < arrivals.size(); i++) {
            tree.listVertices(arrivals.getInt(i), vertices);
            newComponents.add(components.isolate(vertices.getInt(0)));
            for (int j = 1; j < vertices.size(); j++) {
                components.move(vertices.getInt(j), newComponents.topInt());
            }
        }
    }

    /** Lifts up the children that the split vertex no longer reaches, or that no longer reach it. */
    private void findUnreachable(int node, int changed) {
        lifted.clear();
        liftIfCutOff(changed, node);
        for (int i = 0; i < arrivals.size(); i++) {
            liftIfCutOff(arrivals.getInt(i), node);
        }
        for (int next = 0; next < lifted.size(); next++) {
            int child = lifted.getInt(next);
            tree.listVertices(child, vertices);
            for (int i = 0; i < vertices.size(); i++) {
                liftEdges(vertices.getInt(i), child, node, tails, heads);
                liftEdges(vertices.getInt(i), child, node, heads, tails);
            }
        }
        nodesLifted.add(lifted.size());
    }

    private void liftIfCutOff(int child, int node) {
        if ((tails.count[child] == 0 || heads.count[child] == 0)
                && tree.parent(child) == node
                && !tree.isPivot(child)) {
            tree.moveUp(child);
            lifted.add(child);
        }
    }

    /** The child has become a sibling of the node: its edges to former siblings now end at the node. */
    private void liftEdges(int v, int child, int node, EdgeEnds near, EdgeEnds far) {
        for (int i = near.lists.start(v), end = near.lists.end(v); i < end; i++) {
            if (near.node[i] == child) {
                int twin = near.lists.twin(i);
                int sibling = far.node[twin];
                far.assign(twin, node);
                liftIfCutOff(sibling, node);
            } else if (near.node[i] == node) {
                near.assign(i, child);
            }
        }
        work.scanned(near.lists.degree(v));
    }
}
