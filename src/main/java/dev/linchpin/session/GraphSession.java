package dev.linchpin.session;

import dev.linchpin.format.GraphSnapshot;
import dev.linchpin.graph.Direction;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.session.query.Batch;
import dev.linchpin.session.query.Query;
import dev.linchpin.session.reply.Answers;
import dev.linchpin.session.reply.Reply;
import dev.linchpin.session.reply.Report;
import dev.linchpin.session.reply.Summary;
import dev.linchpin.session.reply.WhatIf;
import dev.linchpin.session.update.Update;
import java.util.concurrent.locks.Lock;
import java.util.function.Supplier;

/** One named graph. Queries share its lock; an update, a change of roots or a replacement has it alone. */
public final class GraphSession {
    private final GraphLock lock = new GraphLock();
    private final MemoryLedger memory;
    private final GraphObserver.Factory observers;
    private GraphState state;
    private GraphObserver observer;
    private volatile GraphStatus status;
    private boolean deleted;

    public record Export(long version, GraphSnapshot graph) {}

    GraphSession(GraphState state, MemoryLedger memory, GraphObserver.Factory observers) {
        this.state = state;
        this.memory = memory;
        this.observers = observers;
        status = state.status();
        memory.add(status.memoryBytes());
        observer = observers.observe(() -> status);
    }

    public Summary summary() {
        return status.summary();
    }

    public Reply metrics() {
        return read(() -> observer.describe(state.counters()));
    }

    public Export export() {
        Supplier<Export> sorting = read(() -> {
            long version = state.view().version();
            Supplier<GraphSnapshot> snapshot = state.snapshot();
            return () -> new Export(version, snapshot.get());
        });
        return sorting.get();
    }

    public Reply query(Query query, Arguments arguments) {
        return read(() -> answer(query, arguments));
    }

    public Answers queries(Batch batch) {
        return read(() -> new Answers(state.view().version(), batch.answers(this::answer)));
    }

    /** Takes the write lock, since the update may be applied and taken back. */
    public WhatIf whatIf(Update update, Batch batch, Precondition precondition) {
        return write(precondition, () -> {
            long start = System.nanoTime();
            memory.requireRoomFor(update);
            try {
                return state.suppose(update, batch);
            } finally {
                publish();
                observer.queried("what-if", System.nanoTime() - start);
            }
        });
    }

    public Report update(Update update, Precondition precondition) {
        return write(precondition, () -> apply(update));
    }

    /** Unlike a batch, this refuses an edge that is absent. */
    public Report deleteEdge(Update.Edge edge, Precondition precondition) {
        return write(precondition, () -> {
            state.view().edge(edge.from(), edge.to());
            return apply(Update.deleting(edge));
        });
    }

    public Summary track(String vertex, Direction direction, Precondition precondition) {
        return write(precondition, () -> {
            state.track(vertex, direction);
            return publish();
        });
    }

    public Summary untrack(String vertex, Direction direction, Precondition precondition) {
        return write(precondition, () -> {
            state.untrack(vertex, direction);
            return publish();
        });
    }

    Summary replace(GraphState successor, Precondition precondition) {
        return write(precondition, () -> {
            successor.view().advance(state.view().version() + 1, /* verticesChanged= */ true);
            state = successor;
            observer.close();
            Summary summary = publish();
            observer = observers.observe(() -> status);
            return summary;
        });
    }

    /** The name is freed last, so that a new graph of that name never meets this one's meters. */
    void delete(Precondition precondition, Runnable freeName) {
        write(precondition, () -> {
            deleted = true;
            observer.close();
            memory.add(-status.memoryBytes());
            freeName.run();
            return status;
        });
    }

    private Report apply(Update update) {
        memory.requireRoomFor(update);
        try {
            return state.apply(update, observer);
        } finally {
            publish();
        }
    }

    private Reply answer(Query query, Arguments arguments) {
        long start = System.nanoTime();
        Reply reply = query.answer(state.view(), arguments);
        observer.queried(query.name(), System.nanoTime() - start);
        // A query may have built an index, which counts as the graph's memory.
        if (state.memoryBytes() != status.memoryBytes()) {
            publish();
        }
        return reply;
    }

    private synchronized Summary publish() {
        GraphStatus current = state.status();
        memory.add(current.memoryBytes() - status.memoryBytes());
        status = current;
        return current.summary();
    }

    private <T> T read(Supplier<T> action) {
        return locked(/* write= */ false, action);
    }

    private <T> T write(Precondition precondition, Supplier<T> action) {
        return locked(
                /* write= */ true, () -> {
                    precondition.check(state.view().version());
                    return action.get();
                });
    }

    private <T> T locked(boolean write, Supplier<T> action) {
        long start = System.nanoTime();
        Lock held = lock.acquire(write);
        try {
            if (deleted) {
                throw GraphRegistry.unknownGraph(summary().name());
            }
            observer.waitedForLock(write, System.nanoTime() - start);
            return action.get();
        } finally {
            held.unlock();
        }
    }
}
