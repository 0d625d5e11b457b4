package dev.linchpin.format;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.graph.Footprint;
import dev.linchpin.graph.VertexNames;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;

/** Collects what a reader finds. */
final class GraphBuilder {

    /** Positions in the digraph are ints, and its lists need room to grow. */
    private static final int MOST_EDGES = 400_000_000;

    private final VertexNames names = new VertexNames();
    private final LongArrayList edges = new LongArrayList();
    private final List<String> warnings = new ArrayList<>();
    private final long availableBytes;
    private boolean undirected;

    GraphBuilder(boolean undirected, long availableBytes) {
        this.undirected = undirected;
        this.availableBytes = availableBytes;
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
        requireRoomFor(1);
        return names.intern(name);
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
        long needed = Footprint.bytes(names.size() + moreVertices, edges.size()) + names.characters();
        if (needed > availableBytes || edges.size() > MOST_EDGES) {
            throw new Problem(
                    Code.OUT_OF_CAPACITY,
                    "The graph outgrew the %d MiB that are free, at %d vertices and %d edges. Delete a graph, or give the service a larger heap with -Xmx."
                            .formatted(Math.max(0, availableBytes) >> 20, names.size() + moreVertices, edges.size()));
        }
    }

    LoadedGraph build(Format format) {
        Digraph graph = Digraph.of(names.size(), edges);
        int duplicates = edges.size() - graph.edgeCount();
        return new LoadedGraph(names, graph, new LoadedGraph.Report(format.text(), duplicates, List.copyOf(warnings)));
    }
}
