package dev.linchpin.oracle;

import java.util.Random;

/** Kinds of small random graph on the vertices 0 to n - 1, each of which stresses something else. */
public enum Family {
    SPARSE,
    DENSE,
    GRID,
    /** A long two-way ring with gaps and shortcuts. */
    DEEP,
    RING_WITH_SKIPS,
    /** Tight clusters with few edges between them. */
    CLUSTERS,
    /** Short forward edges and a few back edges, like control flow. */
    FLOW;

    public Model<Integer> generate(Random random, int n) {
        Model<Integer> model = new Model<>();
        int width = 1 + (int) Math.sqrt(n);
        for (int u = 0; u < n; u++) {
            model.addVertex(u);
            for (int v = 0; v < n; v++) {
                if (random.nextDouble() < edgeChance(u, v, n, width)) {
                    model.addEdge(u, v);
                }
            }
        }
        return model;
    }

    private double edgeChance(int u, int v, int n, int width) {
        int ahead = Math.floorMod(v - u, n);
        int apart = Math.abs(u - v);
        return switch (this) {
            case SPARSE -> 2.0 / n;
            case DENSE -> 5.0 / n;
            case GRID -> apart == width || (apart == 1 && u / width == v / width) ? 0.9 : 0;
            case DEEP -> ahead == 1 || ahead == n - 1 ? 0.97 : ahead == 2 ? 0.15 : 0;
            case RING_WITH_SKIPS -> ahead >= 1 && ahead <= 3 ? 1 : 0;
            case CLUSTERS -> u / 4 == v / 4 ? 0.8 : 0.7 / n;
            case FLOW -> u < v && apart <= 4 ? 0.5 : u > v ? 0.4 / n : 0;
        };
    }
}
