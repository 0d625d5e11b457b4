package dev.linchpin.engine.auto;

import static dev.linchpin.graph.Digraph.NONE;

import dev.linchpin.analysis.ArrayGrowth;
import dev.linchpin.analysis.Marks;
import dev.linchpin.analysis.Partition;
import dev.linchpin.engine.Work;
import dev.linchpin.graph.Adjacency;
import dev.linchpin.graph.Digraph;
import dev.linchpin.graph.Direction;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Trees that witness what their roots reach, repaired where an edge goes: one tree in each component of a partition,
 * or a single tree that may grow anywhere. A repair costs the vertices that leave and a search around each orphan, not
 * the tree that stays.
 *
 * <p>Ranks never fall along a tree path. Orphans are handled lowest rank first, so whatever ranks below the current
 * one is <em>anchored</em>: its tree path reaches the root. Any other vertex is tested by climbing only as far as that
 * rank. Re-hanging lowers the ranks on one path, which cannot disturb the subtrees below it.
 */
final class SpanningForest {
    private static final int ROOT = -1;
    private static final int ORPHAN = -2;
    private static final int OUTSIDE = -3;
    /** Lowered ranks stay close to the orphan's: the higher a vertex ranks, the more neighbours can adopt it. */
    private static final double LOWERING_STEP = 1.0 / 64;

    private final Adjacency down;
    private final Adjacency up;
    private final @Nullable Partition scopes;
    private final Scratch scratch;
    private final Work work;
    private final Work.Counter rehung;

    /** By vertex: its parent, or one of the three constants. */
    private int[] parent = new int[0];
    /** By vertex; infinite when OUTSIDE. Doubles, since running out of precision makes ties, which only cost time. */
    private double[] rank = new double[0];

    private double highestRank;

    SpanningForest(Digraph graph, Direction direction, @Nullable Partition scopes, Scratch scratch, Work work) {
        this.down = graph.successors(direction);
        this.up = graph.predecessors(direction);
        this.scopes = scopes;
        this.scratch = scratch;
        this.work = work;
        this.rehung = work.counter("verticesRehung");
    }

    void ensureCapacity(int capacity) {
        int former = parent.length;
        if (capacity > former) {
            parent = ArrayGrowth.extend(parent, capacity, OUTSIDE);
            rank = Arrays.copyOf(rank, capacity);
            Arrays.fill(rank, former, capacity, Double.POSITIVE_INFINITY);
        }
    }

    void clear() {
        Arrays.fill(parent, OUTSIDE);
        Arrays.fill(rank, Double.POSITIVE_INFINITY);
        highestRank = 0;
    }

    /** Negative for a root or a vertex in no tree. */
    int parent(int v) {
        return parent[v];
    }

    double rank(int v) {
        return rank[v];
    }

    boolean contains(int v) {
        return parent[v] != OUTSIDE;
    }

    void evict(int v) {
        parent[v] = OUTSIDE;
        rank[v] = Double.POSITIVE_INFINITY;
    }

    /** Makes v a tree of its own, without looking at its edges. */
    void plantAlone(int v) {
        parent[v] = ROOT;
        rank[v] = ++highestRank;
    }

    /** Grows a tree from the root over the vertices of its scope that are in none. */
    void plant(int root) {
        extend(ROOT, root, scratch.queue);
    }

    /** Hangs v below a tree vertex and grows on from it, breadth first. The list is set to all that joined. */
    void extend(int below, int v, IntArrayList joined) {
        int scope = scopeOf(v);
        int[] pool = down.pool();
        parent[v] = below;
        rank[v] = ++highestRank;
        joined.clear();
        joined.add(v);
        for (int head = 0; head < joined.size(); head++) {
            int u = joined.getInt(head);
            for (int i = down.start(u), end = down.end(u); i < end; i++) {
                int w = pool[i];
                if (parent[w] == OUTSIDE && scopeOf(w) == scope) {
                    parent[w] = u;
                    rank[w] = ++highestRank;
                    joined.add(w);
                }
            }
            work.scanned(down.degree(u));
        }
    }

    /** Hangs vertices that are in no tree on the tree of their scope, which reaches them all. */
    void absorb(IntArrayList newcomers) {
        for (int i = 0; i < newcomers.size(); i++) {
            int v = newcomers.getInt(i);
            if (parent[v] == OUTSIDE) {
                int below = predecessorRankedBelow(v);
                if (below != NONE) {
                    extend(below, v, scratch.queue);
                }
            }
        }
    }

