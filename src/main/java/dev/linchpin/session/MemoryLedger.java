package dev.linchpin.session;

import dev.linchpin.limit.Limit;
import dev.linchpin.limit.Limits;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** The estimated memory of all graphs, so that idle ones leave, or growth is refused, before the heap runs out. */
public final class MemoryLedger {
    private final Limits limits;
    private final AtomicLong used = new AtomicLong();

    /** Given a shortfall in bytes, frees that much if it can. */
    private volatile LongConsumer reclaimer = shortfall -> {};

    /** Memory for a graph that is being built, and so is not yet counted as one. */
    final class Reservation implements AutoCloseable {
        private long held;

        /** Returns false, and holds what it held, if there is no room. */
        boolean tryResize(long bytes) {
            long more = bytes - held;
            if (more > 0 && freeUpTo(more) < more) {
                return false;
            }
            if (used.addAndGet(more) > capacity() && more > 0) {
                used.addAndGet(-more);
                return false;
            }
            held = bytes;
            return true;
        }

        void resize(long bytes) {
            if (!tryResize(bytes)) {
                throw limits.exceeded(Limit.MEMORY);
            }
        }

        @Override
        public void close() {
            add(-held);
            held = 0;
        }
    }

    public MemoryLedger(Limits limits) {
        this.limits = limits;
    }

    public long capacity() {
        return limits.of(Limit.MEMORY);
    }

    public long used() {
        return used.get();
    }

    void reclaimWith(LongConsumer newReclaimer) {
        reclaimer = newReclaimer;
    }

    Reservation reserve() {
        return new Reservation();
    }

    /** Makes this many bytes free if it can, and returns how many are. */
    long freeUpTo(long bytes) {
        long shortfall = bytes - (capacity() - used.get());
        if (shortfall > 0) {
            reclaimer.accept(shortfall);
        }
        return capacity() - used.get();
    }

    void add(long bytes) {
        if (bytes != 0) {
            used.addAndGet(bytes);
        }
    }

    void requireRoomFor(long bytes) {
        if (bytes > 0 && bytes > freeUpTo(bytes)) {
            throw limits.exceeded(Limit.MEMORY);
        }
    }
}
