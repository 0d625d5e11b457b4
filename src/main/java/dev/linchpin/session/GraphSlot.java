package dev.linchpin.session;

import dev.linchpin.limit.Limit;
import dev.linchpin.limit.Limits;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.jspecify.annotations.Nullable;

/** A graph's name with its lock, and the graph while it is in memory. An empty slot lasts only while it is locked. */
final class GraphSlot {
    /** Half of the web server's threads. */
    private static final int LONG_QUEUE = 100;

    /** Enough for a long queue of quick requests to drain. */
    private static final long IMPATIENT_MILLIS = 100;

    final String name;

    /** Not fair, but a reader that comes while a writer is first in line queues behind it, so writers do not starve. */
    final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();

    /** Written under the write lock. */
    volatile @Nullable HostedGraph graph;

    /** Under the write lock: the name has another slot now, or none. */
    boolean retired;

    /** Updates whose threads wait for the lock, and that its next holder may commit along with its own. */
    final Queue<PendingUpdate> queued = new ConcurrentLinkedQueue<>();

    volatile long lastUsedNanos = System.nanoTime();
    private final AtomicInteger waiting = new AtomicInteger();

    GraphSlot(String name) {
        this.name = name;
    }

    /** Sheds a long queue, so that one slow graph cannot hold all of the server's threads. */
    void acquire(Lock side, Limits limits) {
        long patience = limits.of(Limit.LOCK_WAIT);
        try {
            if (side.tryLock(
                    waiting.incrementAndGet() > LONG_QUEUE ? Math.min(patience, IMPATIENT_MILLIS) : patience,
                    TimeUnit.MILLISECONDS)) {
                return;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.decrementAndGet();
        }
        throw limits.exceeded(Limit.LOCK_WAIT);
    }

    /** Takes the graph out of memory. Call under the write lock. */
    void empty() {
        HostedGraph former = graph;
        graph = null;
        if (former != null) {
            former.close();
        }
    }
}
