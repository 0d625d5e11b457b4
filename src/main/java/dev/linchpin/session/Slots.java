package dev.linchpin.session;

import static java.util.Objects.requireNonNull;

import dev.linchpin.limit.Limits;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The graphs that are in memory, and who leaves when the budget needs it. */
final class Slots {
    private final Map<String, GraphSlot> byName = new ConcurrentHashMap<>();
    private final Limits limits;
    private final Listeners listeners;

    Slots(Limits limits, Listeners listeners) {
        this.limits = limits;
        this.listeners = listeners;
    }

    @Nullable
    GraphSlot find(String name) {
        return byName.get(name);
    }

    /** The name's slot, which may be empty, with its write lock held. */
    GraphSlot lock(String name) {
        while (true) {
            GraphSlot slot = byName.computeIfAbsent(name, GraphSlot::new);
            slot.acquire(slot.lock.writeLock(), limits);
            if (!slot.retired) {
                return slot;
            }
            slot.lock.writeLock().unlock();
        }
    }

    void unlock(GraphSlot slot) {
        if (slot.graph == null) {
            slot.retired = true;
            byName.remove(slot.name, slot);
        }
        slot.lock.writeLock().unlock();
        // Whatever changes a graph holds its write lock.
        listeners.wake(slot.name);
    }

    /** The graph of this name, if it is one that is not durable. */
    @Nullable
    HostedGraph findPinned(String name) {
        GraphSlot slot = byName.get(name);
        HostedGraph graph = slot == null ? null : slot.graph;
        return graph != null && graph.stored == null ? graph : null;
    }

    /** The graphs that are not durable, and so cannot leave. */
    Stream<GraphStatus> pinned() {
        return byName.values().stream()
                .map(slot -> slot.graph)
                .filter(graph -> graph != null && graph.stored == null)
                .map(graph -> requireNonNull(graph).status());
    }

    /** Drops durable graphs that nobody is using, the longest idle first; none, if all of them would not be enough. */
    void evict(long shortfall) {
        record Idle(GraphSlot slot, long sinceNanos, long bytes) {}
        List<Idle> idle = new ArrayList<>();
        for (GraphSlot slot : byName.values()) {
            HostedGraph graph = slot.graph;
            if (graph != null
                    && graph.stored != null
                    && !slot.lock.isWriteLocked()
                    && slot.lock.getReadLockCount() == 0) {
                idle.add(new Idle(slot, slot.lastUsedNanos, graph.status().memoryBytes()));
            }
        }
        if (idle.stream().mapToLong(Idle::bytes).sum() < shortfall) {
            return;
        }
        idle.sort(Comparator.comparingLong(Idle::sinceNanos));
        for (int i = 0; i < idle.size() && shortfall > 0; i++) {
            GraphSlot slot = idle.get(i).slot();
            if (slot.lock.writeLock().tryLock()) {
                HostedGraph graph = slot.graph;
                if (graph != null && graph.stored != null) {
                    slot.empty();
                    shortfall -= idle.get(i).bytes();
                }
                unlock(slot);
            }
        }
    }
}
