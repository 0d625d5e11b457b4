package dev.linchpin.graph;

/** What a graph needs at the peak of loading: names, edge buffer, digraph and the default engine. */
public final class Footprint {
    private static final long BYTES_PER_VERTEX = 260;
    private static final long BYTES_PER_EDGE = 36;

    private Footprint() {}

    /** Without the characters of the names. */
    public static long bytes(long vertices, long edges) {
        return BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * edges;
    }
}
