package dev.linchpin.graph;

import static dev.linchpin.graph.Digraph.NONE;

import java.util.Arrays;

/**
 * One side of a {@link Digraph}: every vertex's successors, or every vertex's predecessors, contiguous in one pool.
 * A deletion moves the last entry of a list into the hole and touches no other; an insertion may move anything.
 */
public final class Adjacency {
    /** By vertex v: its list is the positions from range[2v] up to range[2v + 1]. Interleaved to share a cache line. */
    private int[] range;
    /** By vertex: the position up to which its list may grow in place. */
    private int[] limit;
    /** By position: the vertex at the other end. */
    private int[] pool;
    /** By position: where the same edge stands on the opposite side. */
    private int[] twin;
    /** The first position that no list has claimed. */
    private int claimed;

    /** Empty lists with exactly the given room each. */
    Adjacency(int[] room) {
        range = new int[2 * room.length];
        limit = new int[room.length];
        for (int v = 0; v < room.length; v++) {
            range[2 * v] = claimed;
            range[2 * v + 1] = claimed;
            claimed += room[v];
            limit[v] = claimed;
        }
        pool = new int[claimed + claimed / 8];
        twin = new int[pool.length];
    }

    public int start(int v) {
        return range[2 * v];
    }

    public int end(int v) {
        return range[2 * v + 1];
    }

    public int degree(int v) {
        return end(v) - start(v);
    }

    /** The neighbours by position, for reading only. */
    public int[] pool() {
        return pool;
    }

    /** Where the edge at this position stands on the opposite side. */
    public int twin(int position) {
        return twin[position];
    }

    /** The position of the neighbour in v's list, or NONE. */
    int find(int v, int neighbour) {
        for (int i = start(v), end = end(v); i < end; i++) {
            if (pool[i] == neighbour) {
                return i;
            }
        }
        return NONE;
    }

    /** Appends to v's list, which must have room. */
    void append(int v, int neighbour, int twinPosition) {
        int position = range[2 * v + 1]++;
        pool[position] = neighbour;
        twin[position] = twinPosition;
    }

    /** Removes the edge between v, on this side, and its neighbour from both sides. Returns whether it was there. */
    boolean remove(int v, int neighbour, Adjacency opposite) {
        int last = end(v) - 1;
        int oppositeLast = opposite.end(neighbour) - 1;
        if (last < start(v) || oppositeLast < opposite.start(neighbour)) {
            return false;
        }
        // Read before the search, so that these cache misses overlap with its own.
        int filler = pool[last];
        int fillerTwin = twin[last];
        int oppositeFiller = opposite.pool[oppositeLast];
        int oppositeFillerTwin = opposite.twin[oppositeLast];
        int position = last;
        for (int first = start(v); pool[position] != neighbour; position--) {
            if (position == first) {
                return false;
            }
        }
        opposite.fill(neighbour, twin[position], oppositeFiller, oppositeFillerTwin, this);
        fill(v, position, filler, fillerTwin, opposite);
        return true;
    }

    /** Shortens v's list, and puts what was its last entry in the hole. */
    private void fill(int v, int hole, int neighbour, int twinPosition, Adjacency opposite) {
        if (hole != --range[2 * v + 1]) {
            pool[hole] = neighbour;
            twin[hole] = twinPosition;
            opposite.twin[twinPosition] = hole;
        }
    }

    /** Makes room for one more neighbour of v, in amortised constant time. */
    void reserve(int v, int edgeCount, Adjacency opposite) {
        if (end(v) < limit[v]) {
            return;
        }
        int room = 2 * degree(v) + 2;
        if (claimed + (long) room > pool.length) {
            enlarge(room, edgeCount, opposite);
        }
        relocate(v, room, pool, twin, opposite);
    }

    private void enlarge(int room, int edgeCount, Adjacency opposite) {
        int[] oldPool = pool;
        int[] oldTwin = twin;
        boolean mostlyWaste = claimed > 3L * edgeCount + limit.length;
        long kept = mostlyWaste ? edgeCount : claimed;
        // The spare part pays for the next pass over all lists.
        int length = Math.toIntExact(kept + room + (kept + limit.length) / 4);
        // The pool's length decides when to enlarge, so it changes last: running out of memory here loses nothing.
        int[] newPool = Arrays.copyOf(oldPool, length);
        twin = Arrays.copyOf(oldTwin, length);
        pool = newPool;
        if (mostlyWaste) {
            claimed = 0;
            for (int v = 0; v < limit.length; v++) {
                relocate(v, degree(v), oldPool, oldTwin, opposite);
            }
        }
    }

    private void relocate(int v, int room, int[] fromPool, int[] fromTwin, Adjacency opposite) {
        int degree = degree(v);
        System.arraycopy(fromPool, start(v), pool, claimed, degree);
        System.arraycopy(fromTwin, start(v), twin, claimed, degree);
        for (int i = claimed; i < claimed + degree; i++) {
            opposite.twin[twin[i]] = i;
        }
        range[2 * v] = claimed;
        range[2 * v + 1] = claimed + degree;
        claimed += room;
        limit[v] = claimed;
    }

    void grow(int capacity) {
        range = Arrays.copyOf(range, 2 * capacity);
        limit = Arrays.copyOf(limit, capacity);
    }

    long memoryBytes() {
        return 4L * range.length + 4L * limit.length + 8L * pool.length;
    }
}
