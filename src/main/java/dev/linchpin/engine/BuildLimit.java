package dev.linchpin.engine;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.util.Locale;
import java.util.function.Supplier;

/** Refuses a build that would take too long, before the time is spent. Repairs are never refused. */
public final class BuildLimit {
    /** As the list of engines states it. */
    public static final String DESCRIPTION = "a build of 1,000,000,000 edge scans";

    private static final long DEFAULT_EDGES = 1_000_000_000;

    private final Work work;
    private long edges = DEFAULT_EDGES;
    private long deadline = Long.MAX_VALUE;

    BuildLimit(Work work) {
        this.work = work;
    }

    /** Runs the action with another limit in force. */
    public void runWith(long otherEdges, Runnable action) {
        long former = edges;
        edges = otherEdges;
        try {
            action.run();
        } finally {
            edges = former;
        }
    }

    <T> T build(Supplier<T> build) {
        deadline = work.edgesScanned() + Math.min(edges, Long.MAX_VALUE - work.edgesScanned());
        try {
            return build.get();
        } finally {
            deadline = Long.MAX_VALUE;
        }
    }

    /** Call before a step that may scan this many edges. */
    public void require(long predictedEdges) {
        if (predictedEdges > deadline - work.edgesScanned()) {
            throw new Problem(
                    Code.ENGINE_LIMIT,
                    String.format(
                            Locale.ROOT,
                            "This graph has no small separators, so building this engine on it would scan over %,d"
                                    + " edges. Use engine=auto, which builds in linear time.",
                            edges));
        }
    }
}
