package dev.linchpin.engine;

import java.util.Map;
import java.util.TreeMap;

/** What an engine has done, counted as it happens. */
public final class Work {
    private final Map<String, Counter> counters = new TreeMap<>();
    private final BuildLimit buildLimit = new BuildLimit(this);
    private long edgesScanned;
    private long rebuilds;

    /** One kind of event, by the name under which users see it. */
    public static final class Counter {
        private long value;

        public void increment() {
            value++;
        }

        public void add(long events) {
            value += events;
        }
    }

    /** Counts adjacency entries read and tree edges followed. */
    public void scanned(long edges) {
        edgesScanned += edges;
    }

    /** Counts an update that was answered by starting afresh. */
    public void rebuilt() {
        rebuilds++;
    }

    public long edgesScanned() {
        return edgesScanned;
    }

    public long rebuilds() {
        return rebuilds;
    }

    public BuildLimit buildLimit() {
        return buildLimit;
    }

    public Counter counter(String name) {
        return counters.computeIfAbsent(name, unused -> new Counter());
    }

    public Map<String, Long> counters() {
        Map<String, Long> values = new TreeMap<>();
        counters.forEach((name, counter) -> values.put(name, counter.value));
        return values;
    }
}
