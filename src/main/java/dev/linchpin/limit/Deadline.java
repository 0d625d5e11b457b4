package dev.linchpin.limit;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How long the current thread may go on holding a graph. Steps that repeat check it; a single linear pass does not. */
public final class Deadline {
    private static final ThreadLocal<@Nullable Deadline> CURRENT = new ThreadLocal<>();

    private final Limits limits;
    private final Limit limit;
    private final long startNanos = System.nanoTime();

    private Deadline(Limits limits, Limit limit) {
        this.limits = limits;
        this.limit = limit;
    }

    public static <T> T within(Limits limits, Limit limit, Supplier<T> action) {
        Deadline outer = CURRENT.get();
        CURRENT.set(new Deadline(limits, limit));
        try {
            return action.get();
        } finally {
            CURRENT.set(outer);
        }
    }

    public static void check() {
        Deadline deadline = CURRENT.get();
        if (deadline != null) {
            deadline.limits.requireTimeLeft(deadline.limit, deadline.startNanos);
        }
    }

    /** For a loop whose steps may cost less than reading the clock. */
    public static void checkAtStep(int step) {
        if (step % 64 == 63) {
            check();
        }
    }
}
