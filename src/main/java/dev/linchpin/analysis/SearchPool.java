package dev.linchpin.analysis;

import dev.linchpin.graph.Digraph;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.function.Function;

/** Lends searches to the threads that read one graph, so that a query allocates nothing of the graph's size. */
public final class SearchPool {
    private final Digraph graph;
    private final Queue<PairSearch> idle =
            new ArrayBlockingQueue<>(Runtime.getRuntime().availableProcessors());

    public SearchPool(Digraph graph) {
        this.graph = graph;
    }

    public <T> T with(Function<PairSearch, T> question) {
        PairSearch spare = idle.poll();
        PairSearch search = spare != null ? spare : new PairSearch(graph);
        T answer = question.apply(search);
        idle.offer(search);
        return answer;
    }
}
