package dev.linchpin.engine.auto;

/**
 * When repairing stops paying. Tests lower it, so that small graphs reach the fall-back.
 *
 * @param graphScans how many times the graph's size one update may scan for one answer
 * @param floor added to that size, since a tiny graph is not worth rebuilding
 * @param patience how many vertices a repair's search visits before it asks whether the root is on the smaller side
 */
record Budget(double graphScans, int floor, int patience) {
    static final Budget DEFAULT = new Budget(1, 2048, 256);

    /** A batch with one entry for this many that it may scan is recomputed without trying. */
    private static final int SCANS_PER_ENTRY = 8;

    /** The edges that an update of this many entries may scan; negative if it should not try. */
    long allowance(long graphSize, int entries) {
        long edges = (long) (graphScans * graphSize) + floor;
        return (long) entries * SCANS_PER_ENTRY > edges ? -1 : edges;
    }
}