    /**
     * Mends the tree after v lost the edge from its parent, and sets the list to the vertices that the root no longer
     * reaches, which are now in no tree.
     *
     * @return false if the work counter passed the deadline first, which leaves the forest unusable
     */
    boolean repair(int v, IntArrayList cutOff, long deadline) {
        cutOff.clear();
        KeyedHeap orphans = scratch.heap;
        orphans.clear();
        orphan(v);
        Marks unanchored = scratch.flagged;
        unanchored.clear();
        while (!orphans.isEmpty()) {
            int orphan = orphans.pop();
            if (parent[orphan] != ORPHAN) {
                continue;
            }
            if (work.edgesScanned() > deadline) {
                return false;
            }
            if (adopt(orphan) || searchForAnchor(orphan)) {
                rehung.increment();
                unanchored.clear();
            } else {
                cut(scratch.queue, cutOff);
            }
        }
        return true;
    }

    long memoryBytes() {
        return 12L * parent.length;
    }

    private int scopeOf(int v) {
        return scopes == null ? 0 : scopes.componentOf(v);
    }

    private void orphan(int v) {
        parent[v] = ORPHAN;
        // The bits of non-negative doubles are ordered as their values are.
        scratch.heap.push(Double.doubleToRawLongBits(rank[v]), v);
    }

    private boolean adopt(int orphan) {
        int below = predecessorRankedBelow(orphan);
        if (below != NONE) {
            parent[orphan] = below;
        }
        return below != NONE;
    }

    private int predecessorRankedBelow(int v) {
        int scope = scopeOf(v);
        int[] pool = up.pool();
        int start = up.start(v);
        for (int i = start, end = up.end(v); i < end; i++) {
            int w = pool[i];
            if (rank[w] < rank[v] && scopeOf(w) == scope) {
                work.scanned(i - start + 1);
                return w;
            }
        }
        work.scanned(up.degree(v));
        return NONE;
    }

    /** Searches backwards for an anchored vertex. If there is none, the scratch queue holds all that was visited. */
    private boolean searchForAnchor(int orphan) {
        int scope = scopeOf(orphan);
        int[] pool = up.pool();
        IntArrayList queue = scratch.queue;
        Marks visited = scratch.visited;
        visited.clear();
        visited.add(orphan);
        queue.clear();
        queue.add(orphan);
        for (int head = 0; head < queue.size(); head++) {
            int u = queue.getInt(head);
            int start = up.start(u);
            for (int i = start, end = up.end(u); i < end; i++) {
                int w = pool[i];
                if (parent[w] == OUTSIDE || scopeOf(w) != scope || !visited.add(w)) {
                    continue;
                }
                scratch.link[w] = u;
                int anchor = climb(w, rank[orphan]);
                if (anchor != NONE) {
                    work.scanned(i - start + 1);
                    rehang(orphan, w, anchor);
                    return true;
                }
                queue.add(w);
            }
            work.scanned(up.degree(u));
        }
        return false;
    }

    /** The first ancestor of v known to be anchored, or NONE. The scratch stack holds the path below it. */
    private int climb(int v, double orphanRank) {
        IntArrayList path = scratch.stack;
        path.clear();
        int above = v;
        while (rank[above] >= orphanRank && parent[above] != ROOT) {
            // Flagged in advance: a climb that succeeds ends the search, and the flags with it.
            if (parent[above] == ORPHAN || !scratch.flagged.add(above)) {
                above = NONE;
                break;
            }
            path.add(above);
            above = parent[above];
        }
        work.scanned(path.size());
        return above;
    }

    private void rehang(int orphan, int found, int anchor) {
        IntArrayList path = scratch.stack;
        IntArrays.reverse(path.elements(), 0, path.size());
        for (int u = found; u != orphan; u = scratch.link[u]) {
            parent[scratch.link[u]] = u;
            path.add(scratch.link[u]);
        }
        double ceiling = rank[orphan];
        double step = Math.min(LOWERING_STEP, (ceiling - rank[anchor]) / path.size());
        for (int i = 0; i < path.size(); i++) {
            rank[path.getInt(i)] = Math.max(rank[anchor], ceiling - (path.size() - 1 - i) * step);
        }
    }

    private void cut(IntArrayList vertices, IntArrayList cutOff) {
        for (int i = 0; i < vertices.size(); i++) {
            evict(vertices.getInt(i));
            cutOff.add(vertices.getInt(i));
        }
        int[] pool = down.pool();
        for (int i = 0; i < vertices.size(); i++) {
            int u = vertices.getInt(i);
            for (int j = down.start(u), end = down.end(u); j < end; j++) {
                if (parent[pool[j]] == u) {
                    orphan(pool[j]);
                }
            }
            work.scanned(down.degree(u));
        }
    }
}
