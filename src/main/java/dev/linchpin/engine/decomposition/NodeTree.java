package dev.linchpin.engine.decomposition;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.ArrayGrowth;
import dev.linchpin.analysis.Partition;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** The shape of a decomposition. A leaf node stands for a set of vertices; an inner node has a pivot among its children. */
final class NodeTree {
    /** The parent of the nodes that are whole components. */
    static final int TOP = 0;

    final Partition leaves;

    // By node. Each vertex makes at most one leaf and one inner node.
    private final int[] parent;
    private final int[] firstChild;
    private final int[] nextSibling;
    private final int[] previousSibling;

    /** By inner node: the child that holds its split vertex alone. */
    private final int[] pivot;

    /** By leaf node: its number in leaves. NONE for an inner node. */
    private final int[] leafOf;

    private final int[] nodeOfLeaf;
    private final IntArrayList stack = new IntArrayList();
    private int nodes = TOP + 1;

    NodeTree(Partition leaves) {
        this.leaves = leaves;
        int most = 2 * leaves.capacity() + 1;
        parent = new int[most];
        firstChild = ArrayGrowth.extend(new int[0], most, NONE);
        nextSibling = new int[most];
        previousSibling = new int[most];
        pivot = new int[most];
        leafOf = ArrayGrowth.extend(new int[0], most, NONE);
        nodeOfLeaf = new int[leaves.capacity()];
    }

    int capacity() {
        return parent.length;
    }

    int count() {
        return nodes;
    }

    int parent(int node) {
        return parent[node];
    }

    boolean isPivot(int node) {
        return pivot[parent[node]] == node;
    }

    int nodeOfLeaf(int leaf) {
        return nodeOfLeaf[leaf];
    }

    int addLeaf(int leaf, int below) {
        int node = nodes++;
        leafOf[node] = leaf;
        nodeOfLeaf[leaf] = node;
        link(node, below);
        return node;
    }

    /** Makes a leaf's node an inner one, so that all that refers to it stays true, and hangs the leaf below it. */
    void deepen(int leaf) {
        int inner = nodeOfLeaf[leaf];
        leafOf[inner] = NONE;
        addLeaf(leaf, inner);
    }

    void makePivot(int node) {
        pivot[parent[node]] = node;
    }

    void moveUp(int node) {
        if (previousSibling[node] == NONE) {
            firstChild[parent[node]] = nextSibling[node];
        } else {
            nextSibling[previousSibling[node]] = nextSibling[node];
        }
        if (nextSibling[node] != NONE) {
            previousSibling[nextSibling[node]] = previousSibling[node];
        }
        link(node, parent[parent[node]]);
    }

    /** Sets the list to the vertices in a node's subtree. */
    void listVertices(int top, IntArrayList vertices) {
        vertices.clear();
        stack.add(top);
        while (!stack.isEmpty()) {
            int node = stack.popInt();
            for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
                stack.add(child);
            }
            if (leafOf[node] != NONE) {
                for (int v = leaves.firstMember(leafOf[node]); v != NONE; v = leaves.nextMember(v)) {
                    vertices.add(v);
                }
            }
        }
    }

    /** The most inner nodes above one leaf. */
    int height() {
        int height = -1;
        IntArrayList level = IntArrayList.of(TOP);
        for (; !level.isEmpty(); height++) {
            IntArrayList below = new IntArrayList();
            level.forEach(node -> {
                for (int child = firstChild[node]; child != NONE; child = nextSibling[child]) {
                    below.add(child);
                }
            });
            level = below;
        }
        return Math.max(0, height - 1);
    }

    long memoryBytes() {
        return 24L * parent.length + 4L * nodeOfLeaf.length + leaves.memoryBytes();
    }

    private void link(int node, int below) {
        parent[node] = below;
        previousSibling[node] = NONE;
        nextSibling[node] = firstChild[below];
        if (firstChild[below] != NONE) {
            previousSibling[firstChild[below]] = node;
        }
        firstChild[below] = node;
    }
}
