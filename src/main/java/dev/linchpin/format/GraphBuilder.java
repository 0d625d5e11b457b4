package dev.linchpin.format;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.graph.Footprint;
import dev.linchpin.graph.VertexNames;
import dev.linchpin.limit.Limit;
import dev.linchpin.limit.Limits;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;

/** Collects what a reader finds. */
final class GraphBuilder {

    /** Memory is asked for in steps of this share of what is held, and not for each edge. */
    private static final int STEP_SHARE = 64;

    private final VertexNames names = new VertexNames();
    private final LongArrayList edges = new LongArrayList();
    private final List<String> warnings = new ArrayList<>();
    private final Limits limits;
    private final LongConsumer memory;
    private long reservedBytes;
    private boolean undirected;

    GraphBuilder(boolean undirected, Limits limits, LongConsumer memory) {
        this.undirected = undirected;
        this.limits = limits;
        this.memory = memory;
    }

    Limits limits() {
        return limits;
    }

    /** For a file that says so itself, before its first edge. */
    void declareUndirected(String evidence) {
        if (!undirected) {
            undirected = true;
            warn("The file is undirected (" + evidence + "), so each edge was loaded in both directions.");
        }
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    int vertex(String name) {
        limits.require(Limit.NAME_LENGTH, name.length());
        int v = names.intern(name);
        requireRoomFor(0);
        return v;
    }

    void edge(String from, String to) {
        edge(vertex(from), vertex(to));
    }

    void edge(int from, int to) {
        requireRoomFor(0);
        edges.add(Edges.of(from, to));
        if (undirected && from != to) {
            edges.add(Edges.of(to, from));
        }
    }

    void requireRoomFor(long moreVertices) {
        limits.require(Limit.VERTICES, names.size() + moreVertices);
        // Repeated edges count against the limit only once they are gone, but they must still fit the arrays.
        Limits.DEFAULT.require(Limit.EDGES, edges.size());
        long needed = Footprint.bytes(names.size() + moreVertices, edges.size()) + names.characters();
        if (needed > reservedBytes) {
            reservedBytes = needed + needed / STEP_SHARE;
            memory.accept(reservedBytes);
        }
    }

    LoadedGraph build(Format format) {
        Digraph graph = Digraph.of(names.size(), edges);
        limits.require(Limit.EDGES, graph.edgeCount());
        int duplicates = edges.size() - graph.edgeCount();
        return new LoadedGraph(names, graph, new LoadedGraph.Report(format.text(), duplicates, List.copyOf(warnings)));
    }
}
