package dev.linchpin.engine.auto;

/**
 * When repairing stops paying. Tests lower it, so that small graphs reach the fall-back.
 *
 * @param graphScans how many times the graph's size one update may scan for one answer
 * @param floor added to that size, since a tiny graph is not worth rebuilding
 * @param patience how many vertices a repair's search visits before it asks whether the root is on the smaller side
 * @param runScans how many times (m + n) sqrt(n) edges a run of deletions may scan before the guard takes over
 */
record Budget(double graphScans, int floor, int patience, double runScans) {
    static final Budget DEFAULT = new Budget(1, 2048, 256, 1);

    /** A batch with one entry for this many that it may scan is recomputed without trying. */
    private static final int SCANS_PER_ENTRY = 8;

    long forRunOfDeletions(int vertices, int edges) {
        return (long) (runScans * ((double) vertices + edges + floor) * Math.sqrt(vertices));
    }

    /** The edges that an update of this many entries may scan; negative if it should not try. */
    long allowance(long graphSize, int entries) {
        long edges = (long) (graphScans * graphSize) + floor;
        return (long) entries * SCANS_PER_ENTRY > edges ? -1 : edges;
    }
}
