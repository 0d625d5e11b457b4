package dev.linchpin.graph;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * A set of int vertices and a set of directed edges. Finding an edge scans the shorter of its two lists; once found it
 * is deleted by two swaps. Safe for many readers or one writer.
 */
public final class Digraph {
    /** No vertex, no position. */
    public static final int NONE = -1;

    private final Adjacency out;
    private final Adjacency in;
    private boolean[] present;
    private int vertexCount;
    private int edgeCount;

    private Digraph(int[] outDegree, int[] inDegree) {
        out = new Adjacency(outDegree);
        in = new Adjacency(inDegree);
        vertexCount = outDegree.length;
        present = new boolean[vertexCount];
        Arrays.fill(present, true);
    }

    /** The graph on the vertices 0 to vertexCount - 1 with these {@link Edges packed edges}; repeats collapse. */
    public static Digraph of(int vertexCount, LongArrayList edges) {
        int[] cursor = new int[vertexCount + 1];
        for (int i = 0; i < edges.size(); i++) {
            cursor[Edges.from(edges.getLong(i)) + 1]++;
        }
        for (int v = 0; v < vertexCount; v++) {
            cursor[v + 1] += cursor[v];
        }
        int[] heads = new int[edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            long edge = edges.getLong(i);
            heads[cursor[Edges.from(edge)]++] = Edges.to(edge);
        }

        int[] outDegree = new int[vertexCount];
        int[] inDegree = new int[vertexCount];
        int[] lastTail = new int[vertexCount];
        Arrays.fill(lastTail, NONE);
        for (int u = 0, read = 0, kept = 0; u < vertexCount; u++) {
            for (; read < cursor[u]; read++) {
                int v = heads[read];
                if (lastTail[v] != u) {
                    lastTail[v] = u;
                    heads[kept++] = v;
                    outDegree[u]++;
                    inDegree[v]++;
                }
            }
        }

        Digraph graph = new Digraph(outDegree, inDegree);
        for (int u = 0, read = 0; u < vertexCount; u++) {
            for (int i = 0; i < outDegree[u]; i++) {
                graph.link(u, heads[read++]);
            }
        }
        return graph;
    }

    public Digraph copy() {
        Digraph copy = of(capacity(), LongArrayList.wrap(edges()));
        copy.present = present.clone();
        copy.vertexCount = vertexCount;
        return copy;
    }

    /** Every vertex is below this; an array indexed by vertex needs this length. It never shrinks. */
    public int capacity() {
        return present.length;
    }

    public int vertexCount() {
        return vertexCount;
    }

    public int edgeCount() {
        return edgeCount;
    }

    public Adjacency out() {
        return out;
    }

    public Adjacency in() {
        return in;
    }

    /** The lists that lead onwards when edges are followed in this direction. */
    public Adjacency successors(Direction direction) {
        return direction == Direction.FORWARD ? out : in;
    }

    public Adjacency predecessors(Direction direction) {
        return direction == Direction.FORWARD ? in : out;
    }

    public boolean hasVertex(int v) {
        return v < present.length && present[v];
    }

    public boolean hasEdge(int from, int to) {
        return hasVertex(from) && hasVertex(to) && outPosition(from, to) != NONE;
    }

    /** Where the edge stands among the successors, or NONE. */
    public int outPosition(int from, int to) {
        if (out.degree(from) <= in.degree(to)) {
            return out.find(from, to);
        }
        int position = in.find(to, from);
        return position == NONE ? NONE : in.twin(position);
    }

    /** A fresh array of the vertices, ascending. */
    public int[] vertices() {
        int[] vertices = new int[vertexCount];
        for (int v = 0, count = 0; count < vertexCount; v++) {
            if (present[v]) {
                vertices[count++] = v;
            }
        }
        return vertices;
    }

    /** A fresh array of the {@link Edges packed edges}. */
    public long[] edges() {
        long[] edges = new long[edgeCount];
        for (int u = 0, count = 0; count < edgeCount; u++) {
            for (int i = out.start(u); i < out.end(u); i++) {
                edges[count++] = Edges.of(u, out.pool()[i]);
            }
        }
        return edges;
    }

    /** Adds a vertex that is absent. */
    public void addVertex(int v) {
        if (v >= present.length) {
            int capacity = v + v / 4 + 8;
            out.grow(capacity);
            in.grow(capacity);
            present = Arrays.copyOf(present, capacity);
        }
        present[v] = true;
        vertexCount++;
    }

    /** Removes a vertex that has no edges left. */
    public void removeVertex(int v) {
        if (out.degree(v) + in.degree(v) > 0) {
            throw new IllegalStateException("vertex " + v + " still has edges");
        }
        present[v] = false;
        vertexCount--;
    }

    /** Adds an edge that is absent, between vertices that are present. */
    public void addEdge(int from, int to) {
        out.reserve(from, edgeCount, in);
        in.reserve(to, edgeCount, out);
        link(from, to);
    }

    public void removeEdge(int from, int to) {
        if (!(out.degree(from) <= in.degree(to) ? out.remove(from, to, in) : in.remove(to, from, out))) {
            throw new IllegalStateException("no edge from " + from + " to " + to);
        }

        edgeCount--;
    }

    public long memoryBytes() {
        return out.memoryBytes() + in.memoryBytes() + present.length;
    }

    private void link(int from, int to) {
        int position = out.end(from);
        out.append(from, to, in.end(to));
        in.append(to, from, position);
        edgeCount++;
    }
}
