package dev.linchpin.session;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.util.Set;

/** The versions at which a change may go ahead: any, or those of an If-Match header. */
public record Precondition(boolean needsGraph, Set<Long> versions) {
    public static final Precondition ALWAYS = new Precondition(false, Set.of());

    void check(long version) {
        if (!versions.isEmpty() && !versions.contains(version)) {
            throw new Problem(
                    Code.VERSION_MISMATCH,
                    "The graph is at version " + version + ", which If-Match does not name. Read it again and retry.");
        }
    }

    void checkWithoutGraph() {
        if (needsGraph) {
            throw new Problem(Code.VERSION_MISMATCH, "The graph does not exist. To create it, leave out If-Match.");
        }
    }
}
