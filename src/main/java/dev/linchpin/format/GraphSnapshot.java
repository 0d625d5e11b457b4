package dev.linchpin.format;

import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.graph.VertexNames;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.function.Supplier;

/** A copy of a graph for writing, with vertices and edges sorted by name, so that equal graphs give equal files. */
public final class GraphSnapshot {
    private final String[] names;
    private final long[] edges;

    private GraphSnapshot(String[] names, long[] edges) {
        this.names = names;
        this.edges = edges;
    }

    /** Copies now, which needs the graph to hold still, and sorts in the supplier, which does not. Call that once. */
    public static Supplier<GraphSnapshot> copy(Digraph graph, VertexNames vertexNames) {
        int[] vertices = graph.vertices();
        long[] edges = graph.edges();
        String[] nameOf = new String[graph.capacity()];
        for (int v : vertices) {
            nameOf[v] = vertexNames.name(v);
        }
        return () -> sorted(vertices, nameOf, edges);
    }

    private static GraphSnapshot sorted(int[] vertices, String[] nameOf, long[] edges) {
        IntArrays.mergeSort(vertices, (u, v) -> VertexNames.compare(nameOf[u], nameOf[v]));
        int[] rank = new int[nameOf.length];
        String[] names = new String[vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            rank[vertices[i]] = i;
            names[i] = nameOf[vertices[i]];
        }
        for (int i = 0; i < edges.length; i++) {
            edges[i] = Edges.of(rank[Edges.from(edges[i])], rank[Edges.to(edges[i])]);
        }
        LongArrays.radixSort(edges);
        return new GraphSnapshot(names, edges);
    }

    int vertexCount() {
        return names.length;
    }

    String name(int v) {
        return names[v];
    }

    int edgeCount() {
        return edges.length;
    }

    long edge(int index) {
        return edges[index];
    }
}
