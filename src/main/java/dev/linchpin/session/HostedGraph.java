package dev.linchpin.session;

import dev.linchpin.session.durable.ChangeCodec;
import dev.linchpin.session.durable.History;
import dev.linchpin.session.durable.SnapshotCodec;
import dev.linchpin.session.durable.StoredHistory;
import dev.linchpin.session.durable.StoredReplies;
import dev.linchpin.session.query.Arguments;
import dev.linchpin.session.query.Query;
import dev.linchpin.session.reply.Reply;
import dev.linchpin.session.reply.Report;
import dev.linchpin.session.reply.Summary;
import dev.linchpin.session.update.Change;
import dev.linchpin.session.update.RootChange;
import dev.linchpin.session.update.Update;
import dev.linchpin.store.Receipt;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A graph in memory, with its history and its meters. Its slot's lock guards it. */
final class HostedGraph {
    private static final long SNAPSHOT_BYTES_PER_EDGE = 3;

    final GraphState state;
    final History history;
    final GraphObserver observer;

    /** Null for a graph that is not durable. */
    final @Nullable StoredHistory stored;

    final AtomicBoolean snapshotPending = new AtomicBoolean();
    private final Hosting hosting;
    private volatile GraphStatus status;

    /** The log position that the status shows. Written after the status, so that it never promises more. */
    private volatile long position;

    HostedGraph(GraphState state, History history, Hosting hosting) {
        this.state = state;
        this.history = history;
        this.hosting = hosting;
        stored = history instanceof StoredHistory log ? log : null;
        status = new GraphStatus(state.summary(), memoryBytes());
        position = stored == null ? 0 : stored.head().position();
        observer = hosting.observers().observe(() -> status);
        hosting.memory().add(status.memoryBytes());
    }

    /** Needs no lock. */
    GraphStatus status() {
        return status;
    }

    /** Needs no lock. */
    long position() {
        return position;
    }

    /** The key may be that of an earlier update, which is then answered again. The check comes only if it is not. */
    Report update(Update update, @Nullable String key, Runnable check) {
        byte[] keyedEntry = key == null ? null : ChangeCodec.encode(update);
        long now = hosting.clock().millis();
        Receipt earlier = key == null ? null : history.receipt(key);
        if (earlier != null
                && keyedEntry != null
                && now - earlier.createdMillis() <= StoredReplies.RECEIPT_LIFE.toMillis()) {
            return StoredReplies.repeat(earlier, keyedEntry);
        }
        check.run();
        if (key != null && stored == null) {
            hosting.memory().requireRoomFor(1);
        }
        long before = state.view().version();
        Report applied = state.apply(update, observer, report -> {
            if (key != null && keyedEntry != null) {
                history.append(() -> keyedEntry, state::summary, StoredReplies.receipt(key, now, keyedEntry, report));
            } else if (report.version() != before) {
                history.append(() -> ChangeCodec.encode(update), state::summary, null);
            }
        });
        if (stored != null && applied.verticesDeleted() > 0) {
            stored.countAsLog(SNAPSHOT_BYTES_PER_EDGE * applied.edgesDeleted());
        }
        return applied;
    }

    Summary change(RootChange root) {
        state.change(root, () -> history.append(() -> ChangeCodec.encode(root), state::summary, null));
        return state.summary();
    }

    /** Applies an entry that is in the store already. */
    void replay(byte[] entry) {
        Change change = ChangeCodec.decode(entry);
        if (change instanceof Update update) {
            state.apply(update, observer, report -> {});
        } else if (change instanceof RootChange root) {
            state.change(root, () -> {});
        }
    }

    Reply answer(Query query, Arguments arguments) {
        long start = System.nanoTime();
        Reply reply = query.answer(state.view(), arguments);
        observer.queried(query.name(), System.nanoTime() - start);
        // A query may have left an index or a listing, which count as the graph's memory.
        if (memoryBytes() != status.memoryBytes()) {
            publish();
            if (hosting.memory().freeUpTo(0) < 0) {
                state.view().forgetResults();
                publish();
            }
        }
        return reply;
    }

    boolean wantsSnapshot() {
        return stored != null
                && stored.logBytes() > hosting.snapshotFloor()
                && stored.logBytes() > SnapshotCodec.bytes(state.bare());
    }

    /** Shows the state to those who take no lock. Call it only when the store has that state. */
    synchronized void publish() {
        GraphStatus current = new GraphStatus(state.summary(), memoryBytes());
        hosting.memory().add(current.memoryBytes() - status.memoryBytes());
        status = current;
        position = stored == null ? 0 : stored.head().position();
    }

    void close() {
        observer.close();
        hosting.memory().add(-status.memoryBytes());
    }

    private long memoryBytes() {
        return state.memoryBytes() + history.memoryBytes();
    }
}
