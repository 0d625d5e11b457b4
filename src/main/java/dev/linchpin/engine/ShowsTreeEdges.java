package dev.linchpin.engine;

/** An engine that rests on spanning trees, and shows them so that a benchmark can delete what hurts most. */
public interface ShowsTreeEdges {
    /** The tail of the tree edge into v; negative if there is none. */
    int treeParent(int v);
}
