package dev.linchpin.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linchpin.problem.Problem;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The truth about durable graphs: for each a head, a snapshot and the log since. Every change is one transaction that
 * names the head it follows, and returns false if another writer got there first.
 */
public final class GraphStore implements AutoCloseable {
    private static final String HEADS = "SELECT name, incarnation, log_position, version, engine, summary,"
            + " snapshot_position, snapshot_parts FROM graphs ";
    private static final String IS_AT = " WHERE name = ? AND incarnation = ? AND log_position = ?";

    private final Database database;
    private final LongConsumer commitNanos;

    private record Row(Head head, long snapshotPosition, int snapshotParts) {}

    public GraphStore(Database database, LongConsumer commitNanos) {
        this.database = database;
        this.commitNanos = commitNanos;
    }

    public boolean isShared() {
        return database.isShared();
    }

    public long failures() {
        return database.failures();
    }

    public @Nullable Head head(String name) {
        return database.read(sql -> row(sql, name)).map(Row::head).orElse(null);
    }

    /** By name. */
    public List<Head> heads(String after, int limit) {
        return database.read(sql ->
                sql.rows(row -> readRow(row).head(), HEADS + "WHERE name > ? ORDER BY name LIMIT ?", after, limit));
    }

    public int count() {
        return database.read(sql -> sql.row(row -> row.getInt(1), "SELECT COUNT(*) FROM graphs"))
                .orElseThrow();
    }

    /** Without the snapshot, if the log still reaches back to what the caller knows. Null if there is no such graph. */
    public @Nullable Contents read(String name, @Nullable Head known) {
        return database.readTogether(sql -> {
                    Optional<Row> row = row(sql, name);
                    return row.isEmpty() ? Optional.<Contents>empty() : Optional.of(contents(sql, row.get(), known));
                })
                .orElse(null);
    }

    /** Creates a graph at position 0, or replaces the former one. */
    public boolean put(@Nullable Head former, Head head, List<byte[]> snapshot) {
        return database.write(sql -> {
            insertSnapshot(sql, head, snapshot);
            if (former == null) {
                return 1
                        == sql.change(
                                "INSERT INTO graphs VALUES (?, ?, 0, ?, ?, ?, 0, ?) ON CONFLICT DO NOTHING",
                                head.name(),
                                head.incarnation(),
                                head.version(),
                                head.engine(),
                                sealedSummary(head),
                                snapshot.size());
            }
            int replaced = sql.change(
                    "UPDATE graphs SET incarnation = ?, log_position = 0, version = ?, engine = ?, summary = ?,"
                            + " snapshot_position = 0, snapshot_parts = ?" + IS_AT,
                    head.incarnation(),
                    head.version(),
                    head.engine(),
                    sealedSummary(head),
                    snapshot.size(),
                    former.name(),
                    former.incarnation(),
                    former.position());
            return replaced == 1 && prune(sql, former.incarnation(), Long.MAX_VALUE, 0);
        });
    }

    public boolean delete(Head head) {
        return database.write(sql -> {
            if (sql.change("DELETE FROM graphs" + IS_AT, head.name(), head.incarnation(), head.position()) == 0) {
                return false;
            }
            sql.change("DELETE FROM receipts WHERE name = ?", head.name());
            return prune(sql, head.incarnation(), Long.MAX_VALUE, 0);
        });
    }

    /** The log's key alone could not decide between writers: a stale one may append where the log was pruned. */
    public boolean append(Head next, List<Entry> entries, Collection<Receipt> receipts) {
        long start = System.nanoTime();
        long former = next.position() - entries.size();
        boolean appended = database.write(sql -> {
            int advanced = sql.change(
                    "UPDATE graphs SET log_position = ?, version = ?, summary = ?" + IS_AT,
                    next.position(),
                    next.version(),
                    sealedSummary(next),
                    next.name(),
                    next.incarnation(),
                    former);
            if (advanced == 0) {
                return false;
            }
            for (int i = 0; i < entries.size(); i++) {
                long position = former + 1 + i;
                Entry entry = entries.get(i);
                byte[] report = entry.report().isEmpty()
                        ? new byte[0]
                        : Seal.close(entry.report().getBytes(UTF_8), next.incarnation(), position, entry.version());
                sql.change(
                        "INSERT INTO entries VALUES (?, ?, ?, ?, ?)",
                        next.incarnation(),
                        position,
                        entry.version(),
                        Seal.close(entry.change(), next.incarnation(), position),
                        report);
            }
            for (Receipt receipt : receipts) {
                sql.change(
                        "INSERT INTO receipts VALUES (?, ?, ?, ?) ON CONFLICT (name, idempotency_key)"
                                + " DO UPDATE SET created_millis = excluded.created_millis, content = excluded.content",
                        next.name(),
                        receipt.key(),
                        receipt.createdMillis(),
                        Seal.close(receipt.content().getBytes(UTF_8)));
            }
            return true;
        });
        commitNanos.accept(System.nanoTime() - start);
        return appended;
    }

