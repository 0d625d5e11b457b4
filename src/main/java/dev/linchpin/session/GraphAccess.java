package dev.linchpin.session;

import dev.linchpin.limit.Deadline;
import dev.linchpin.limit.Limit;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.durable.History;
import dev.linchpin.session.reply.Summary;
import java.util.function.Function;
import java.util.function.Supplier;

/** Hands a graph to an action under its lock, loaded and with every acknowledged update applied. */
final class GraphAccess {
    private final Hosting hosting;
    private final Slots slots;
    private final Follower follower;
    private final Housekeeper housekeeper;

    GraphAccess(Hosting hosting, Slots slots, Housekeeper housekeeper) {
        this.hosting = hosting;
        this.slots = slots;
        this.housekeeper = housekeeper;
        follower = new Follower(hosting, slots);
    }

    /** Takes no lock if the graph is in memory and current. */
    Summary summary(String name) {
        GraphSlot slot = slots.find(name);
        HostedGraph graph = slot == null ? null : slot.graph;
        return (graph != null && follower.isCurrent(graph)
                        ? graph.status()
                        : readAfterFollowing(name, HostedGraph::status))
                .summary();
    }

    <T> T read(String name, Function<HostedGraph, T> action) {
        GraphSlot slot = slots.find(name);
        HostedGraph graph = slot == null ? null : slot.graph;
        if (slot != null && graph != null && follower.isCurrent(graph)) {
            long start = System.nanoTime();
            slot.acquire(slot.lock.readLock(), hosting.limits());
            try {
                if (slot.graph == graph) {
                    return run(slot, graph, Limit.QUERY_TIME, System.nanoTime() - start, /* write= */ false, action);
                }
            } finally {
                slot.lock.readLock().unlock();
            }
        }
        return readAfterFollowing(name, action);
    }

    /** If another replica commits first, the action has taken its change back, and runs again on the newer graph. */
    <T> T write(String name, Limit time, Function<HostedGraph, T> action) {
        long start = System.nanoTime();
        GraphSlot slot = slots.lock(name);
        try {
            long waited = System.nanoTime() - start;
            while (true) {
                HostedGraph graph = follower.follow(slot);
                try {
                    return change(slot, graph, () -> run(slot, graph, time, waited, /* write= */ true, action));
                } catch (History.Overtaken e) {
                    hosting.limits().require(Limit.LOCK_WAIT, (System.nanoTime() - start) / 1_000_000);
                }
            }
        } finally {
            slots.unlock(slot);
        }
    }

    private <T> T change(GraphSlot slot, HostedGraph graph, Supplier<T> action) {
        boolean sound = false;
        try {
            T result = action.get();
            sound = true;
            return result;
        } catch (Problem | History.Overtaken refusal) {
            sound = true;
            throw refusal;
        } finally {
            // After a defect or a full heap the graph was put back as it was, but the store is surer.
            if (graph.stored != null && !(sound && graph.state.hasEngine())) {
                slot.empty();
            } else if (graph.state.hasEngine()) {
                graph.publish();
                housekeeper.snapshotIfDue(slot, graph);
            }
        }
    }

    private <T> T readAfterFollowing(String name, Function<HostedGraph, T> action) {
        long start = System.nanoTime();
        GraphSlot slot = slots.lock(name);
        long waited = System.nanoTime() - start;
        HostedGraph graph;
        try {
            graph = follower.follow(slot);
            housekeeper.snapshotIfDue(slot, graph);
            slot.lock.readLock().lock();
        } finally {
            slots.unlock(slot);
        }
        try {
            return run(slot, graph, Limit.QUERY_TIME, waited, /* write= */ false, action);
        } finally {
            slot.lock.readLock().unlock();
        }
    }

    private <T> T run(
            GraphSlot slot,
            HostedGraph graph,
            Limit time,
            long waitedNanos,
            boolean write,
            Function<HostedGraph, T> action) {
        slot.lastUsedNanos = System.nanoTime();
        graph.observer.waitedForLock(write, waitedNanos);
        return Deadline.within(hosting.limits(), time, () -> action.apply(graph));
    }
}
