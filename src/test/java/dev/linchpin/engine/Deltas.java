package dev.linchpin.engine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Updates of edges alone. */
public final class Deltas {
    private Deltas() {}

    public static Delta deleting(long... edges) {
        return new Delta(LongArrayList.wrap(edges), new IntArrayList(), new IntArrayList(), new LongArrayList());
    }

    public static Delta inserting(long... edges) {
        return new Delta(new LongArrayList(), new IntArrayList(), new IntArrayList(), LongArrayList.wrap(edges));
    }
}
