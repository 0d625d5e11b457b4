package dev.linchpin.engine.auto;

import dev.linchpin.engine.Work;

/** An answer that follows a graph edge by edge for as long as that is cheaper than starting afresh. */
abstract class Repairable {
    final Work work;
    /** The edges that it may still scan in this update; negative once it has given up. */
    private long allowance;

    Repairable(Work work) {
        this.work = work;
    }

    /** The graph has lost the edge. Returns false to give up, as it may when the work counter passes the deadline. */
    abstract boolean repairDeletion(int from, int to, long deadline);

    /** The graph has gained the edge. Returns false to give up. */
    abstract boolean repairInsertion(int from, int to, long deadline);

    abstract void rebuild();

    abstract void ensureCapacity(int capacity);

    abstract long memoryBytes();

    final void beginUpdate(long edges) {
        allowance = edges;
    }

    final boolean gaveUp() {
        return allowance < 0;
    }

    final void edgeDeleted(int from, int to) {
        if (!gaveUp()) {
            long deadline = work.edgesScanned() + allowance;
            allowance = repairDeletion(from, to, deadline) ? Math.max(0, deadline - work.edgesScanned()) : -1;
        }
    }

    final void edgeInserted(int from, int to) {
        if (!gaveUp()) {
            long deadline = work.edgesScanned() + allowance;
            allowance = repairInsertion(from, to, deadline) ? Math.max(0, deadline - work.edgesScanned()) : -1;
        }
    }

    /** Asked before each step and not after, so that a repair that has finished is never thrown away. */
    final boolean exhausted(long deadline) {
        return work.edgesScanned() >= deadline;
    }
}
