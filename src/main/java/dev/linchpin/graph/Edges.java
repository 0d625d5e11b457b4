package dev.linchpin.graph;

/** An edge packed into a long. Packed edges sort by tail, then by head. */
public final class Edges {
    private Edges() {}

    public static long of(int from, int to) {
        return (long) from << 32 | to;
    }

    public static int from(long edge) {
        return (int) (edge >>> 32);
    }

    public static int to(long edge) {
        return (int) edge;
    }
}
