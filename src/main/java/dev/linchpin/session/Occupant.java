package dev.linchpin.session;

import dev.linchpin.store.GraphStore;
import dev.linchpin.store.Head;
import org.jspecify.annotations.Nullable;

/** What has a name, as told without loading it: a graph that is not durable, one in the store, or neither. */
record Occupant(@Nullable HostedGraph pinned, @Nullable Head head) {
    static Occupant of(String name, Slots slots, GraphStore store) {
        return new Occupant(slots.findPinned(name), store.head(name));
    }

    @Nullable
    Long version() {
        return pinned != null
                ? Long.valueOf(pinned.status().summary().version())
                : head == null ? null : head.version();
    }
}
