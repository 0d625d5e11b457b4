package dev.linchpin.session;

import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** A read-write lock that sheds waiters, so that one slow graph cannot hold all of the server's threads. */
final class GraphLock {
    private static final long PATIENT_MILLIS = 30_000;

    /** Half of the web server's threads. */
    private static final int LONG_QUEUE = 100;

    /** Enough for a long queue of quick requests to drain. */
    private static final long IMPATIENT_MILLIS = 100;

    private final ReentrantReadWriteLock lock = new ReentrantReadWriteLock();
    private final AtomicInteger waiting = new AtomicInteger();

    /** Returns the lock that is now held. */
    Lock acquire(boolean write) {
        Lock side = write ? lock.writeLock() : lock.readLock();
        long patience = waiting.incrementAndGet() > LONG_QUEUE ? IMPATIENT_MILLIS : PATIENT_MILLIS;
        try {
            if (side.tryLock(patience, TimeUnit.MILLISECONDS)) {
                return side;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            waiting.decrementAndGet();
        }
        throw new Problem(Code.BUSY, "The graph is occupied with other requests. Nothing was changed; try again.");
    }
}
