package dev.linchpin.engine.auto;

import dev.linchpin.analysis.Marks;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Working memory that the searches of one engine share, since only one of them runs at a time. */
final class Scratch {
    final Marks visited = new Marks();
    final Marks flagged = new Marks();
    final Marks expanded = new Marks();
    final IntArrayList queue = new IntArrayList();
    final IntArrayList stack = new IntArrayList();
    final KeyedHeap heap = new KeyedHeap();
    /** By vertex; meaningful only for what the running search has marked. */
    int[] link = new int[0];

    void ensureCapacity(int capacity) {
        if (capacity > link.length) {
            visited.reset(capacity);
            flagged.reset(capacity);
            expanded.reset(capacity);
            link = new int[capacity];
        }
    }

    long memoryBytes() {
        return 16L * link.length + 4L * queue.elements().length + 4L * stack.elements().length;
    }
}