    /** Stores a snapshot of the graph at this head in place of the log up to it, unless a later one is there. */
    public boolean compact(Head head, List<byte[]> snapshot, int reportsKept) {
        // The row comes last, so that appends on PostgreSQL do not wait while the parts are written.
        return database.write(sql -> insertSnapshot(sql, head, snapshot)
                && 1
                        == sql.change(
                                "UPDATE graphs SET snapshot_position = ?, snapshot_parts = ?"
                                        + " WHERE name = ? AND incarnation = ? AND snapshot_position < ?",
                                head.position(),
                                snapshot.size(),
                                head.name(),
                                head.incarnation(),
                                head.position())
                && prune(sql, head.incarnation(), head.position(), reportsKept));
    }

    /** The reports after both this position and this version, oldest first. A damaged one is left out. */
    public List<Announcement> announcements(long incarnation, long position, long version, int most) {
        return database
                .read(sql -> sql.rows(
                        row -> new Announcement(
                                row.getLong(1),
                                row.getLong(2),
                                Seal.textOrEmpty(row.getBytes(3), incarnation, row.getLong(1), row.getLong(2))),
                        "SELECT log_position, version, report FROM entries WHERE incarnation = ? AND log_position > ? AND version > ?"
                                + " AND length(report) > 0 ORDER BY log_position LIMIT ?",
                        incarnation,
                        position,
                        version,
                        most))
                .stream()
                .filter(announcement -> !announcement.report().isEmpty())
                .toList();
    }

    public @Nullable Receipt receipt(String name, String key) {
        return database.read(sql -> sql.row(
                        row -> new Receipt(key, row.getLong(1), new String(Seal.open(name, row.getBytes(2)), UTF_8)),
                        "SELECT created_millis, content FROM receipts WHERE name = ? AND idempotency_key = ?",
                        name,
                        key))
                .orElse(null);
    }

    public void forgetReceiptsBefore(long millis) {
        database.write(sql -> sql.change("DELETE FROM receipts WHERE created_millis < ?", millis) > 0);
    }

    @Override
    public void close() {
        database.close();
    }

    private static Optional<Row> row(Sql sql, String name) throws SQLException {
        return sql.row(GraphStore::readRow, HEADS + "WHERE name = ?", name);
    }

    private static Row readRow(ResultSet row) throws SQLException {
        String name = row.getString(1);
        long[] place = {row.getLong(2), row.getLong(3), row.getLong(4)};
        String summary = Seal.textOrEmpty(row.getBytes(6), place);
        return new Row(
                new Head(name, place[0], place[1], place[2], row.getString(5), summary), row.getLong(7), row.getInt(8));
    }

    private static byte[] sealedSummary(Head head) {
        return Seal.close(head.summary().getBytes(UTF_8), head.incarnation(), head.position(), head.version());
    }

    private static Contents contents(Sql sql, Row stored, @Nullable Head known) throws SQLException {
        Head head = stored.head();
        long from = stored.snapshotPosition();
        List<byte[]> snapshot = List.of();
        if (known != null
                && known.incarnation() == head.incarnation()
                && from <= known.position()
                && known.position() <= head.position()) {
            from = known.position();
        } else {
            snapshot = sql.rows(
                    row -> Seal.open(
                            head.name(), row.getBytes(1), head.incarnation(), stored.snapshotPosition(), row.getInt(2)),
                    "SELECT content, part FROM snapshots WHERE incarnation = ? AND log_position = ? ORDER BY part",
                    head.incarnation(),
                    from);
            if (snapshot.isEmpty() || snapshot.size() != stored.snapshotParts()) {
                throw Problem.damaged(head.name(), "a part of its snapshot is missing");
            }
        }
        List<byte[]> entries = sql.rows(
                row -> Seal.open(head.name(), row.getBytes(1), head.incarnation(), row.getLong(2)),
                "SELECT content, log_position FROM entries WHERE incarnation = ? AND log_position > ? ORDER BY log_position",
                head.incarnation(),
                from);
        if (entries.size() != head.position() - from) {
            throw Problem.damaged(head.name(), "an entry of its log is missing");
        }
        return new Contents(head, snapshot, entries);
    }

    /** False if another replica has stored this snapshot. */
    private static boolean insertSnapshot(Sql sql, Head head, List<byte[]> snapshot) throws SQLException {
        for (int part = 0; part < snapshot.size(); part++) {
            byte[] sealed = Seal.close(snapshot.get(part), head.incarnation(), head.position(), part);
            if (0
                    == sql.change(
                            "INSERT INTO snapshots VALUES (?, ?, ?, ?) ON CONFLICT DO NOTHING",
                            head.incarnation(),
                            head.position(),
                            part,
                            sealed)) {
                return false;
            }
        }
        return true;
    }

    /** Drops what a snapshot at this position makes needless. Always true. */
    private static boolean prune(Sql sql, long incarnation, long position, int reportsKept) throws SQLException {
        sql.change("DELETE FROM snapshots WHERE incarnation = ? AND log_position < ?", incarnation, position);
        sql.change(
                "DELETE FROM entries WHERE incarnation = ? AND log_position <= ?", incarnation, position - reportsKept);
        sql.change(
                "UPDATE entries SET content = ? WHERE incarnation = ? AND log_position <= ? AND length(content) > 0",
                new byte[0],
                incarnation,
                position);
        return true;
    }
}
