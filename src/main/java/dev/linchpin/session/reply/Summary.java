package dev.linchpin.session.reply;

import java.util.List;

/** A graph at a glance. */
public record Summary(
        String name,
        String engine,
        boolean durable,
        long version,
        int vertices,
        int edges,
        int components,
        int largest,
        int smallest,
        boolean stronglyConnected,
        List<TrackedRoot> roots)
        implements Reply {

    public record TrackedRoot(String vertex, String direction) {}
}
