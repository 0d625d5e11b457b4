package dev.linchpin.format;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file; null leaves it to detection.
 *
 * @param undirected true loads each edge both ways; false overrules a comment that says so, but not a format's own syntax
 * @param labels whether GraphML's nodes go by their labels, in place of their ids
 */
public record ReadOptions(
        @Nullable Format format,
        @Nullable Charset charset,
        @Nullable Boolean undirected,
        @Nullable Boolean labels,
        Table table) {
    public static final ReadOptions DETECT = new ReadOptions(null, null, null, null, Table.DETECT);

    /** A column is a name in the header, or a position from 1. */
    public record Table(
            @Nullable Boolean header,
            @Nullable String delimiter,
            @Nullable String fromColumn,
            @Nullable String toColumn) {
        public static final Table DETECT = new Table(null, null, null, null);

        boolean namesColumns() {
            return fromColumn != null || toColumn != null;
        }
    }
}
