package dev.linchpin.limit;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The heap that requests may take for their bodies, working space and replies, by estimates. A request's share follows
 * its thread. Outside a request nothing is counted.
 */
public final class RequestMemory {
    /** Every request may take this without asking, so that small ones neither contend nor wait for large ones. */
    private static final long FREE_BYTES = 32 << 10;

    private static final ThreadLocal<@Nullable Share> CURRENT = new ThreadLocal<>();

    private final Limits limits;
    private final int capacityKibibytes;
    private final Semaphore kibibytes;

    /** What one request holds. */
    public final class Share implements AutoCloseable {
        private long spent;
        private int granted;
        private boolean working;

        private Share() {}

        @Override
        public void close() {
            CURRENT.remove();
            if (granted > 0) {
                kibibytes.release(granted);
            }
        }

        private void spend(long bytes) {
            spent += bytes;
            if (spent > FREE_BYTES + 1024L * granted) {
                if (spent / 1024 > capacityKibibytes * 3L / 4) {
                    throw limits.exceeded(Limit.REQUEST_MEMORY);
                }
                // Waiting while holding a part could leave all large requests waiting for each other.
                int more = (int) (spent / 1024 - granted);
                if (!kibibytes.tryAcquire(more)) {
                    throw new Problem(
                            Code.BUSY, "Other large requests have taken the memory that this one needs. Try again.");
                }
                granted += more;
            }
        }

        /** Work on a graph that was accepted must be possible, so this asks for half of all there is at most. */
        private int await(long bytes) {
            int wanted = (int) Math.max(0, Math.min((bytes - FREE_BYTES) / 1024, capacityKibibytes / 2 - granted));
            try {
                if (wanted == 0 || kibibytes.tryAcquire(wanted, limits.of(Limit.LOCK_WAIT), TimeUnit.MILLISECONDS)) {
                    return wanted;
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            throw limits.exceeded(Limit.LOCK_WAIT);
        }

        private <T> T borrow(long bytes, Supplier<T> work) {
            int borrowed = await(bytes);
            working = true;
            try {
                return work.get();
            } finally {
                working = false;
                kibibytes.release(borrowed);
            }
        }
    }

    public RequestMemory(Limits limits) {
        this.limits = limits;
        capacityKibibytes = (int) Math.min(Integer.MAX_VALUE, limits.of(Limit.REQUEST_MEMORY) / 1024);
        kibibytes = new Semaphore(capacityKibibytes);
    }

    public Share open() {
        Share share = new Share();
        CURRENT.set(share);
        return share;
    }

    /** For what the caller can make smaller. It is held until the reply is sent, or refused at once. */
    public static void spend(long bytes) {
        Share share = CURRENT.get();
        if (share != null) {
            share.spend(bytes);
        }
    }

    /** For what the graph's size decides. It is held until the reply is sent, and waited for. */
    public static void hold(long bytes) {
        Share share = CURRENT.get();
        if (share != null && !share.working) {
            int more = share.await(bytes);
            share.granted += more;
            share.spent += 1024L * more;
        }
    }

    /** Likewise, but only while the work runs. */
    public static <T> T borrow(long bytes, Supplier<T> work) {
        Share share = CURRENT.get();
        return share == null || share.working ? work.get() : share.borrow(bytes, work);
    }
}
