package dev.linchpin.session.query;

import static dev.linchpin.graph.Digraph.NONE;
import static java.util.Objects.requireNonNull;

import dev.linchpin.analysis.DominatorTree;
import dev.linchpin.analysis.PairSearch;
import dev.linchpin.analysis.Root;
import dev.linchpin.engine.LiveGraph;
import dev.linchpin.graph.VertexNames;
import dev.linchpin.problem.Code;
import dev.linchpin.problem.Problem;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A graph as queries see it. Many may read it at once; {@link #advance} needs it alone. */
public final class GraphView {
    private static final long CACHE_FLOOR_BYTES = 1 << 20;
    private static final long CACHE_BYTES_PER_VERTEX = 64;
    private static final long CACHE_BYTES_PER_EDGE = 8;

    /** A list of fewer than one in this many vertices is not worth sorting all names for. */
    private static final int SHORT_LIST_SHARE = 4;

    private final LiveGraph live;
    private final VertexNames names;
    private final long incarnation;
    private final Queue<PairSearch> idleSearches =
            new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());
    private final AtomicReference<@Nullable ResultCache> cache = new AtomicReference<>();
    private @Nullable NameOrder nameOrder;
    private long version;

    /** The incarnation tells this graph from an earlier one of the same name and version. */
    public GraphView(LiveGraph live, VertexNames names, long incarnation) {
        this.live = live;
        this.names = names;
        this.incarnation = incarnation;
    }

    public synchronized void advance(long newVersion, boolean verticesChanged) {
        version = newVersion;
        cache.set(null);
        if (verticesChanged) {
            nameOrder = null;
        }
    }

    public long version() {
        return version;
    }

    public int vertex(String name) {
        int v = names.find(name);
        if (v == NONE) {
            throw new Problem(
                    Code.UNKNOWN_VERTEX,
                    "The graph has no vertex " + Problem.quote(name)
                            + ". Names are matched exactly, and must be percent-encoded in a URL.");
        }
        return v;
    }

    /** The vertices that these parameters name. A missing parameter is reported before an unknown vertex. */
    int[] vertices(Arguments arguments, String... parameters) {
        List<String> given = Stream.of(parameters).map(arguments::required).toList();
        return given.stream().mapToInt(this::vertex).toArray();
    }

    long incarnation() {
        return incarnation;
    }

    LiveGraph live() {
        return live;
    }

    String name(int v) {
        return names.name(v);
    }

    List<String> names(int[] vertices) {
        return Arrays.stream(vertices).mapToObj(names::name).toList();
    }

    synchronized NameOrder nameOrder() {
        if (nameOrder == null) {
            nameOrder = new NameOrder(live.graph(), names);
        }
        return nameOrder;
    }

    /** Sorts in place. */
    int[] sortByName(int[] vertices) {
        if (vertices.length < live.graph().vertexCount() / SHORT_LIST_SHARE) {
            IntArrays.mergeSort(vertices, names::compare);
        } else {
            nameOrder().sort(vertices);
        }
        return vertices;
    }

    DominatorTree dominators(Root root) {
        DominatorTree tracked = live.trackedTree(root);
        return tracked != null
                ? tracked
                : cached(
                        DominatorTree.class,
                        root,
                        () -> DominatorTree.of(live.graph(), root),
                        DominatorTree::memoryBytes);
    }

    <T> T search(Function<PairSearch, T> question) {
        PairSearch idle = idleSearches.poll();
        PairSearch search = idle != null ? idle : new PairSearch(live.graph());
        T answer = question.apply(search);
        idleSearches.offer(search);
        return answer;
    }

    <T> T cached(Class<T> type, Object key, Supplier<T> compute, ToLongFunction<T> bytesOf) {
        long budget = CACHE_FLOOR_BYTES
                + CACHE_BYTES_PER_VERTEX * live.graph().capacity()
                + CACHE_BYTES_PER_EDGE * live.graph().edgeCount();
        ResultCache results = cache.updateAndGet(existing -> existing != null ? existing : new ResultCache(budget));
        return requireNonNull(results).get(type, key, compute, bytesOf);
    }
}
