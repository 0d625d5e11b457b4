package dev.linchpin.format.export;

import dev.linchpin.graph.Collation;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Edges;
import dev.linchpin.graph.VertexNames;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A copy of a graph for writing, with vertices and edges sorted by name, so that equal graphs give equal files. */
public final class GraphSnapshot {
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    private final String[] names;
    private final long[] edges;
    private final List<int[]> groups;

    private GraphSnapshot(String[] names, long[] edges, List<int[]> groups) {
        this.names = names;
        this.edges = edges;
        this.groups = groups;
    }

    /**
     * Copies now, which needs the graph to hold still, and sorts in the supplier, which does not. Call that once. The
     * groups are sets of vertices to be shown together, and are given away.
     */
    public static Supplier<GraphSnapshot> copy(Digraph graph, VertexNames vertexNames, List<int[]> groups) {
        int[] vertices = graph.vertices();
        long[] edges = graph.edges();
        String[] nameOf = new String[graph.capacity()];
        for (int v : vertices) {
            nameOf[v] = vertexNames.name(v);
        }
        return () -> sorted(vertices, nameOf, edges, groups);
    }

    private static GraphSnapshot sorted(int[] vertices, String[] nameOf, long[] edges, List<int[]> groups) {
        Collation.sort(vertices, v -> nameOf[v]);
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
        List<int[]> ranked = groups.stream()
                .map(group -> IntStream.of(group).map(v -> rank[v]).sorted().toArray())
                .sorted(Comparator.comparingInt(group -> group[0]))
                .toList();
        return new GraphSnapshot(names, edges, ranked);
    }

    int vertexCount() {
        return names.length;
    }

    String name(int v) {
        return names[v];
    }

    Stream<String> names() {
        return Stream.of(names);
    }

    int edgeCount() {
        return edges.length;
    }

    long edge(int index) {
        return edges[index];
    }

    void forEachEdge(BiConsumer<String, String> ends) {
        for (long edge : edges) {
            ends.accept(names[Edges.from(edge)], names[Edges.to(edge)]);
        }
    }

    List<int[]> groups() {
        return groups;
    }

    BitSet isolated() {
        BitSet isolated = new BitSet();
        isolated.set(0, names.length);
        for (long edge : edges) {
            isolated.clear(Edges.from(edge));
            isolated.clear(Edges.to(edge));
        }
        return isolated;
    }

    /** Whether the names are 1 to n. */
    boolean isNumbered() {
        return names().allMatch(name -> NUMBER.matcher(name).matches() && Integer.parseInt(name) <= names.length);
    }
}
