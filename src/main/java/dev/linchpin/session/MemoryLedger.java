package dev.linchpin.session;

import dev.linchpin.graph.Footprint;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import dev.linchpin.session.update.Update;
import java.util.concurrent.atomic.AtomicLong;

/** The estimated memory of all graphs, so that growth is refused before the heap runs out. */
public final class MemoryLedger {
    private static final long BYTES_PER_ROOT_AND_VERTEX = 64;

    private final long capacity;
    private final AtomicLong used = new AtomicLong();

    public MemoryLedger(long capacity) {
        this.capacity = capacity;
    }

    long available() {
        return capacity - used.get();
    }

    void add(long bytes) {
        if (bytes != 0) {
            used.addAndGet(bytes);
        }
    }

    void requireRoomFor(Update update) {
        long vertices = update.insertVertices().size();
        require(Footprint.bytes(vertices, update.insertEdges().size()), "These insertions need");
    }

    void requireRoomForRoot(int vertices) {
        require(BYTES_PER_ROOT_AND_VERTEX * vertices, "Tracking another root needs");
    }

    private void require(long bytes, String subject) {
        if (bytes > 0 && bytes > available()) {
            throw new Problem(
                    Code.OUT_OF_CAPACITY,
                    subject
                            + " more memory than is free. Delete a graph, or give the service a larger heap with -Xmx.");
        }
    }
}
