/** Snapshots, logs and receipts of graphs in SQLite or PostgreSQL. Their contents are opaque bytes here. */
@NullMarked
package dev.linchpin.store;

import org.jspecify.annotations.NullMarked;
