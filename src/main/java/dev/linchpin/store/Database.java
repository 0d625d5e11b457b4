package dev.linchpin.store;

import com.zaxxer.hikari.HikariDataSource;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Connections and transactions. Every failure becomes store-unavailable, and the next call tries afresh. */
public final class Database implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Database.class);
    private static final long NANOS_BETWEEN_WARNINGS = TimeUnit.SECONDS.toNanos(10);

    private final HikariDataSource readers;

    /** Apart from the readers, so that SQLite's one writer queues here and no read waits behind a commit. */
    private final HikariDataSource writers;

    /** Held only by the one process that may use a SQLite file. */
    private final @Nullable FolderLock folder;

    private final AtomicLong failures = new AtomicLong();
    private volatile long nextWarningNanos = System.nanoTime();

    @FunctionalInterface
    interface Action<T> {
        T run(Sql sql) throws SQLException;
    }

    Database(HikariDataSource readers, HikariDataSource writers, @Nullable FolderLock folder) {
        this.readers = readers;
        this.writers = writers;
        this.folder = folder;
    }

    /** Whether other processes may write to it. */
    boolean isShared() {
        return folder == null;
    }

    long failures() {
        return failures.get();
    }

    <T> T read(Action<T> oneStatement) {
        return with(readers, oneStatement);
    }

    /** All statements see one moment. */
    <T> T readTogether(Action<T> statements) {
        return with(readers, sql -> {
            if (isShared()) {
                sql.connection().setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
            }
            sql.connection().setAutoCommit(false);
            return statements.run(sql);
        });
    }

    /** Commits if the statements return true, and returns that. After a failure, either may have happened. */
    boolean write(Action<Boolean> statements) {
        return with(writers, sql -> {
            boolean commit = statements.run(sql);
            if (commit) {
                sql.connection().commit();
            }
            return commit;
        });
    }

    @Override
    public void close() {
        readers.close();
        writers.close();
        if (folder != null) {
            folder.close();
        }
    }

    /** The pool rolls back what is left open. */
    private <T> T with(HikariDataSource pool, Action<T> action) {
        try (Connection connection = pool.getConnection()) {
            try {
                return action.run(new Sql(connection));
            } catch (SQLException e) {
                // After a full disk SQLite has ended the transaction itself, which its driver does not notice.
                pool.evictConnection(connection);
                throw e;
            }
        } catch (SQLException e) {
            throw unavailable(e);
        }
    }

    private Problem unavailable(SQLException cause) {
        failures.incrementAndGet();
        if (System.nanoTime() - nextWarningNanos >= 0) {
            nextWarningNanos = System.nanoTime() + NANOS_BETWEEN_WARNINGS;
            LOG.warn(
                    "The store failed: {}",
                    cause.getCause() == null ? cause.toString() : cause + "; " + cause.getCause());
        }
        return new Problem(
                Code.STORE_UNAVAILABLE,
                "The store is unreachable, full or failing; the service's log has the cause. Try again. A change may"
                        + " have been stored whole, so repeat it with its Idempotency-Key or If-Match.");
    }
}
