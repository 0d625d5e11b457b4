package dev.linchpin.store;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.linchpin.problem.StartupRefusal;
import java.nio.file.Path;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.jspecify.annotations.Nullable;

/** Opens the two kinds of database, and brings their schema up to date. */
public final class Databases {
    private static final int SQLITE_READERS = 4;
    private static final int POSTGRES_CONNECTIONS = 8;
    private static final long POSTGRES_CONNECT_MILLIS = 3_000;
    private static final String POSTGRES_SILENCE_SECONDS = "60";

    private Databases() {}

    public static Database sqlite(Path folder) {
        Path absolute = folder.toAbsolutePath().normalize();
        FolderLock lock = new FolderLock(absolute);
        HikariConfig config = new HikariConfig();
        // As a URI, in which a question mark in a folder's name is escaped.
        config.setJdbcUrl("jdbc:sqlite:" + absolute.resolve("linchpin.db").toUri());
        config.addDataSourceProperty("journal_mode", "WAL");
        config.addDataSourceProperty("synchronous", "FULL");
        config.addDataSourceProperty("busy_timeout", "10000");
        config.addDataSourceProperty("journal_size_limit", Integer.toString(8 << 20));
        config.addDataSourceProperty("jdbc.get_generated_keys", "false");
        config.setMaximumPoolSize(SQLITE_READERS);
        config.setMaxLifetime(0);
        // On macOS a plain sync leaves the data in the drive's cache.
        config.setConnectionInitSql("PRAGMA fullfsync = ON");
        return open(config, 1, Map.of("name", "TEXT", "bytes", "BLOB", "clustered", "WITHOUT ROWID"), lock);
    }

    /** The user and password may be empty, and may stand in the URL. */
    public static Database postgres(String url, String user, String password) {
        if (!url.startsWith("jdbc:postgresql:")) {
            throw new StartupRefusal(
                    "spring.datasource.url does not begin with jdbc:postgresql:.",
                    "Name a PostgreSQL database, or leave it unset to use SQLite in linchpin.data-dir.");
        }
        HikariConfig config = new HikariConfig();
        config.setJdbcUrl(url);
        config.setUsername(user.isEmpty() ? null : user);
        config.setPassword(password.isEmpty() ? null : password);
        config.addDataSourceProperty("socketTimeout", POSTGRES_SILENCE_SECONDS);
        config.addDataSourceProperty("ApplicationName", "linchpin");
        config.setConnectionTimeout(POSTGRES_CONNECT_MILLIS);
        config.setValidationTimeout(POSTGRES_CONNECT_MILLIS / 3);
        config.setMaximumPoolSize(POSTGRES_CONNECTIONS);
        // A replica that dies inside a transaction must not hold a graph's row for ever.
        config.setConnectionInitSql(
                "SELECT set_config('idle_in_transaction_session_timeout', '30s', false),"
                        + " set_config('synchronous_commit', replace(current_setting('synchronous_commit'), 'off', 'on'), false)");
        Map<String, String> types = Map.of("name", "TEXT COLLATE \"C\"", "bytes", "BYTEA", "clustered", "");
        return open(config, POSTGRES_CONNECTIONS, types, null);
    }

    private static Database open(
            HikariConfig config, int writerCount, Map<String, String> types, @Nullable FolderLock lock) {
        HikariDataSource readers = pool(config, "linchpin-read");
        HikariDataSource writers = pool(config, "linchpin-write");
        writers.setMaximumPoolSize(writerCount);
        writers.setAutoCommit(false);
        writers.setIsolateInternalQueries(true);
        Database database = new Database(readers, writers, lock);
        try {
            Flyway.configure()
                    .dataSource(readers)
                    .placeholders(types)
                    .table("linchpin_schema_history")
                    // Other programs' tables may be there already.
                    .baselineOnMigrate(true)
                    .baselineVersion("0")
                    .load()
                    .migrate();
            return database;
        } catch (RuntimeException e) {
            database.close();
            throw new StartupRefusal(
                    "The store cannot be opened: "
                            + String.valueOf(e.getMessage()).strip(),
                    lock == null
                            ? "Check spring.datasource.url, .username and .password, and that the database is up."
                            : "Check the disk of linchpin.data-dir, or restore linchpin.db from a backup.");
        }
    }

    /** It connects on first use. */
    private static HikariDataSource pool(HikariConfig config, String name) {
        HikariDataSource pool = new HikariDataSource();
        config.copyStateTo(pool);
        pool.setPoolName(name);
        pool.setMinimumIdle(1);
        return pool;
    }
}
